import { BehaviorRelay } from 'elver';
import { rx } from 'elver/web';
import { kept, mount } from './support.js';

// A plain list and a virtual one, each in a frame of its own, with the same markup and the same model.

const STYLE = `
  body { margin: 0 } #list { margin: 0 }
  .scroller { height: 240px; overflow: auto }
  td { padding: 0 } table { width: 100%; table-layout: fixed }`;

async function frameWith(html) {
  const frame = mount('<iframe style="position: fixed; top: 0; left: 0; width: 300px; height: 300px"></iframe>');
  frame.srcdoc = `<!doctype html><style>${STYLE}</style>${html}`;
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  return frame;
}

async function makeSide(scene, model, isVirtual) {
  const { html, tag = 'div', virtual, plainStyle = '', sections } = scene;
  const frame = await frameWith(html);
  const page = frame.contentDocument;
  const list = page.querySelector('#list');
  if (!isVirtual) list.style.cssText += plainStyle;
  const row = {
    key: (item) => item.id,
    template: () => Object.assign(page.createElement(tag), { innerHTML: tag === 'tr' ? '<td></td>' : '' }),
    configure(cell, { id, height }) {
      cell.dataset.id = id;
      if (!(isVirtual && virtual.rowHeight)) cell.style.height = `${virtual.rowHeight ?? height}px`;
      if (!isVirtual && isHeader({ id }) && sections) cell.style.gridColumn = '1 / -1';
    },
  };
  const options = { ...row, ...(isVirtual && { virtual }) };
  const rows = sections ? rx(list).sections({ ...options, header: row, ...sections }) : rx(list).items(options);
  kept(model.map((items) => (sections ? inSections(items) : items)).bindTo(rows));
  const scroller = page.querySelector('.scroller') ?? page.scrollingElement;
  return { frame, page, list, rows, scroller };
}

export const isHeader = ({ id }) => id % 17 === 0;

function inSections(items) {
  const sections = [{ id: -17, height: 30, items: [] }];
  for (const item of items) {
    if (isHeader(item)) sections.push({ ...item, items: [] });
    else sections.at(-1).items.push(item);
  }
  return sections;
}

export async function makeTwins(scene, items) {
  const model = new BehaviorRelay(items);
  const [plain, virtual] = await Promise.all([false, true].map((isVirtual) => makeSide(scene, model, isVirtual)));
  return { model, plain, virtual, sides: [plain, virtual] };
}

/** The rows and other marked elements that can be seen, and where they are in the view. */
export function sightOf({ page, scroller }) {
  const isPage = scroller === page.scrollingElement;
  const { top, bottom } = isPage ? { top: 0, bottom: scroller.clientHeight } : scroller.getBoundingClientRect();
  return [...page.querySelectorAll('[data-id]')]
    .map((cell) => [cell.dataset.id, cell.getBoundingClientRect()])
    .filter(([, box]) => box.bottom > top && box.top < bottom)
    .map(([id, box]) => ({ id, x: box.left, y: box.top - top, edge: Math.min(box.bottom - top, bottom - box.top) }));
}

/** Says how the two sights differ, by more than the rounding of a scroll. */
export function differenceOf(plain, virtual, tolerance) {
  const lacks = (sight, { id, x, y, edge }) =>
    edge > tolerance && !sight.some((each) => each.id === id && Math.hypot(each.x - x, each.y - y) <= tolerance);
  if (!plain.some((row) => lacks(virtual, row)) && !virtual.some((row) => lacks(plain, row))) return undefined;
  const [truth, found] = [plain, virtual].map((sight) => sight.map(({ id, y }) => `${id}@${y.toFixed(1)}`).join(' '));
  return `plain ${truth}; virtual ${found}`;
}
