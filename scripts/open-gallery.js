import { chromium } from 'playwright';
import { startGallery } from '../examples/server/gallery.js';
import { launchOptions } from './chromium.js';

/** Serves the gallery, and gives `use` a page of Chromium that shows it. `options` are those of Playwright's `newPage`. */
export async function withGallery(options, use) {
  const gallery = await startGallery(0);
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(90_000);
    await page.goto(gallery.url);
    await page.waitForSelector('#stage > * > *');
    return await use(page);
  } finally {
    await browser.close();
    await gallery.close();
  }
}

/** Fills in the sign-up form with the inspector open, so that there are marbles to see. */
export async function inspectSignUp(page) {
  await page.click('nav a[href="#sign-up"]');
  await page.getByLabel('Inspector', { exact: true }).check();
  await page.locator('elver-inspector .stream').first().waitFor();
  for (const [name, hint] of [
    ['admin', 'Already taken'],
    ['eel', 'Available'],
  ]) {
    await page.locator('#name').selectText();
    await page.locator('#name').pressSequentially(name, { delay: 120 });
    await page.getByText(hint, { exact: true }).waitFor();
  }
  for (const password of ['upstream', 'upstream']) {
    await page.keyboard.press('Tab');
    await page.keyboard.insertText(password);
  }
  await page.waitForSelector('#stage button:enabled');
  await page.locator('elver-inspector .marble[aria-label*=Available]').first().hover();
}
