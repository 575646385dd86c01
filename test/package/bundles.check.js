import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build, transform } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { entries, manifest } from '../../scripts/entries.js';

/** Exports that are built on everything else in their entry. */
const USE_IT_ALL = ['default', 'treeShake', 'useModel'];

/** What a bundler keeps of an entry's `code` for a program that imports only `names`. */
async function shake(code, names) {
  const exported = code.match(/^export \{ (.+) \};$/m)[1].split(', ');
  const wanted = exported.filter((item) => names.includes(item.split(' as ').at(-1)));
  const source = code.replace(/^export \{ .+ \};$/m, `export { ${wanted} };`);
  const kept = await transform(source, { format: 'esm', treeShaking: true, minifyWhitespace: true });
  return kept.code.replace(/\b(import|export)\{[^}]*\}[^;]*;/g, '');
}

/** A bundler keeps a constant that is computed from others. Anything more is a definition or a call. */
const hasLogic = (code) => /\b(function|class|new)\b|=>|\w\(/.test(code.replace(/"[^"]*"|`[^`]*`/g, ''));

describe.each(entries.filter(({ specifier }) => specifier !== manifest.name))('$specifier', async (entry) => {
  const code = readFileSync(entry.code, 'utf8');
  const names = Object.keys(await import(pathToFileURL(entry.code)));

  test('has nothing that every import must bring along', async () => {
    expect(await shake(code, [])).not.toSatisfy(hasLogic);
    expect(await shake(`${code}\nconsole.log(1);`, [])).toSatisfy(hasLogic);
  });

  test('gives each export without the rest', async () => {
    const whole = await shake(code, names);
    for (const name of names.filter((each) => !USE_IT_ALL.includes(each))) {
      expect((await shake(code, [name])).length, name).toBeLessThan(whole.length);
    }
  });
});

// `sideEffects: false` rests on the first test above, and on the check that no entry changes a global.
test.each(entries)('a bundler drops an unused import of $specifier', async ({ specifier }) => {
  const { outputFiles } = await build({
    stdin: { contents: `import * as unused from '${specifier}';`, resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: Object.keys(manifest.peerDependencies),
    tsconfigRaw: {},
    write: false,
  });
  expect(outputFiles[0].text).toBe('');
});
