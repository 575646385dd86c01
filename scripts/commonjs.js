import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Writes a Rollup `bundle` a second time, as CommonJS, for the loaders that cannot `require` an ES module, such as
 * Jest's. `output` is that of the ES modules, beside which the files go.
 */
export async function writeCommonJS(bundle, output) {
  const { output: files } = await bundle.write({
    ...output,
    format: 'cjs',
    exports: 'named',
    esModule: true,
    interop: 'auto',
    generatedCode: 'es2015',
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name].cjs',
  });
  for (const { name, exports } of files.filter(({ isEntry }) => isEntry)) {
    writeFileSync(join(output.dir, `${name}.d.cts`), declarationsOf(exports));
  }
}

/** Re-exports, where a copy would declare each class twice, and the two would not be assignable to each other. */
function declarationsOf(names) {
  const excuse = '// @ts-ignore Under "module": "node16", TypeScript takes this for a require() of an ES module.';
  const clauses = names.includes('default') ? ['*', '{ default }'] : ['*'];
  return clauses.map((clause) => `${excuse}\nexport ${clause} from './index.js';\n`).join('');
}
