import { median } from '../statistics.js';

// Meters a virtual list of measured rows beside @tanstack/virtual-core. Both work in event handlers and observers, so
// the times are the browser's own count for the main thread.

const ENTRANTS = {
  elver: ['elver', 100_000, ['scroll', 'prepend']],
  tanstack: ['tanstack', 100_000, ['scroll', 'prepend']],
  million: ['elver', 1_000_000, ['scroll']],
};

/** Gives `{entrant: {work: samples}}`, in milliseconds for each operation. The first round only warms up. */
async function measure(page, rounds) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const meter = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value * 1000]));
  };
  const call = (...task) => page.evaluate(([name, ...rest]) => globalThis.virtualBenchmark[name](...rest), task);

  const results = Object.fromEntries(Object.keys(ENTRANTS).map((name) => [name, { scroll: [], prepend: [] }]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, [view, count, works]] of Object.entries(ENTRANTS)) {
      await call('setUp', view, count, works.includes('prepend'));
      for (const work of works) {
        const before = await meter();
        const operations = await call(work);
        const after = await meter();
        await call('check');
        const each = (metric) => (after[metric] - before[metric]) / operations;
        if (round > 0) results[name][work].push({ script: each('ScriptDuration'), total: each('TaskDuration') });
      }
    }
  }
  return results;
}

/** Prints the figures, and returns whether they meet their targets. */
export async function compareVirtual(page, rounds) {
  const results = await measure(page, rounds);
  const ms = (name, work, part) => median(results[name][work].map((sample) => sample[part]));
  const comparisons = [
    ['Scroll step, 100,000 rows ÷ TanStack', 'scroll', 'elver', 'tanstack', 1],
    ['Prepend, 100,000 rows ÷ TanStack', 'prepend', 'elver', 'tanstack', 1],
    ['Scroll step, 1,000,000 rows ÷ 100,000', 'scroll', 'million', 'elver', 2],
  ];
  console.log(`| Measured rows, median ms of ${rounds} rounds | Script | Main thread in all | Target for script |`);
  console.log('| --- | --: | --: | --- |');
  const verdicts = comparisons.map(([title, work, name, peer, most]) => {
    const ratio = (part) => ms(name, work, part) / ms(peer, work, part);
    const cell = (part) =>
      `${ms(name, work, part).toFixed(2)} ÷ ${ms(peer, work, part).toFixed(2)} = ${ratio(part).toFixed(2)}`;
    const isMet = ratio('script') <= most;
    console.log(`| ${title} | ${cell('script')} | ${cell('total')} | At most ${most}: ${isMet ? 'met' : 'MISSED'} |`);
    return isMet;
  });
  return verdicts.every(Boolean);
}
