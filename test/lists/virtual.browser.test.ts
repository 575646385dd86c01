import { BehaviorRelay } from 'elver';
import { rx } from 'elver/web';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { bind, bindItems, mount, nextFrame, range, record, TEXT_ROWS, TEXT_SECTIONS, template } from './support.js';

const MILLION = range(1_000_000);
const PATIENTLY = { timeout: 30_000 };
const BOX = 'height: 200px; overflow: auto; margin: 0';
const TABLE_ROWS = {
  template: template('<tr><td style="padding: 0"></td></tr>'),
  configure(cell, item) {
    cell.firstChild.textContent = item;
  },
};

/** Each gives the container, what scrolls it, and its rows' options. */
const PLACES = {
  'its own scroller': () => {
    const list = mount(`<ul style="${BOX}"></ul>`);
    return [list, list];
  },
  'a flex column': () => {
    const list = mount(`<div style="${BOX}; display: flex; flex-direction: column"></div>`);
    return [list, list];
  },
  'a table': () => {
    const box = mount(`<div style="${BOX}"><table style="border-collapse: collapse"><tbody></tbody></table></div>`);
    return [box.querySelector('tbody'), box, TABLE_ROWS];
  },
  'a shadow root': () => {
    const box = mount(`<div style="${BOX}"></div>`);
    return [box.attachShadow({ mode: 'open' }).appendChild(document.createElement('div')), box];
  },
  'the page': () => {
    onTestFinished(() => scrollTo(0, 0));
    return [mount('<div style="overflow-x: auto"><div></div></div>').firstChild, document.scrollingElement];
  },
};

/** The items whose rows can be seen in `scroller`. */
function inView(list, scroller = list) {
  const top = scroller === document.scrollingElement ? 0 : scroller.getBoundingClientRect().top;
  return [...list.children]
    .filter((cell) => {
      const box = cell.getBoundingClientRect();
      return box.bottom > top + 2 && box.top < top + scroller.clientHeight - 2;
    })
    .map((cell) => Number(cell.textContent));
}

async function scroll(scroller, top) {
  scroller.scrollTop = top;
  await nextFrame();
}

function millionRows(options = {}, rowHeight = 40) {
  const list = mount(`<ul style="${BOX}"></ul>`);
  return [list, bindItems(list, MILLION, { virtual: { rowHeight }, ...options })];
}

describe.each(Object.keys(PLACES))('in %s', (place) => {
  test.each([25, 100])('a million rows of %i px scroll from end to end, with few nodes', async (rowHeight) => {
    const [list, scroller, options] = PLACES[place]();
    bindItems(list, MILLION, { virtual: { rowHeight }, ...options });
    const fit = Math.floor(scroller.clientHeight / rowHeight);
    for (const fraction of [0, 0.25, 0.9, 1, 0.5, 0]) {
      await scroll(scroller, fraction * (scroller.scrollHeight - scroller.clientHeight));
      const seen = inView(list, scroller);
      expect(seen.length).toBeGreaterThanOrEqual(fit);
      expect(seen).toEqual(range(seen.length).map((offset) => seen[0] + offset));
      expect(Math.abs(seen[0] - fraction * 1e6)).toBeLessThan(100);
      if (fraction === 0) expect(seen[0]).toBe(0);
      if (fraction === 1) expect(seen.at(-1)).toBe(999_999);
      expect(list.childNodes.length).toBeLessThan(fit + 20);
    }
  });
});

test('a short scroll moves the rows by just its distance, even in a list too tall for the browser', async () => {
  const [list] = millionRows({}, 100);
  await scroll(list, 3_000_000);
  const [first] = inView(list);
  await scroll(list, 3_000_300);
  expect(inView(list)[0]).toBe(first + 3);
});

test('short scrolls reach both ends after a jump', async () => {
  const [list] = millionRows({}, 100);
  await scroll(list, 2000);
  while (list.scrollTop > 0) await scroll(list, list.scrollTop - 300);
  expect(inView(list)[0]).toBe(0);
  await scroll(list, list.scrollHeight - 2000);
  for (const _ of range(7)) await scroll(list, list.scrollTop + 300);
  expect(inView(list).at(-1)).toBe(999_999);
});

test('an update reads only the rendered items, and configures only the changed', async () => {
  const key = vi.fn((item) => Math.floor(item));
  const configure = vi.fn(TEXT_ROWS.configure);
  const [list, model] = millionRows({ key, configure });
  await scroll(list, 4_000_000);
  const [first] = inView(list);
  vi.clearAllMocks();
  model.accept(MILLION.with(first, first + 0.5).with(0, 0.5));
  expect(key).toHaveBeenCalledTimes(list.children.length);
  expect(configure).toHaveBeenCalledTimes(1);
  expect(inView(list)[0]).toBe(first + 0.5);
});

test('the list may shrink under the view, and grow again', async () => {
  const [list, model] = millionRows();
  await scroll(list, 5_000_000);
  model.accept(range(100));
  expect(inView(list)).toEqual([95, 96, 97, 98, 99]);
  model.accept([]);
  expect(list.children).toHaveLength(0);
  model.accept(MILLION);
  expect(inView(list)).toEqual(range(5));
});

test('it may be bound before it is on the page, and be resized', async () => {
  const list = Object.assign(document.createElement('ul'), { style: BOX });
  bindItems(list, MILLION, { virtual: { rowHeight: 20 } });
  mount('<div></div>').append(list);
  await expect.poll(() => list.scrollHeight, PATIENTLY).toBeGreaterThan(1e6);
  await scroll(list, 400);
  list.style.height = '1200px';
  await expect.poll(() => inView(list), PATIENTLY).toEqual(range(80).slice(20));
});

test('the row with the focus keeps its typing while out of view, and comes back for more', async () => {
  const configure = (cell, item) => cell.append(item);
  const [list, model] = millionRows({ template: template('<li><input></li>'), configure });
  const field = list.children[1].firstChild;
  await userEvent.click(field);
  await userEvent.keyboard('a');
  await scroll(list, 1_000_000);
  model.accept([-1, ...MILLION]);
  expect(document.activeElement).toBe(field);
  expect(inView(list)).not.toContain(1);
  await userEvent.keyboard('b');
  await expect.poll(() => inView(list), PATIENTLY).toContain(1);
  expect(field.value).toBe('ab');
});

test('the keyboard reaches every row', async () => {
  const [list] = millionRows({}, 100);
  const selected = record(rx(list).itemSelected);
  list.firstChild.focus();
  await userEvent.keyboard(`{End}{Enter}${'{ArrowUp}'.repeat(12)}{Enter}`);
  expect(inView(list)).toContain(999_987);
  await scroll(list, 2_000_000);
  await userEvent.keyboard('{ArrowDown}{Enter}');
  expect(inView(list)).toContain(999_988);
  await userEvent.keyboard('{Home}{Enter}');
  expect(selected).toEqual([999_999, 999_987, 999_988, 0]);
});

test('sections may be virtual', async () => {
  const list = mount(`<div style="${BOX}"></div>`);
  const sections = range(1000).map((index) => ({ name: -index, items: MILLION.slice(index * 99, index * 99 + 99) }));
  const header = { ...TEXT_SECTIONS.header, template: TEXT_ROWS.template };
  bind(rx(list).sections({ ...TEXT_ROWS, header, virtual: { rowHeight: 50 } }), sections);
  await scroll(list, 50 * 499);
  expect(inView(list)).toEqual([494, -5, 495, 496]);
});

test('disposal leaves no style, listener or observer', async () => {
  const list = mount(`<ul style="${BOX}"></ul>`);
  const { cssText } = list.style;
  const sheets = document.adoptedStyleSheets.length;
  const binding = new BehaviorRelay(MILLION).bindTo(rx(list).items({ ...TEXT_ROWS, virtual: { rowHeight: 20 } }));
  binding.dispose();
  list.dispatchEvent(new Event('scroll'));
  dispatchEvent(new Event('resize'));
  await nextFrame();
  expect([list.getAttributeNames(), list.style.cssText]).toEqual([['style'], cssText]);
  expect(document.adoptedStyleSheets).toHaveLength(sheets);
});
