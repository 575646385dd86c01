import { inspect } from 'node:util';
import { esbuildPlugin } from './esbuild.js';
import { rollupPlugin } from './rollup.js';
import { vitePlugin } from './vite.js';
import { webpackPlugin } from './webpack.js';

/** What each of the plugins takes. */
export interface TreeShakeOptions {
  /** Members to keep though no code names them, such as those whose names are built at run time. */
  readonly keep?: readonly string[] | undefined;
}

// The plugins' types are spelled out, so that a project needs the types of no bundler but its own.

/**
 * Plugins that drop the operators, statics and `rx()` members that neither an application nor its dependencies name.
 * They change production builds only.
 *
 * @example
 * ```ts
 * const viteConfig = { plugins: [treeShake.vite({ keep: ['debounce'] })] };
 * ```
 */
export const treeShake = {
  /** The plugin for Vite. It also shakes the application's workers. */
  vite(options?: TreeShakeOptions): { name: string } {
    return vitePlugin(namesToKeep('vite', options));
  },

  /** The plugin for Rollup. */
  rollup(options?: TreeShakeOptions): { name: string } {
    return rollupPlugin(namesToKeep('rollup', options));
  },

  /** The plugin for esbuild. It runs each build twice: first to read the application, and then for real. */
  esbuild(options?: TreeShakeOptions): { name: string; setup(build: object): void } {
    return esbuildPlugin(namesToKeep('esbuild', options));
  },

  /** The plugin for webpack 5. */
  webpack(options?: TreeShakeOptions): { apply(compiler: object): void } {
    return webpackPlugin(namesToKeep('webpack', options));
  },

  /** The plugin for Rspack. */
  rspack(options?: TreeShakeOptions): { apply(compiler: object): void } {
    return webpackPlugin(namesToKeep('rspack', options));
  },
};

/** A slip here would show only in production, as a missing member. */
function namesToKeep(bundler: string, options: TreeShakeOptions = {}): readonly string[] {
  const refuse = (name: string, expected: string, actual: unknown): TypeError =>
    new TypeError(`treeShake.${bundler}: ${name} must be ${expected}, but is ${inspect(actual)}`);
  if (typeof options !== 'object' || !options || Object.keys(options).some((key) => key !== 'keep')) {
    throw refuse('options', '{ keep }', options);
  }
  const { keep = [] } = options;
  if (!Array.isArray(keep) || keep.some((name) => typeof name !== 'string' || !/^[\w$]+$/.test(name))) {
    throw refuse('keep', "an array of names, such as ['debounce']", keep);
  }
  return [...keep];
}
