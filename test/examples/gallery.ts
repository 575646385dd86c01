import { chromium } from 'playwright';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startGallery } from '../../examples/server/gallery.js';
import { launchOptions } from '../../scripts/chromium.js';

const PATIENCE = { timeout: 30_000, interval: 20 };

/** Waits until what `read` gives matches. */
export const eventually = (read) => expect.poll(read, PATIENCE);

/**
 * Serves the gallery as `npm start` does, and opens it in Chromium. A test fails on any uncaught error, and on any
 * breach of the Content-Security-Policy, unless it takes them out of `problems`.
 */
export function setUpGallery() {
  const holds = new Map();
  const gallery = {
    page: undefined,

    url: '',
    problems: [],
    /** Follows the link to an example, by way of another if that is needed for a fresh start. */
    async open(id) {
      const { page } = gallery;
      const isShowing = await page.locator(`#stage > .${id}`).count();
      if (isShowing) await gallery.open(id === 'numbers' ? 'contact' : 'numbers');
      await page.click(`nav a[href="#${id}"]`);
      await page.waitForSelector(`#stage > .${id} > *`);
      return page;
    },
    /** Makes the server sit on the next request for `path`. Gives its `response`, and `release`, which answers it. */
    hold: (path) => new Promise((resolve) => holds.set(path, resolve)),
    /** Waits until the text of what `selector` finds matches. */
    text: (selector) => eventually(() => gallery.page.textContent(selector)),
    texts: (selector) => eventually(() => gallery.page.locator(selector).allTextContents()),
  };

  let served;
  let browser;
  beforeAll(async () => {
    served = await startGallery(0);
    const [serve] = served.server.listeners('request');
    served.server.off('request', serve).on('request', (request, response) => {
      const release = () => serve(request, response);
      holds.get(request.url)?.({ response, release });
      if (!holds.delete(request.url)) release();
    });
    browser = await chromium.launch(launchOptions());
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    Object.assign(gallery, { page, url: served.url });
    page.on('pageerror', (error) => gallery.problems.push(error.stack));
    await page.exposeFunction('reportBreach', (breach) => gallery.problems.push(breach));
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) => reportBreach(`blocked ${event.blockedURI}`)),
    );
    await page.goto(served.url, { timeout: 120_000 });
    await page.waitForSelector('#stage > *');
  });
  afterEach(() => expect(gallery.problems.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    await served?.close();
  });
  return gallery;
}
