import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { launchOptions } from '../../scripts/chromium.js';
import { openPage } from '../open-page.js';
import { geometricMean, median } from '../statistics.js';
import { compareVirtual } from './virtual.js';

// Times list updates in Chromium: Elver's `items`, lit-html's `repeat`, and hand-written DOM code. Then virtual lists.

const WARM_UPS = 2;
/** It takes longer than all the others together, so it gets a third of the rounds. */
const LONGEST = 'create 10,000';
const TARGETS = { 'lit-html': 1, 'hand-written': 1.2 };
const { values } = parseArgs({ options: { rounds: { type: 'string', default: '9' }, only: { type: 'string' } } });
const rounds = Number(values.rounds);
if (!(rounds >= 1)) throw new Error(`--rounds must be 1 or more, but is ${values.rounds}`);
const PARTS = ['edits', 'virtual'];
if (values.only && !PARTS.includes(values.only)) throw new Error(`--only must be ${PARTS.join(' or ')}`);

/** Gives `{workload: {view: samples}}`. The views take turns, each round starting with the next. */
async function measure(page) {
  const { workloads, views } = await page.evaluate(() => globalThis.benchmark);
  const results = {};
  for (const workload of workloads) {
    results[workload] = Object.fromEntries(views.map((view) => [view, []]));
    const [warmUps, timed] = [WARM_UPS, rounds].map((count) => (workload === LONGEST ? Math.ceil(count / 3) : count));
    for (let round = 0; round < warmUps + timed; round++) {
      for (const view of views.map((_, turn) => views[(round + turn) % views.length])) {
        const sample = await page.evaluate((task) => globalThis.benchmark.sample(...task), [workload, view]);
        if (round >= warmUps) results[workload][view].push(sample);
      }
    }
  }
  return results;
}

/** Prints the medians of one measure, and returns Elver's time as a multiple of each peer's, in geometric mean. */
function printTable(title, results, measureName) {
  const peers = Object.keys(TARGETS);
  const ms = (workload, view) => median(results[workload][view].map((sample) => sample[measureName]));
  const ratio = (workload, peer) => ms(workload, 'elver') / ms(workload, peer);
  const workloads = Object.keys(results);
  const means = peers.map((peer) => geometricMean(workloads.map((workload) => ratio(workload, peer))));
  const rows = [
    [`${title}, median ms`, 'Elver', ...peers, ...peers.map((peer) => `Elver ÷ ${peer}`)],
    ['---', ...Array(5).fill('--:')],
    ...workloads.map((workload) => [
      workload,
      ...['elver', ...peers].map((view) => ms(workload, view).toFixed(2)),
      ...peers.map((peer) => ratio(workload, peer).toFixed(2)),
    ]),
    ['Geometric mean', '', '', '', ...means.map((mean) => mean.toFixed(2))],
  ];
  console.log(`${rows.map((row) => `| ${row.join(' | ')} |`).join('\n')}\n`);
  return means;
}

/** Prints the figures, and returns whether they meet their targets. */
async function compareEdits(page) {
  const results = await measure(page);
  await page.close();
  console.log(`${rounds} rounds, and a third of that for ${LONGEST}. All three rendered the same DOM.\n`);
  const means = printTable('Script, style and layout', results, 'total');
  printTable('Script alone', results, 'script');
  const verdicts = Object.entries(TARGETS).map(([peer, most], index) => {
    const isMet = means[index] <= most;
    console.log(`With layout, at most ${most} times the time of ${peer}: ${isMet ? 'met' : 'MISSED'}`);
    return isMet;
  });
  console.log();
  return verdicts.every(Boolean);
}

const options = launchOptions();
const browser = await chromium.launch({ ...options, args: [...options.args, '--js-flags=--expose-gc'] });
try {
  console.log(`Chromium ${browser.version()}\n`);
  const verdicts = [
    values.only === 'virtual' || (await compareEdits(await openPage(browser, new URL('page.js', import.meta.url)))),
    values.only === 'edits' ||
      (await compareVirtual(
        await openPage(browser, new URL('virtual-page.js', import.meta.url)),
        Math.ceil(rounds / 2),
      )),
  ];
  if (verdicts.includes(false)) process.exitCode = 1;
} finally {
  await browser.close();
}
