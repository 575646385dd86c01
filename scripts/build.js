import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, sep } from 'node:path';
import { rollup } from 'rollup';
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

/** V8 treats a module's own constants as constants only if they are not exported, so the core exports copies. */
const exportCopies = {
  name: 'export-copies',
  renderChunk(code, { name }) {
    if (name !== 'core') return null;
    return code.replace(/^export \{ (.+) \};$/m, (_, list) =>
      list
        .split(', ')
        .map((item) => item.split(' as '))
        .map(([local, exported = local]) => `const $${exported} = ${local};\nexport { $${exported} as ${exported} };`)
        .join('\n'),
    );
  },
};

for (const folder of [COMPILED, 'dist']) rmSync(folder, { recursive: true, force: true });
const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [compiler, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });

const bundle = await rollup({
  input: Object.fromEntries(entries.map((entry) => [entry, `${COMPILED}/${entry}.js`])),
  external: (id) => id.startsWith('node:') || Object.hasOwn(peerDependencies, id.match(/^(@[^/]+\/)?[^/]*/)[0]),
  plugins: [exportCopies],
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
await bundle.write(output);
await writeCommonJS(bundle, output);
rmSync(COMPILED, { recursive: true });
