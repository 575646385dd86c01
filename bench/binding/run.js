import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { launchOptions } from '../../scripts/chromium.js';
import { openPage } from '../open-page.js';
import { median } from '../statistics.js';

// Times the binding of a long form in Chromium: with Elver, with RxJS, and with hand-written listeners.

const WARM_UPS = 2;
const { values } = parseArgs({ options: { rounds: { type: 'string', default: '25' } } });
const rounds = Number(values.rounds);
if (!(rounds >= 1)) throw new Error(`--rounds must be 1 or more, but is ${values.rounds}`);

/** Gives `{view: samples}`. The views take turns, each round starting with the next. */
async function measure(page, views) {
  const samples = Object.fromEntries(views.map((view) => [view, []]));
  for (let round = 0; round < WARM_UPS + rounds; round++) {
    for (const view of views.map((_, turn) => views[(round + turn) % views.length])) {
      const sample = await page.evaluate((name) => globalThis.benchmark.sample(name), view);
      if (round >= WARM_UPS) samples[view].push(sample);
    }
  }
  return samples;
}

const options = launchOptions();
const browser = await chromium.launch({ ...options, args: [...options.args, '--js-flags=--expose-gc'] });
try {
  // With no tsconfig, 'elver' is the built package.
  const page = await openPage(browser, new URL('page.js', import.meta.url), { tsconfigRaw: {} });
  const { rows, views } = await page.evaluate(() => globalThis.benchmark);
  const samples = await measure(page, views);
  const ms = (view, phase) => median(samples[view].map((sample) => sample[phase]));
  const table = [
    ['Median ms', ...views],
    ['---', ...views.map(() => '--:')],
    ...Object.keys(samples.Elver[0]).map((phase) => [phase, ...views.map((view) => ms(view, phase).toFixed(1))]),
  ];
  const ratio = ms('Elver', 'Sum') / ms('RxJS', 'Sum');
  console.log(`Chromium ${browser.version()}, ${rows} rows, ${rounds} rounds. All three behaved alike.\n`);
  console.log(`${table.map((row) => `| ${row.join(' | ')} |`).join('\n')}\n`);
  console.log(`Elver ÷ RxJS: ${ratio.toFixed(2)}. At most 1: ${ratio <= 1 ? 'met' : 'MISSED'}`);
  if (ratio > 1) process.exitCode = 1;
} finally {
  await browser.close();
}
