import { rspack } from '@rspack/core';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { treeShake } from 'elver/bundler';
import * as vite from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { build, open } from './bundlers.js';
import { Project, START, show } from './project.js';

// What only some of the bundlers can do.

const USING = { 'main.js': `${START}import { use } from './use.js';\n${show('use(numbers)')}` };
const use = (call) => ({ 'use.js': `export const use = (source) => source.${call};` });
const GLOBAL = { 'main.js': `${START}globalThis.numbers = numbers;` };

function expectOnly(project, ...methods) {
  expect(methods.filter((name) => !project.hasMethod(name))).toEqual([]);
  expect(project.isWhole).toBe(false);
}

describe('Vite', () => {
  test.each([
    [
      'vue',
      vue,
      '<script setup>defineProps(["source"])</script><template><b @click="source.takeLast(1)" /></template>',
    ],
    [
      'svelte',
      svelte,
      '<script>let { source } = $props();</script><button onclick={() => source.takeLast(1)}>Last</button>',
    ],
  ])('finds a name in the template of a .%s file', async (name, plugin, component) => {
    const main = `${START}import View from './View.${name}';\nglobalThis.view = [View, numbers];`;
    const project = new Project({ 'main.js': main, [`View.${name}`]: component });
    project.link(name);
    await build('vite', project, { vite: { plugins: [plugin()] } });
    expectOnly(project, 'takeLast');
  });

  test('shakes a worker by what the worker names', async () => {
    const project = new Project({
      'main.js': "new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });",
      'worker.js': `${START}${show('numbers.takeLast(1)')}`,
    });
    await build('vite', project);
    expectOnly(project, 'takeLast');
  });

  test('reads a page that is an entry, and the scripts that are published as they are', async () => {
    const project = new Project({
      'pages/about.html': `<script type="module">${GLOBAL['main.js']}numbers.skip(1)</script><script>numbers.takeLast(1)</script>`,
      'public/lib/old.js': 'numbers.elementAt(1)',
    });
    expect(
      await build('vite', project, { input: ['pages/about.html'], vite: { build: { copyPublicDir: false } } }),
    ).toEqual([]);
    expectOnly(project, 'skip', 'takeLast', 'elementAt');
  });

  test('leaves a build for the server whole', async () => {
    const project = new Project({ 'main.js': `${START}export const render = () => numbers;` });
    expect(await build('vite', project, { vite: { build: { ssr: true }, ssr: { noExternal: true } } })).toEqual([]);
    expect(await project.run(show('bundle.render().skip(2)'))).toBe('3');
  });

  test('has no part in the development server', async () => {
    const { plugins } = await vite.resolveConfig({ configFile: false, plugins: [treeShake.vite()] }, 'serve');
    expect(plugins.map(({ name }) => name)).not.toContain(treeShake.vite().name);
  });

  test('follows an edit while it watches', async () => {
    const project = new Project({ ...USING, ...use('skip(2)') });
    const output = { entryFileNames: '[name].js' };
    const options = {
      outDir: 'out',
      minify: false,
      watch: {},
      rollupOptions: { input: project.path('main.js'), output },
    };
    const watcher = await vite.build({
      root: project.root,
      configFile: false,
      logLevel: 'silent',
      plugins: [treeShake.vite()],
      build: options,
    });
    onTestFinished(() => watcher.close());
    const built = () => new Promise((resolve) => watcher.on('event', ({ code }) => code === 'END' && resolve()));
    await built();
    project.write(use('takeLast(1)'));
    await built();
    expectOnly(project, 'takeLast');
    expect(await project.run()).toBe('3');
  });
});

describe('Rollup', () => {
  const adding = (project, when) => ({
    name: 'adding',
    async transform(_, id) {
      if (when(id)) this.emitFile({ type: 'chunk', id: project.path('added.js'), preserveSignature: false });
    },
  });
  const files = { ...GLOBAL, 'added.js': 'numbers.takeLast(1);' };

  test('reads an entry that a plugin adds', async () => {
    const project = new Project(files);
    await build('rollup', project, { plugins: [adding(project, (id) => id.endsWith('main.js'))] });
    expectOnly(project, 'takeLast');
  });

  test('fails, rather than ship less than is needed, if that comes too late', async () => {
    const project = new Project(files);
    const plugins = [adding(project, (id) => id.endsWith('core.js'))];
    await expect(build('rollup', project, { plugins })).rejects.toThrow('`keep`');
  });
});

test('esbuild finds a name in what another plugin loads, and lets that plugin publish once', async () => {
  const project = new Project({ ...USING, 'use.js': 'in another language' });
  let endings = 0;
  const setup = (bundler) => {
    bundler.onLoad({ filter: /use\.js$/ }, () => ({ contents: use('takeLast(1)')['use.js'] }));
    bundler.onEnd(() => void endings++);
  };
  await build('esbuild', project, { plugins: [{ name: 'compiler', setup }] });
  expectOnly(project, 'takeLast');
  expect(endings).toBe(1);
});

describe.each(['webpack', 'rspack'])('%s', (bundler) => {
  test('follows an edit past its cache on disk', async () => {
    const project = new Project(USING);
    for (const call of ['skip(2)', 'takeLast(1)', 'takeLast(1)', 'elementAt(2)']) {
      project.write(use(call));
      await build(bundler, project, { isCachedOnDisk: true });
      expect(await project.run()).toBe('3');
      expect(project.isWhole).toBe(false);
    }
    await build(bundler, project, { isCachedOnDisk: true, shake: { keep: ['withUnretained'] } });
    expect(project.isWhole).toBe(true);
    await build(bundler, project, { isCachedOnDisk: true });
    await build(bundler, project, { isCachedOnDisk: true, shake: false });
    expect(project.isWhole).toBe(true);
  });

  test('follows an edit while it watches', async () => {
    const project = new Project({ ...USING, ...use('skip(2)') });
    const results = [];
    const watching = open(bundler, project).watch((result) => results.push(result));
    onTestFinished(() => new Promise((resolve) => watching.close(resolve)));
    await expect.poll(() => results[0], { timeout: 30_000 }).toEqual([]);
    project.write(use('takeLast(1)'));
    await expect.poll(() => project.output.includes('source.takeLast(1)'), { timeout: 30_000 }).toBe(true);
    expectOnly(project, 'takeLast');
    expect(await project.run()).toBe('3');
  });

  test('finds a name that a plugin defines or provides', async () => {
    const { DefinePlugin, ProvidePlugin } = bundler === 'rspack' ? rspack : webpack;
    const project = new Project({ 'main.js': show('Stream.of(1, 2, 3)[STEP](2)') });
    const plugins = [new DefinePlugin({ STEP: '"skip"' }), new ProvidePlugin({ Stream: ['elver', 'Observable'] })];
    await build(bundler, project, { plugins });
    expectOnly(project, 'skip');
    expect(await project.run()).toBe('3');
  });

  test('finds a name in a worker', async () => {
    const project = new Project({
      'main.js': `${START}globalThis.start = () => [numbers, new Worker(new URL('./worker.js', import.meta.url))];`,
      'worker.js': `${START}${show('numbers.takeLast(1)')}`,
    });
    await build(bundler, project);
    expectOnly(project, 'takeLast');
  });
});

test("Rspack finds a name in its HTML plugin's template", async () => {
  const project = new Project({ ...GLOBAL, 'views/page.html': '<!doctype html><script>numbers.takeLast(1)</script>' });
  await build('rspack', project, { plugins: [new rspack.HtmlRspackPlugin({ template: 'views/page.html' })] });
  expectOnly(project, 'takeLast');
});
