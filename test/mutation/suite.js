import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';

const testsIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => `${folder}/${name}`);

/** The tests that judge a mutant, quickest first. */
export const FILES = [
  ...testsIn('test/core'),
  'test/network/decode.test.ts',
  'test/inspect/call-sites.test.ts',
  ...testsIn('test/conformance'),
];

/** Returns the function that loads a test file with a fresh library. Each is compiled once, and evaluated every time. */
export function compileSuite(vitest) {
  const requirePackage = createRequire(resolve('package.json'));
  const library = compile(['src/index.ts', 'src/testing/index.ts']);
  const tests = {};
  return (file) => {
    tests[file] ??= compile(['test/support/setup.ts', file]);
    const elver = library(requirePackage);
    const modules = { elver, 'elver/testing': elver, vitest };
    tests[file]((name) => modules[name] ?? requirePackage(name));
  };
}

/** Joins `files` into one function, which takes `require`, evaluates them and returns their exports. */
function compile(files) {
  const { outputFiles } = buildSync({
    stdin: { contents: files.map((file) => `export * from './${file}';`).join('\n'), resolveDir: '.' },
    // Stryker moves into its sandbox only after it has loaded this module, and esbuild with it.
    absWorkingDir: process.cwd(),
    bundle: true,
    write: false,
    ignoreAnnotations: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    external: ['elver'],
    banner: { js: "'use strict';" },
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(files.at(-1))) },
  });
  const evaluate = compileFunction(outputFiles[0].text, ['module', 'require'], { filename: files.at(-1) });
  return (require) => {
    const module = { exports: {} };
    evaluate(module, require);
    return module.exports;
  };
}
