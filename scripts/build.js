import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { rollup } from 'rollup';
import { writeCatalog } from './build/catalog.js';
import { compile } from './build/compile.js';
import { exportCopies } from './build/export-copies.js';
import { foldAncestors } from './build/fold.js';
import { functionsLast } from './build/functions-last.js';
import { chooseShortNames, shorten } from './build/short-names.js';
import { writeCommonJS } from './commonjs.js';

// Compiles src/, then bundles each entry into one file: engines call within a module faster than across modules.
// What the entries share goes into dist/core.js, so that a program has one kernel whichever entries it imports.

const COMPILED = 'build';
const { exports, peerDependencies = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports).flatMap((target) => target.default?.match(/^\.\/dist\/(.+)\.js$/)[1] ?? []);

/** Chunks lie directly in dist/, which is how call sites tell the library's stack frames from the user's. */
function sharedChunkOf(id) {
  const [folder, ...rest] = relative(COMPILED, id).split(sep);
  if (rest.length === 0 || entries.includes(`${folder}/index`)) return undefined;
  return folder === 'diagnostics' ? folder : 'core';
}

for (const folder of [COMPILED, 'dist']) rmSync(folder, { recursive: true, force: true });
const program = compile('tsconfig.build.json');
// The plugins alone may use Node. Checking them means reading the types of every bundler, which `typecheck` does.
compile('src/bundler/tsconfig.json', { noCheck: true, noResolve: true });

const shortNames = chooseShortNames(program);
const foldedInto = new Map();
const bundle = await rollup({
  input: Object.fromEntries(entries.map((entry) => [entry, `${COMPILED}/${entry}.js`])),
  external: (id) => id.startsWith('node:') || Object.hasOwn(peerDependencies, id.match(/^(@[^/]+\/)?[^/]*/)[0]),
  plugins: [shorten(shortNames), foldAncestors('Source', foldedInto), exportCopies('core'), functionsLast('core')],
  onwarn(warning) {
    throw new Error(warning.message);
  },
});
const output = {
  dir: 'dist',
  chunkFileNames: '[name].js',
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  manualChunks: sharedChunkOf,
};
const { output: chunks } = await bundle.write(output);
const shipped = chunks.filter(({ name }) => !/^(bundler|eslint)\//.test(name));
writeCatalog(program, shipped, { foldedInto, shortNames });
copyFileSync(`${COMPILED}/bundler/loader.cjs`, 'dist/bundler/loader.cjs');
await writeCommonJS(bundle, output);
rmSync(COMPILED, { recursive: true });
