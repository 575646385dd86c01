import { chromium } from 'playwright';
import { startGallery } from '../examples/server/gallery.js';
import { launchOptions } from '../scripts/chromium.js';

// Mounts the gallery's to-do view in Chromium, uses it and disposes it, ten thousand times. Fails if anything grows.

const WARM_UP = 2000;
const MOUNTS = 10_000;
const ROUNDS = 5;
/** Less than the smallest object, so that one retained for each mount is too many. */
const MAX_BYTES_PER_MOUNT = 8;

/** Runs in the page. */
async function cycle(count) {
  const { mount } = await import('/todo/view.ts');
  const { default: markup } = await import('/todo/view.html?import&raw');
  // `debug` logs, and the browser would keep the lines.
  console.log = () => {};
  for (let done = 1; done <= count; done++) {
    const root = Object.assign(document.createElement('div'), { innerHTML: markup });
    document.body.append(root);
    const view = mount(root);
    root.querySelector('#title').value = 'Soak';
    for (const target of ['[type=submit]', '[type=checkbox]', '#clear', '[data-delete]']) {
      root.querySelector(target).click();
    }
    const summary = root.querySelector('output').textContent;
    if (summary !== '2 left') throw new Error(`The view does not work: it says '${summary}'`);
    view.dispose();
    root.remove();
    // A WeakRef holds its target until the task ends.
    if (done % 100 === 0) await new Promise((resolve) => setTimeout(resolve));
  }
}

async function measure(session) {
  // Several passes, since the DOM and JavaScript have a collector each, and one frees work for the other.
  for (let pass = 0; pass < 4; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  return { bytes: usedSize, nodes, listeners: jsEventListeners };
}

const gallery = await startGallery(0);
const options = launchOptions();
// Compiled code lives on the heap too, and the compilers go on adding to it for thousands of mounts.
const browser = await chromium.launch({ ...options, args: [...options.args, '--js-flags=--jitless'] });
try {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`${gallery.url}#numbers`, { waitUntil: 'networkidle' });
  const session = await page.context().newCDPSession(page);

  await page.evaluate(cycle, WARM_UP);
  const readings = [{ mounts: 0, ...(await measure(session)) }];
  for (let round = 1; round <= ROUNDS; round++) {
    await page.evaluate(cycle, MOUNTS / ROUNDS);
    readings.push({ mounts: (round * MOUNTS) / ROUNDS, ...(await measure(session)) });
  }
  console.table(readings);
  if (errors.length > 0) throw errors[0];

  const growth = (key) => readings.at(-1)[key] - readings[0][key];
  const isFlat = growth('bytes') / MOUNTS <= MAX_BYTES_PER_MOUNT && growth('nodes') <= 0 && growth('listeners') <= 0;
  console.log(`${(growth('bytes') / MOUNTS).toFixed(1)} bytes a mount: ${isFlat ? 'flat' : 'GROWING'}`);
  if (!isFlat) process.exitCode = 1;
} finally {
  await browser.close();
  await gallery.close();
}
