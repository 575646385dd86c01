import type { Plugin, ResolvedConfig } from 'vite';
import { pagesAround, publishedIn } from './pages.js';
import { rollupPlugin } from './rollup.js';

export function vitePlugin(keep: readonly string[]): Plugin {
  let config: ResolvedConfig;
  const shaking = rollupPlugin(keep, {
    isProduction: () => config.mode !== 'development' && process.env.NODE_ENV !== 'development',
    // A worker has no page.
    pages: () => (config.isWorker ? [] : [...pagesAround(config.root), ...publishedIn(config.publicDir)]),
  });
  return {
    ...(shaking as Plugin),
    // A library is shaken by the application that uses it, and a server ships nothing to anybody.
    apply: ({ build }, { command }) => command === 'build' && !build?.lib && !build?.ssr,
    applyToEnvironment: (environment) => environment.config.consumer === 'client',
    // Vite builds each worker by itself, with its own copy of Elver and its own plugins.
    config: () => ({ worker: { plugins: () => [vitePlugin(keep)] } }),
    configResolved(resolved) {
      config = resolved;
    },
  };
}
