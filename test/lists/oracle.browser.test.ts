import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextFrame, range } from './support.js';
import { differenceOf, isHeader, makeTwins, sightOf } from './twins.js';

// A plain list, with the browser's own scroll anchoring, is the truth for a virtual one.

const SEED = 20_250_314;
const STEPS = 50;
const TOLERANCE = 1.6;

const BANNER = '<div id="banner" data-id="banner" style="height: 500px"></div>';
const FOOTER = '<div data-id="footer" style="height: 70px"></div>';
const own = (style = '', content = '') => `<div id="list" class="scroller" style="${style}">${content}</div>`;
const inBox = (style = '') => `<div class="scroller">${BANNER}<div id="list" style="${style}"></div>${FOOTER}</div>`;
const onPage = (style = '') => `<html style="${style}">${BANNER}<div id="list"></div>${FOOTER}`;
const table = (style) =>
  `<div class="scroller">${BANNER}<table style="${style}"><tbody id="list"></tbody></table>${FOOTER}</div>`;
const FIXED = { rowHeight: 30 };
const MEASURED = { estimatedRowHeight: 45 };
const GRID = 'display: grid; grid-template-columns: repeat(3, 1fr); align-content: start';

const SCENES = {
  'fixed rows that scroll themselves': { html: own('padding: 12px'), virtual: FIXED },
  'measured rows that scroll themselves': { html: own(), virtual: MEASURED },
  'fixed rows in a box': { html: inBox(), virtual: FIXED },
  'measured rows in a box': { html: inBox(), virtual: { estimatedRowHeight: 200 } },
  'measured rows with a gap': { html: inBox('display: flex; flex-direction: column; gap: 7px'), virtual: MEASURED },
  'fixed rows with margins': { html: `${inBox()}<style>#list > * { margin: 6px }</style>`, virtual: FIXED },
  'fixed rows on a zoomed page': { html: onPage('zoom: 1.25'), virtual: { rowHeight: 32 } },
  'measured rows on a page': { html: onPage(), virtual: { estimatedRowHeight: 10 } },
  'measured rows, zoomed': { html: inBox('zoom: 2'), virtual: MEASURED },
  'fixed rows after another child': { html: own('', BANNER), virtual: FIXED },
  'measured rows after another child': { html: own('', BANNER), virtual: MEASURED },
  'fixed rows of a table': { html: table('border-collapse: collapse'), tag: 'tr', virtual: FIXED },
  'measured rows of a spaced table': { html: table('border-spacing: 4px'), tag: 'tr', virtual: MEASURED },
  'a grid': { html: inBox('gap: 4px'), virtual: { ...FIXED, columns: 3 }, plainStyle: GRID },
  'a grid of sections': { html: inBox(), virtual: { ...FIXED, columns: 3 }, plainStyle: GRID, sections: {} },
  'measured sections': { html: inBox(), virtual: MEASURED, sections: {} },
  'sticky headers': { html: inBox(), virtual: MEASURED, sections: { stickyHeaders: true } },
};

const heightOf = (number) => 16 + (number % 90);

/** New items, whose ids `items` does not have. */
function fresh(items, count, salt) {
  const first = Math.max(0, ...items.map(({ id }) => id)) + 1;
  return range(count).map((each) => ({ id: first + each, height: heightOf(salt * (each + 7)) }));
}

/** An index near the rows in view half of the time, since that is where an edit is hard. */
function indexFor({ model, plain }, number) {
  const seen = sightOf(plain).at(-1)?.id;
  const near = model.value.findIndex(({ id }) => `${id}` === seen);
  const index = number % 2 ? number % (model.value.length + 1) : near + ((number >> 1) % 24) - 16;
  return Math.max(0, Math.min(index, model.value.length));
}

/** Puts the plain list where the virtual one is. */
function follow({ plain, virtual }) {
  const row = sightOf(virtual).at(-1);
  const top = plain.scroller === plain.page.scrollingElement ? 0 : plain.scroller.getBoundingClientRect().top;
  const cell = row && plain.page.querySelector(`[data-id="${row.id}"]`);
  if (cell) plain.scroller.scrollTop += cell.getBoundingClientRect().top - top - row.y;
  // What Chromium anchors to depends on past scrolls, and only a new one makes it choose afresh. So both get one.
  for (const { scroller } of [plain, virtual]) {
    const { scrollTop } = scroller;
    scroller.scrollTop = scrollTop > 5 ? 0 : 9;
    scroller.scrollTop = scrollTop;
  }
}

const edit = (change) => (twins, first, second) => {
  const seen = sightOf(twins.plain).filter(({ edge }) => edge > TOLERANCE);
  twins.model.update((items) => change(items, indexFor(twins, first), second));
  // If every row in view goes, there is no place to keep.
  const isGone = ({ id }) => !twins.model.value.some((item) => `${item.id}` === id);
  return seen.every(isGone) && seen[0]?.id !== 'banner' ? follow : undefined;
};
const onBoth = (act) => (twins, first, second) => {
  for (const side of twins.sides) act(side, first, second, twins.model.value);
};

/** An action may return what is to be done to the plain list once the virtual one has settled. */
const ACTIONS = {
  prepend: edit((items, _, number) => [...fresh(items, 1 + (number % 40), number), ...items]),
  append: edit((items, _, number) => [...items, ...fresh(items, 1 + (number % 40), number)]),
  insert: edit((items, index, number) => items.toSpliced(index, 0, ...fresh(items, 1 + (number % 5), number))),
  remove: edit((items, index, number) => items.toSpliced(index, 1 + (number % 3))),
  slide: edit((items, _, number) => [...fresh(items, 3, number), ...items.slice(0, -3)]),
  reshape: edit((items, index, number) =>
    items.map((item, each) => (each === index ? { ...item, height: heightOf(number) } : item)),
  ),
  step: onBoth(({ scroller }, number) => scroller.scrollBy(0, (number % 300) - 150)),
  top: onBoth(({ scroller }) => scroller.scrollTo(0, 0)),
  bottom: onBoth(({ scroller }) => scroller.scrollTo(0, 1e7)),
  jump({ virtual: { scroller } }, number) {
    scroller.scrollTop = ((number % 1000) / 1000) * scroller.scrollHeight;
    return follow;
  },
  scrollTo: onBoth(({ rows }, first, second, items) => {
    const { id } =
      items.slice(first % items.length).find((item) => !isHeader(item)) ?? items.find((item) => !isHeader(item));
    rows.scrollTo({ key: id, align: ['start', 'center', 'end', 'nearest'][second % 4] });
  }),
  resize: onBoth(({ frame, page, scroller }, number) => {
    (scroller === page.scrollingElement ? frame : scroller).style.height = `${120 + (number % 400)}px`;
  }),
  banner: onBoth(({ page }, number) =>
    page.querySelector('#banner')?.style.setProperty('height', `${(number % 2) * 500}px`),
  ),
  reparent: onBoth(({ page, scroller }) => {
    if (scroller !== page.scrollingElement) page.body.appendChild(page.createElement('div')).append(scroller);
  }),
};
const NAMES = [...Object.keys(ACTIONS), 'step', 'step', 'step', 'jump', 'scrollTo', 'insert', 'remove'];
const SCRIPT = fc.array(fc.tuple(fc.constantFrom(...NAMES), fc.nat(), fc.nat(9999)), {
  minLength: STEPS,
  maxLength: STEPS,
});

/** Gives the first difference between the twins, and the steps that led to it. */
async function play(name, seed) {
  const twins = await makeTwins(SCENES[name], fresh([], 200, seed % 9973));
  const [script] = fc.sample(fc.noBias(SCRIPT), { seed, numRuns: 1 });
  for (const [step, [action, first, second]] of script.entries()) {
    const afterwards = ACTIONS[action](twins, first, second);
    await nextFrame();
    afterwards?.(twins);
    if (afterwards) await nextFrame();
    const difference = differenceOf(sightOf(twins.plain), sightOf(twins.virtual), TOLERANCE);
    const rendered = twins.virtual.list.children.length;
    const fault = difference ?? (rendered > 150 ? `${rendered} rows are rendered` : undefined);
    const trail = script.slice(Math.max(0, step - 2), step + 1).join(' ');
    if (fault) return `${name}, seed ${seed}, step ${step} (${trail}): ${fault}`;
    // Each list rounds its own scrolls, which must not add up.
    follow(twins);
  }
  return undefined;
}

test('a virtual list shows the same rows in the same places as a plain one', async () => {
  // The scenes share their frames' waiting.
  const faults = await Promise.all(Object.keys(SCENES).map((name, index) => play(name, SEED + index)));
  expect(faults.filter(Boolean)).toEqual([]);
});
