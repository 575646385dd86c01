import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { compile } from 'svelte/compiler';
import { expect, onTestFinished, test } from 'vitest';
import { launchOptions } from '../../scripts/chromium.js';

/** Bundles `program` with dist/ and the compiled component, as a script that sets `app` to its exports. */
async function bundle(generate, program) {
  const svelte = {
    name: 'svelte',
    setup: (builder) =>
      builder.onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
        contents: compile(readFileSync(path, 'utf8'), { generate, filename: path }).js.code,
      })),
  };
  const contents = `
    import { BehaviorRelay } from 'elver';
    import Counter from './fixtures/Counter.svelte';
    export const count = new BehaviorRelay(1);
    export let isLive = false;
    const label = count
      .do({ onSubscribe: () => (isLive = true), onDispose: () => (isLive = false) })
      .asDriver()
      .map((n) => (n % 2 ? 'odd' : 'even'));
    const props = { count, label };
    ${program}`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    globalName: 'app',
    external: ['node:*'],
    plugins: [svelte],
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}

test('`$store` reads a Driver and a relay, writes the relay, and unsubscribes', async () => {
  const content = await bundle(
    'client',
    `import { mount, unmount } from 'svelte';
     const component = mount(Counter, { target: document.body, props });
     export const close = () => unmount(component);`,
  );
  const browser = await chromium.launch(launchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content });
  expect(await page.textContent('button')).toBe('1 ODD');
  await page.evaluate('app.count.accept(2)');
  expect(await page.textContent('button')).toBe('2 EVEN');
  await page.click('button');
  expect(await page.textContent('button')).toBe('3 ODD');
  expect(await page.evaluate('[app.count.value, app.isLive]')).toEqual([3, true]);
  await page.evaluate('app.close()');
  expect(await page.evaluate('app.isLive')).toBe(false);
});

test('`$store` renders on a server, and leaves no subscription', async () => {
  const script = await bundle(
    'server',
    `import { render } from 'svelte/server'; export const { body } = render(Counter, { props });`,
  );
  const { body, isLive } = new Function(`${script}; return app;`)();
  expect(body).toContain('1 ODD');
  expect(isLive).toBe(false);
});
