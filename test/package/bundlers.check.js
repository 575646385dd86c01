import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { rspack } from '@rspack/core';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { describe, expect, inject, test } from 'vitest';
import webpack from 'webpack';
import { run } from './projects.js';

const { root, project } = inject('installation');

const withWebpack = (compile) => async (entry, path) => {
  const options = {
    mode: 'production',
    optimization: { minimize: false },
    entry,
    output: { path, filename: 'out.js' },
  };
  expect((await promisify(compile)(options)).toJson().errors).toEqual([]);
};

/** Each bundles `entry` as out.js in `folder`. */
const BUNDLERS = {
  esbuild: (entry, folder) => esbuild.build({ entryPoints: [entry], bundle: true, outfile: join(folder, 'out.js') }),
  webpack: withWebpack(webpack),
  rspack: withWebpack(rspack),
  vite: (input, outDir) =>
    vite.build({
      root: project,
      configFile: false,
      logLevel: 'error',
      build: {
        outDir,
        commonjsOptions: { include: [/\.cjs$/] },
        rollupOptions: { input, output: { entryFileNames: 'out.js' } },
      },
    }),
};

test.each(Object.keys(BUNDLERS))('%s bundles one copy for import and require', async (name) => {
  await BUNDLERS[name](join(project, 'one-copy/index.js'), join(project, name));
  expect(run(project, process.execPath, `${name}/out.js`)).toBe('true\n');
});

describe('Metro builds, and Hermes runs', () => {
  const folder = join(project, 'native');
  const system = { linux: 'linux64', darwin: 'osx', win32: 'win64' }[process.platform];
  const hermes = resolve(`node_modules/hermes-engine-cli/${system}-bin/hermes`);

  function runOnHermes(entry) {
    const presets = [resolve('node_modules/@react-native/babel-preset')];
    writeFileSync(join(folder, 'babel.config.js'), `module.exports = ${JSON.stringify({ presets })};`);
    const metro = join(root, 'node_modules/.bin/metro');
    run(folder, metro, 'build', entry, '--out', 'out.js', '--platform', 'android', '--minify', 'false');
    return run(folder, hermes, '-w', 'out.js').trim().split('\n');
  }

  test('an application', () => {
    expect(runOnHermes('application.js')).toEqual(['ok']);
  });

  test("RxSwift's traces", () => {
    const cases = readdirSync('test/conformance/cases').map((file) =>
      readFileSync(`test/conformance/cases/${file}`, 'utf8'),
    );
    const lines = cases.flatMap((text) => text.trim().split('\n'));
    writeFileSync(join(folder, 'cases.json'), JSON.stringify(lines));
    for (const name of ['program', 'replay']) copyFileSync(`test/conformance/${name}.ts`, join(folder, `${name}.js`));
    const expected = lines.map((line) => ({ ...JSON.parse(line).expected, leaks: 0 }));
    expect(runOnHermes('traces.js').map((line) => JSON.parse(line))).toEqual(expected);
  });
});
