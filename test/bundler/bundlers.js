import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rspack } from '@rspack/core';
import { treeShake } from 'elver/bundler';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';

// The five bundlers behind one interface. `open(project, settings)` gives `build`, which gives the warnings and may be
// called again as a watcher would, and `close`.

export const BUNDLERS = {
  vite(project, { shake, input, external, isLibrary, isDevelopment, minify, vite: extra = {} }) {
    const warnings = [];
    const config = {
      root: project.root,
      configFile: false,
      logLevel: 'silent',
      mode: isDevelopment ? 'development' : 'production',
      plugins: shake ? [treeShake.vite(shake)] : [],
      build: {
        outDir: 'out',
        minify,
        sourcemap: true,
        modulePreload: false,
        lib: isLibrary && { entry: input, formats: ['es'] },
        rollupOptions: {
          input: input.map((file) => project.path(file)),
          external,
          output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
          onwarn: ({ message }) => warnings.push(message),
        },
      },
    };
    return { build: () => vite.build(vite.mergeConfig(config, extra)).then(() => warnings.splice(0)) };
  },

  rollup(project, { shake, input, external, isDevelopment, plugins = [] }) {
    const all = [...plugins, nodeResolve(), commonjs(), shake && treeShake.rollup(shake)];
    let cache;
    return {
      async build() {
        const warnings = [];
        const { NODE_ENV } = process.env;
        if (isDevelopment) process.env.NODE_ENV = 'development';
        const bundle = await rollup({
          input: input.map((file) => project.path(file)),
          external,
          cache,
          plugins: all,
          onwarn: ({ message }) => warnings.push(message),
        }).finally(() => Object.assign(process.env, { NODE_ENV }));
        cache = bundle.cache;
        await bundle.write({ dir: project.path('out'), sourcemap: true });
        return warnings;
      },
    };
  },

  async esbuild(project, { shake, input, external, isDevelopment, minify, plugins = [] }) {
    const context = await esbuild.context({
      absWorkingDir: project.root,
      entryPoints: input,
      outdir: 'out',
      bundle: true,
      splitting: true,
      format: 'esm',
      sourcemap: true,
      logLevel: 'silent',
      minify,
      external,
      define: isDevelopment ? { 'process.env.NODE_ENV': '"development"' } : {},
      plugins: [...plugins, ...(shake ? [treeShake.esbuild(shake)] : [])],
    });
    return {
      build: async () => (await context.rebuild()).warnings.map(({ text }) => text),
      close: () => context.dispose(),
    };
  },

  webpack: (project, settings) =>
    packer(webpack, treeShake.webpack, project, settings, {
      type: 'filesystem',
      cacheDirectory: project.path('cache'),
    }),

  rspack: (project, settings) =>
    packer(rspack, treeShake.rspack, project, settings, {
      type: 'persistent',
      storage: { type: 'filesystem', directory: project.path('cache') },
    }),
};

function packer(create, plugin, project, settings, diskCache) {
  const { shake, input, external, isLibrary, isDevelopment, minify, isCachedOnDisk, plugins = [] } = settings;
  const compiler = create({
    context: project.root,
    mode: isDevelopment ? 'development' : 'production',
    entry: Object.fromEntries(input.map((file) => [file.replace(/\.\w+$/, ''), `./${file}`])),
    output: {
      path: project.path('out'),
      filename: '[name].js',
      chunkFilename: '[id].js',
      module: true,
      chunkFormat: 'module',
      chunkLoading: 'import',
      library: isLibrary ? { type: 'module' } : undefined,
    },
    experiments: create === webpack ? { outputModule: true } : {},
    externalsType: 'module',
    externals: external,
    devtool: 'source-map',
    cache: isCachedOnDisk ? diskCache : true,
    optimization: { minimize: minify },
    performance: false,
    plugins: [...plugins, shake && plugin(shake)],
  });
  const settle = (resolve, reject) => (error, stats) => {
    if (error || stats.hasErrors()) reject(error ?? new Error(stats.toString('errors-only')));
    else resolve(stats.toJson('errors-warnings').warnings.map(({ message }) => message));
  };
  return {
    build: () => new Promise((resolve, reject) => compiler.run(settle(resolve, reject))),
    watch: (built) => compiler.watch({}, settle(built, built)),
    close: () => new Promise((resolve) => compiler.close(resolve)),
  };
}

export function open(name, project, settings) {
  return BUNDLERS[name](project, { shake: {}, input: ['main.js'], external: [], minify: false, ...settings });
}

/** Builds once, and gives the warnings. */
export async function build(name, project, settings) {
  const bundler = await open(name, project, settings);
  try {
    return await bundler.build();
  } finally {
    await bundler.close?.();
  }
}
