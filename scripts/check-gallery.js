import { accessibilityFaults } from './accessibility.js';
import { inspectSignUp, withGallery } from './open-gallery.js';

// Runs axe-core on every example that the gallery lists, and on the inspector.

const faults = [];
await withGallery({ viewport: { width: 1440, height: 900 } }, async (page) => {
  const audit = async (name) => faults.push(...(await accessibilityFaults(page)).map((fault) => `${name}: ${fault}`));
  for (const link of await page.locator('nav a').all()) {
    const id = (await link.getAttribute('href')).slice(1);
    await link.click();
    await page.waitForSelector(`#stage > .${id} > *`);
    await page.waitForSelector('#source code span');
    await audit(id);
  }
  await inspectSignUp(page);
  await audit('the inspector');
});

console.log(faults.join('\n') || 'axe-core finds no fault in the gallery.');
process.exitCode = faults.length > 0 ? 1 : 0;
