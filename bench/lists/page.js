import { VIEWS } from './views.js';

const itemsOf = (count) => Array.from({ length: count }, (_, id) => ({ id, label: `Row number ${id}` }));
const touch = (item, index) => (index % 10 === 0 ? { ...item, label: `${item.label} !` } : item);

/** The rows to start with, the edit's name, and the edit. */
const WORKLOADS = {
  'create 1,000': [0, 'create', () => itemsOf(1000)],
  'create 10,000': [0, 'create', () => itemsOf(10_000)],
  'update every tenth': [1000, 'update', (items) => items.map(touch)],
  swap: [1000, 'swap', (items) => items.with(1, items.at(-2)).with(-2, items[1])],
  'remove one': [1000, 'remove', (items) => items.toSpliced(items.length / 2, 1)],
  reverse: [1000, 'reverse', (items) => items.toReversed()],
  clear: [1000, 'clear', () => []],
};

const layOut = () => document.body.offsetHeight;

/** Times one edit on a fresh table, and throws unless the table then shows the items. */
function sample(workload, view) {
  const [count, name, edit] = WORKLOADS[workload];
  const table = document.body.appendChild(document.createElement('table'));
  const body = table.createTBody();
  const show = VIEWS[view](body);
  const before = itemsOf(count);
  const after = edit(before);
  show(before, 'create');
  layOut();
  globalThis.gc();

  const start = performance.now();
  show(after, name);
  const script = performance.now() - start;
  layOut();
  const total = performance.now() - start;

  const expected = after.map(
    ({ id, label }) => `<tr><td>${id}</td><td><a>${label}</a></td><td><button>×</button></td></tr>`,
  );
  // lit-html marks its places with comments.
  if (body.innerHTML.replace(/<!--.*?-->/g, '') !== expected.join('')) {
    throw new Error(`${workload}: ${view} rendered the wrong DOM`);
  }
  table.remove();
  return { script, total };
}

globalThis.benchmark = { workloads: Object.keys(WORKLOADS), views: Object.keys(VIEWS), sample };
