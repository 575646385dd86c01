import { writeFileSync } from 'node:fs';
import { inspectSignUp, withGallery } from './open-gallery.js';

// Makes the README's picture: the gallery with the inspector open.

const PICTURE = 'docs/gallery.webp';

await withGallery({ viewport: { width: 1400, height: 800 } }, async (page) => {
  await inspectSignUp(page);
  // The panel is made lower, and the view model is brought into the room above it.
  await page.locator('elver-inspector aside').evaluate(({ style }) => style.setProperty('height', '400px'));
  await page
    .locator('#source code > span', { hasText: 'export function' })
    .first()
    .evaluate((line) => {
      line.parentElement.style.cssText = 'display: block; padding-bottom: 400px';
      line.scrollIntoView();
      line.closest('pre').scrollBy(0, -14);
    });
  await page.locator('elver-inspector .marble[aria-label*=Available]').first().hover();
  const devTools = await page.context().newCDPSession(page);
  const { data } = await devTools.send('Page.captureScreenshot', { format: 'webp', quality: 88 });
  writeFileSync(PICTURE, data, 'base64');
});
console.log(`Wrote ${PICTURE}`);
