import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, transform } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { entries, manifest } from '../../scripts/entries.js';

/** Exports that are built on everything else in their entry. */
const USE_IT_ALL = ['default', 'useModel'];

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

test.each(entries)('importing $specifier runs nothing, as `sideEffects` says', async ({ code }) => {
  // The bundler is kept from taking the manifest's word for it.
  const distrust = (bundler) =>
    bundler.onResolve({ filter: /^/ }, ({ path, resolveDir }) =>
      path.startsWith('.')
        ? { path: resolve(resolveDir, path), sideEffects: true }
        : { external: true, sideEffects: false },
    );
  const { outputFiles } = await build({
    stdin: { contents: `import '${code}';`, resolveDir: resolve() },
    plugins: [{ name: 'distrust', setup: distrust }],
    bundle: true,
    format: 'esm',
    minifyWhitespace: true,
    write: false,
  });
  expect(manifest.sideEffects).toBe(false);
  expect(outputFiles[0].text).not.toSatisfy(hasLogic);
});
