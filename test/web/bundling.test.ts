import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** Words that only the code of rx(), and of the schedulers, has. */
const SIGNS = ['rxMembers', 'compositionstart', 'MutationObserver', 'FinalizationRegistry', 'requestIdleCallback'];

async function signsIn(names) {
  const stdin = { contents: `export { ${names} } from 'elver/web';`, resolveDir: '.' };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  });
  return SIGNS.filter((sign) => outputFiles[0].text.includes(sign));
}

test('http alone brings none of rx() into a bundle', async () => {
  expect(await signsIn('http')).toEqual([]);
  expect(await signsIn('rx, IdleScheduler')).toEqual(SIGNS);
});
