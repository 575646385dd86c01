import * as core from 'elver';
import { build } from 'esbuild';
import { EventSource } from 'eventsource';
import { chromium, firefox } from 'playwright';
import { afterAll, beforeAll, describe } from 'vitest';
import { WebSocket } from 'ws';
import { launchOptions } from '../../scripts/chromium.js';
import { firefoxOptions } from '../../scripts/firefox.js';
import * as network from '../../src/web/network/index.js';
import { startServer } from './server.js';

const isFirefox = process.env.TEST_BROWSER === 'firefox';

let addresses = 0;

/** What a promise gives, in a form that survives the trip out of a browser. */
function outcome(promise) {
  return promise.then(
    (value) => ({ value }),
    (error) => ({ error: error instanceof Error ? { ...error, name: error.name, message: error.message } : error }),
  );
}

async function inNode() {
  const library = { ...core, ...network, outcome, classes: { WebSocket, EventSource } };
  return { run: (client, given) => client({ ...library, ...given }) };
}

async function inBrowser(server) {
  const contents = `export * from './src/index.ts'; export * from './src/web/network/index.ts';`;
  const bundle = await build({ stdin: { contents, resolveDir: '.' }, bundle: true, globalName: 'elver', write: false });
  const browser = await (isFirefox ? firefox.launch(firefoxOptions()) : chromium.launch(launchOptions()));
  const page = await browser.newPage();
  await page.goto(server.url);
  await page.addScriptTag({ content: bundle.outputFiles[0].text });
  return {
    run: (client, given) =>
      page.evaluate(`(${client})({ ...elver, outcome: ${outcome}, classes: {}, ...${JSON.stringify(given)} })`),
    close: () => browser.close(),
  };
}

/**
 * Defines the same tests for Node and for a browser. `run(client, given)` calls `client` there, with the library, a
 * fresh `url` on `server` and what is `given`. It travels as text, so it can use nothing else but globals.
 */
export async function onEachPlatform(defineTests) {
  const server = await startServer();
  afterAll(() => server.close());
  describe.each([
    ['Node', inNode],
    [isFirefox ? 'Firefox' : 'Chromium', inBrowser],
  ])('in %s', (_, start) => {
    let platform: Awaited<ReturnType<typeof start>>;
    beforeAll(async () => {
      platform = await start(server);
      return platform.close;
    });
    defineTests({
      server,
      run: (client, given) => platform.run(client, { url: `${server.url}/${++addresses}`, ...given }),
    });
  });
}
