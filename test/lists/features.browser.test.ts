import { BehaviorRelay } from 'elver';
import { rx } from 'elver/web';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { takeReported } from '../support/reported.js';
import {
  bind,
  bindItems,
  kept,
  mount,
  nextFrame,
  range,
  record,
  TEXT_ROWS,
  TEXT_SECTIONS,
  template,
  texts,
} from './support.js';

const BOX = 'height: 200px; overflow: auto; margin: 0; padding: 0';
const FIXED = { rowHeight: 20 };
const heightOf = (item) => 20 + (Math.abs(item * 37) % 61);
const UNEVEN = {
  virtual: { estimatedRowHeight: 30 },
  configure(cell, item) {
    cell.textContent = item;
    cell.style.height = `${heightOf(item)}px`;
  },
};
const messages = () => takeReported().map((error) => error.message);
const cellOf = (list, item) => [...list.children].find((cell) => cell.textContent === `${item}`);
const edgeOf = (list, item, side = 'top') =>
  cellOf(list, item).getBoundingClientRect()[side] - list.getBoundingClientRect()[side];
const rowAt = (list, y) => {
  const { left, top } = list.getBoundingClientRect();
  return document.elementFromPoint(left + 5, top + y).textContent;
};
const press = (key, init) =>
  document.activeElement.dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, composed: true, ...init }),
  );
const focusedText = () => document.activeElement.textContent;

function listOf(items, options, html = `<ul style="${BOX}"></ul>`) {
  const list = mount(html);
  const rows = rx(list).items({ ...TEXT_ROWS, ...options });
  return { list, rows, model: bind(rows, items) };
}

async function scroll(scroller, top) {
  scroller.scrollTop = top;
  await nextFrame();
}

describe('the place of the reader', () => {
  test('stays with no help from the browser, through updates and through rows that grow', async () => {
    const { list, rows, model } = listOf(range(1000), UNEVEN, `<ul style="${BOX}; overflow-anchor: none"></ul>`);
    rows.scrollTo({ index: 500 });
    for (const count of range(30)) model.update((items) => [-1 - count, ...items]);
    await nextFrame();
    cellOf(list, 499).style.height = '300px';
    await nextFrame();
    expect(edgeOf(list, 500)).toBe(0);
    await scroll(list, list.scrollTop - 100);
    expect(edgeOf(list, 500)).toBe(100);
  });

  test('does not drift with rows of a fractional height', () => {
    const { list, rows, model } = listOf(range(1000), { virtual: { rowHeight: 33.3 } });
    rows.scrollTo({ index: 500 });
    for (const count of range(40)) model.update((items) => [-1 - count, ...items]);
    expect(Math.abs(edgeOf(list, 500))).toBeLessThan(1);
  });

  test('stays through an update that comes before the scroll event, or while the list is hidden', async () => {
    const { list, model } = listOf(range(1000), { virtual: FIXED });
    list.scrollTop = 10_000;
    model.update((items) => [-1, -2, ...items]);
    expect(rowAt(list, 5)).toBe('500');
    list.hidden = true;
    model.update((items) => [-3, ...items]);
    await nextFrame();
    list.hidden = false;
    await expect.poll(() => rowAt(list, 5)).toBe('500');
  });

  test('does not follow a row that moves away, nor a sort', async () => {
    const { list, model } = listOf(range(1000), { virtual: FIXED });
    await scroll(list, 2000);
    model.update((items) => [100, ...items.toSpliced(100, 1)]);
    expect(edgeOf(list, 101)).toBe(20);
    model.update((items) => items.toReversed());
    expect(list.scrollTop).toBe(2000);
  });

  test('stays in a list too tall for the browser', async () => {
    const { list, rows, model } = listOf(range(1_000_000), { ...UNEVEN, virtual: { estimatedRowHeight: 50 } });
    rows.scrollTo({ index: 300_000 });
    model.update((items) => [-1, -2].concat(items));
    await nextFrame();
    expect(Math.abs(edgeOf(list, 300_000))).toBeLessThan(1);
    rows.scrollTo({ index: 900_002 });
    expect(Math.abs(edgeOf(list, 900_000))).toBeLessThan(1);
    await scroll(list, 1e9);
    expect(Math.abs(edgeOf(list, 999_999, 'bottom'))).toBeLessThan(2);
  });

  test.each([
    ['top', 0, 0],
    ['bottom', 1e9, 999],
    // How frames fall can stop a smooth scroll short, as the manual says. Without the list's care it always stops short.
  ])(
    'is the very %s after a smooth scroll there, past rows that are not yet measured',
    { retry: 5 },
    async (side, top, item) => {
      const { list, rows } = listOf(range(1000), UNEVEN);
      rows.scrollTo({ index: side === 'top' ? 100 : 900 });
      await nextFrame();
      list.scrollTo({ top, behavior: 'smooth' });
      await expect.poll(() => edgeOf(list, item, side), { timeout: 5000 }).toBe(0);
    },
  );

  test('is not corrected while a smooth scroll outruns the rows, since that would stop it', async () => {
    const { list, rows } = listOf(range(1000), UNEVEN, `<ul style="${BOX}; overflow-anchor: none"></ul>`);
    // Steps with no `scrollend` between them are the frames of one scroll.
    list.parentNode.addEventListener('scrollend', (event) => event.stopPropagation(), true);
    rows.scrollTo({ index: 300 });
    await nextFrame();
    await nextFrame();
    const start = list.scrollTop;
    for (const step of [1, -251, -250, -250]) {
      list.scrollTop += step;
      await new Promise(requestAnimationFrame);
    }
    expect(list.scrollTop).toBe(start - 750);
  });

  test('is the very bottom after the End key in a scroller that has the focus', async () => {
    const { list } = listOf(range(2000), UNEVEN, `<ul style="${BOX}" tabindex="0"></ul>`);
    list.focus();
    await userEvent.keyboard('{End}');
    await expect.poll(() => cellOf(list, 1999) && edgeOf(list, 1999, 'bottom'), { timeout: 10_000 }).toBe(0);
  });

  test('is found again when the list moves to another scroller', async () => {
    const stage = mount(`<div><div style="${BOX}"><ul></ul></div><div style="${BOX}"></div></div>`);
    const list = stage.querySelector('ul');
    bindItems(list, range(1000), { virtual: FIXED });
    list.style.cssText += 'margin: 0; padding: 0';
    await scroll(stage.firstChild, 4000);
    stage.lastChild.append(list);
    await expect.poll(() => rowAt(stage.lastChild, 5)).toBe('0');
    await scroll(stage.lastChild, 8000);
    expect(rowAt(stage.lastChild, 5)).toBe('400');
  });

  test('is exact for rows that get their content a moment late, and few of them are made', async () => {
    const configure = vi.fn((cell, item) => queueMicrotask(() => UNEVEN.configure(cell, item)));
    const { list, rows } = listOf(range(100_000), { ...UNEVEN, configure, template: template('<div></div>') });
    await nextFrame();
    rows.scrollTo({ index: 5000, align: 'end' });
    await expect.poll(() => edgeOf(list, 5000, 'bottom')).toBe(0);
    expect(configure.mock.calls.length).toBeLessThan(100);
  });
});

describe('a chat', () => {
  const CHAT = { ...UNEVEN, virtual: { estimatedRowHeight: 30, anchor: 'end' } };

  test('starts at its end, and stays there as rows arrive, rows grow and the view shrinks', async () => {
    const { list, model } = listOf([], CHAT);
    model.accept(range(500));
    expect(edgeOf(list, 499, 'bottom')).toBe(0);
    model.accept(range(540));
    expect(edgeOf(list, 539, 'bottom')).toBe(0);
    cellOf(list, 539).style.height = '150px';
    list.style.height = '170px';
    await nextFrame();
    expect(edgeOf(list, 539, 'bottom')).toBe(0);
  });

  test('leaves a reader who has scrolled away, even at the very top, until they come back', async () => {
    const { list, model } = listOf(range(500), CHAT);
    await scroll(list, list.scrollTop - 10);
    model.accept(range(501));
    expect(edgeOf(list, 499, 'bottom')).toBe(10);
    await scroll(list, 0);
    model.update((items) => [-3, -2, -1, ...items]);
    expect(edgeOf(list, 0)).toBe(0);
    await scroll(list, 1e9);
    model.update((items) => [...items, 501]);
    expect(edgeOf(list, 501, 'bottom')).toBe(0);
  });

  test.each(['itself', 'host'])('stays at its end when %s is moved, which resets the scrolling', async (moved) => {
    const { list } = listOf(range(500), { ...UNEVEN, virtual: { estimatedRowHeight: 30, anchor: 'end' } });
    const host = mount('<div></div>');
    host.attachShadow({ mode: 'open' }).append(list);
    await nextFrame();
    await nextFrame();
    mount('<div></div>').append(moved === 'host' ? host : list);
    await expect.poll(() => cellOf(list, 499) && edgeOf(list, 499, 'bottom')).toBe(0);
  });

  test('may be bound off the page, and never scrolls the page while it is short', async () => {
    const list = Object.assign(document.createElement('ul'), { style: BOX });
    const model = bindItems(list, [1], CHAT);
    mount('<div style="padding-top: 3000px"></div>').append(list);
    await nextFrame();
    model.accept([1, 2]);
    model.accept(range(50));
    expect([scrollY, edgeOf(list, 49, 'bottom')]).toEqual([0, 0]);
  });
});

describe('scrollTo', () => {
  test.each([
    ['a plain', { ...UNEVEN, virtual: undefined }],
    ['a measured', UNEVEN],
  ])('is exact in %s list', (_, options) => {
    const { list, rows } = listOf(range(1000), options);
    rows.scrollTo({ index: 700 });
    expect(edgeOf(list, 700)).toBe(0);
    rows.scrollTo({ key: 300, align: 'end' });
    rows.scrollTo({ key: 299, align: 'nearest' });
    expect(edgeOf(list, 300, 'bottom')).toBe(0);
    rows.scrollTo({ index: 900, align: 'center' });
    expect(Math.abs(edgeOf(list, 900) + edgeOf(list, 900, 'bottom'))).toBeLessThanOrEqual(1);
    rows.scrollTo({ index: 20, align: 'nearest' });
    expect(edgeOf(list, 20)).toBe(0);
  });

  test('waits for rows, and may be called while they are announced', () => {
    const { list, rows, model } = listOf([], UNEVEN);
    rows.scrollTo({ index: 70 });
    model.accept(range(100));
    expect(edgeOf(list, 70)).toBe(0);
    kept(rx(list).rendered.subscribe(() => rows.scrollTo({ key: 150 })));
    model.accept(range(200));
    expect(edgeOf(list, 150)).toBe(0);
  });

  test.each([
    [{ index: 3 }, 'index must be less than 3'],
    [{ index: -1 }, 'index must be a whole number'],
    [{ key: 'x' }, "no item has the key 'x'"],
    [{}, 'either an index or a key'],
    [{ index: 0, align: 'top' }, 'align must be'],
  ])('refuses %o', (target, message) => {
    expect(() => listOf(range(3)).rows.scrollTo(target)).toThrow(message);
  });
});

describe.each([
  ['plain', undefined],
  ['virtual', FIXED],
])('sticky headers in a %s list', (_, virtual) => {
  test('stay in view, are pushed out by the next, and cover no row that is scrolled to', async () => {
    const list = mount(`<div style="${BOX}"></div>`);
    const row = { template: template('<div style="height: 20px; background: white"></div>') };
    const header = { ...TEXT_SECTIONS.header, ...row };
    const rows = rx(list).sections({ ...TEXT_ROWS, ...row, header, virtual, stickyHeaders: true });
    bind(
      rows,
      range(9).map((index) => ({ name: `S${index}`, items: range(99).map((each) => index * 99 + each) })),
    );
    await scroll(list, 5000);
    expect([rowAt(list, 5), rowAt(list, 25)]).toEqual(['S2', '248']);
    await scroll(list, 5995);
    expect([edgeOf(list, 'S2'), edgeOf(list, 'S3')]).toEqual([-15, 5]);
    rows.scrollTo({ index: 150 });
    await nextFrame();
    expect([rowAt(list, 5), edgeOf(list, 150)]).toEqual(['S1', 20]);
  });
});

describe('a virtual list', () => {
  test('leaves its other children alone, before the rows and after them', async () => {
    const { list, model } = listOf(
      range(1000),
      { virtual: FIXED },
      `<ul style="${BOX}"><li style="line-height: 70px">head</li></ul>`,
    );
    list.insertAdjacentHTML('beforeend', '<li style="line-height: 50px">foot</li>');
    await scroll(list, 4070);
    expect([rowAt(list, 5), edgeOf(list, 'head'), edgeOf(list, 'foot')]).toEqual(['200', -4070, 16_000]);
    expect(list.scrollHeight).toBe(20_120);
    model.accept([]);
    model.accept([1]);
    expect(texts(list)).toEqual(['head', '1', 'foot']);
  });

  test('numbers its rows as the whole list would', async () => {
    const { list, model } = listOf(range(1000), { virtual: FIXED }, `<ol start="10" style="${BOX}"></ol>`);
    await scroll(list, 4840);
    const labels = () => ['value', 'aria-posinset', 'aria-setsize'].map((name) => cellOf(list, 242).getAttribute(name));
    expect(labels()).toEqual(['252', '243', '1000']);
    model.update((items) => [-1, ...items]);
    expect(labels()).toEqual(['253', '244', '1001']);
  });

  test('counts the other rows of its table, and labels nothing that has no such role', () => {
    const table = mount(`<table><thead><tr><th></th></tr></thead><tbody></tbody></table>`);
    bindItems(table.tBodies[0], range(1000), { virtual: FIXED, template: template('<tr></tr>') });
    expect([table.ariaRowCount, table.rows[1].ariaRowIndex, table.rows[1].ariaPosInSet]).toEqual(['1001', '2', null]);
    const { list } = listOf(range(9), { virtual: FIXED, template: template('<div></div>') }, '<div></div>');
    expect(list.querySelector('[aria-posinset], [aria-rowindex]')).toBeNull();
  });

  test.each([
    ['display: flex; flex-direction: column-reverse', 'flex-direction: column-reverse'],
    ['display: flex', 'flex-direction: row'],
    ['display: grid; grid-template-columns: 1fr 1fr', 'virtual.columns'],
    ['writing-mode: vertical-rl', 'writing-mode: vertical-rl'],
  ])('reports, once, that it cannot work with %s', async (style, cause) => {
    const { list } = listOf(range(1000), { virtual: FIXED }, `<ul style="${BOX}; ${style}"></ul>`);
    await scroll(list, 300);
    expect(messages()).toEqual([expect.stringContaining(cause)]);
  });

  test.each([
    [{ estimatedRowHeight: 0 }, 'virtual.estimatedRowHeight must be'],
    [{ rowHeight: 9, estimatedRowHeight: 9 }, 'given both'],
    [{ rowHeight: 9, columns: 1.5 }, 'virtual.columns must be'],
    [{ rowHeight: 9, anchor: 'bottom' }, 'virtual.anchor must be'],
  ])('refuses %o', (virtual, message) => {
    expect(() => listOf([], { virtual })).toThrow(message);
  });
});

describe('rows', () => {
  test('in the wrong namespace are reported, once', () => {
    listOf([1, 2], { template: template('<circle r="4"></circle>') }, '<svg></svg>');
    expect(messages()).toEqual([expect.stringMatching(/<circle> cannot show in <svg>.*namespace/)]);
  });

  test('are placed when new and when their index or the count changes, without being configured', () => {
    const log = [];
    const place = (cell, index, count) => log.push(`${cell.textContent} ${index}/${count}`);
    const configure = vi.fn(TEXT_ROWS.configure);
    const { model } = listOf([...'abc'], { place, configure });
    model.accept([...'bac']);
    model.accept([...'ba']);
    expect(log).toEqual(['a 0/3', 'b 1/3', 'c 2/3', 'b 0/3', 'a 1/3', 'b 0/2', 'a 1/2']);
    expect(configure).toHaveBeenCalledTimes(3);
  });

  test.each([undefined, FIXED])('that are made anew keep the focus and the click (virtual: %o)', (virtual) => {
    const { list, rows, model } = listOf(['a', 'b'], {
      virtual,
      key: (item) => item[0],
      cellType: (item) => item.length,
      configure(cell, item) {
        cell.innerHTML = `<span>${item}</span><input>`;
        cell.onclick = () => model.accept(['a', `${item}!`]);
      },
    });
    list.lastChild.lastChild.focus();
    model.accept(['a', 'b!']);
    expect(document.activeElement).toBe(list.lastChild.lastChild);

    const selected = record(rows.modelSelected);
    list.lastChild.click();
    expect(selected).toEqual(['b!!']);
    expect(document.activeElement).toBe(list.lastChild);

    kept(rx(list).willDisplayCell.subscribe(({ cell }) => cell.lastChild.focus()));
    model.accept(['a', 'b']);
    expect(document.activeElement).toBe(list.lastChild.lastChild);
  });

  test('are made anew when their type changes', () => {
    const options = {
      key: (item) => item[0],
      cellType: (item) => item[1],
      template: (tag) => document.createElement(tag),
    };
    const { list, model } = listOf(['1b', '2i'], options);
    const [first] = list.children;
    model.accept(['2u', '1b!']);
    expect([list.innerHTML, list.lastChild]).toEqual(['<u>2u</u><b>1b!</b>', first]);
  });
});

describe('animation', () => {
  const finish = async () => {
    for (const animation of document.getAnimations()) animation.finish();
    await nextFrame();
  };

  test.each([undefined, FIXED])('slides and fades, and may be interrupted (virtual: %o)', async (virtual) => {
    const { list, model } = listOf([...'abc'], { virtual, animate: { duration: 1e6 } });
    const selected = record(rx(list).modelSelected);
    const places = () => [...'abc'].map((item) => Math.round(edgeOf(list, item)));
    const before = places();
    const a = list.firstChild;
    expect(document.getAnimations()).toEqual([]);
    model.accept([...'cbd']);
    a.click();
    expect([places(), a.inert, selected]).toEqual([before, true, []]);
    expect(getComputedStyle(cellOf(list, 'd')).opacity).toBe('0');

    for (const animation of document.getAnimations()) animation.currentTime = 3e5;
    const midway = places();
    model.accept([...'bcd']);
    expect(places()).toEqual(midway);
    await finish();
    expect([texts(list), edgeOf(list, 'b'), list.style.position]).toEqual([[...'bcd'], 0, '']);
  });

  test('passes the focus on from a leaving row, and leaves nothing when disposed', () => {
    const list = mount();
    const model = new BehaviorRelay([...'abc']);
    const binding = model.bindTo(rx(list).items({ ...TEXT_ROWS, animate: true }));
    kept(rx(list).itemDeleted.subscribe((index) => model.update((items) => items.toSpliced(index, 1))));
    list.firstChild.focus();
    press('Delete');
    expect(focusedText()).toBe('b');
    binding.dispose();
    expect([texts(list), document.getAnimations()]).toEqual([['b', 'c'], []]);
  });

  test('is off for those who ask for less motion', () => {
    const query = vi.spyOn(window, 'matchMedia').mockImplementation((text) => ({ matches: text.includes('reduce') }));
    onTestFinished(() => query.mockRestore());
    const { list, model } = listOf([...'ab'], { animate: true });
    model.accept([...'bc']);
    expect([texts(list), document.getAnimations()]).toEqual([[...'bc'], []]);
  });
});

describe('whose event it is', () => {
  const withParts = (html) => ({ template: template(`<li>${html}</li>`), configure() {} });

  test.each(['open', 'closed'])('a list in a row, in a shadow root that is %s, keeps its deletions', (mode) => {
    const { list } = listOf(['outer'], withParts('<div></div>'));
    const inner = list.querySelector('div').attachShadow({ mode }).appendChild(document.createElement('ul'));
    const model = bindItems(inner, [...'ab'], withParts('<i data-delete></i>'));
    kept(rx(inner).itemDeleted.subscribe((index) => model.update((items) => items.toSpliced(index, 1))));
    const heard = [record(rx(list).itemDeleted), record(rx(list).itemSelected)];
    inner.querySelector('i').click();
    inner.firstChild.focus();
    inner.firstChild.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Delete', bubbles: true, composed: true, cancelable: true }),
    );
    expect([model.value, heard]).toEqual([[], [[], []]]);
  });

  test('a list in a row that nobody listens to passes on a selection, but never a deletion', () => {
    const { list } = listOf(['outer'], withParts('<ul></ul>'));
    bindItems(list.querySelector('ul'), ['a'], withParts('<b></b><i data-delete></i>'));
    const heard = [record(rx(list).itemDeleted), record(rx(list).itemSelected)];
    for (const part of list.querySelectorAll('b, i')) part.click();
    expect(heard).toEqual([[], [0]]);
  });

  test('a click on a child that the row replaces still selects', () => {
    const { list } = listOf(['a'], withParts('<b></b>'));
    kept(rx(list.firstChild).tap.subscribe(() => list.firstChild.replaceChildren()));
    const selected = record(rx(list).itemSelected);
    list.querySelector('b').click();
    expect(selected).toEqual([0]);
  });

  test('a widget keeps its click, and other roles do not', () => {
    const roles = ['checkbox', 'switch', 'slider', 'menuitemradio', 'link', 'img', 'gridcell'];
    const { list } = listOf(roles, { configure: (cell, role) => (cell.innerHTML = `<b role="${role}"><i></i></b>`) });
    const selected = record(rx(list).modelSelected);
    for (const part of list.querySelectorAll('i')) part.click();
    expect(selected).toEqual(['img', 'gridcell']);
  });

  test.each([
    ['a disabled button', '<li><button data-delete disabled></button></li>', {}, [1, 0, 1]],
    ['an aria-disabled button', '<li><b data-delete aria-disabled="true"></b></li>', {}, [1, 0, 1]],
    ['a disabled row', '<li aria-disabled="true"><b data-delete></b></li>', {}, [0, 0, 0]],
    ['canSelect', '<li><b data-delete></b></li>', { canSelect: (item) => item !== 'a' }, [0, 2, 1]],
    ['canDelete', '<li><b data-delete></b></li>', { canDelete: (item) => item !== 'a' }, [1, 0, 1]],
    ['canMove', '<li><b data-delete></b></li>', { canMove: (item) => item !== 'a' }, [1, 2, 0]],
  ])('%s forbids what it should', (_, html, options, counts) => {
    const { list } = listOf([...'ab'], { template: template(html), configure() {}, ...options });
    const heard = [rx(list).itemSelected, rx(list).itemDeleted, rx(list).itemMoved].map(record);
    list.firstChild.click();
    list.firstChild.firstChild.click();
    list.firstChild.focus();
    press('Backspace');
    press('ArrowDown', { altKey: true });
    expect(heard.map(({ length }) => length)).toEqual(counts);
  });
});

describe('the keyboard', () => {
  function afterField(items, options) {
    const stage = mount(`<div><input><div style="${BOX}"></div></div>`);
    bindItems(stage.lastChild, items, options);
    record(rx(stage.lastChild).itemSelected);
    stage.firstChild.focus();
    return stage.lastChild;
  }

  test('passes over rows that are hidden or disabled', async () => {
    const list = afterField([...'abcde'], { template: template('<button></button>') });
    list.children[0].hidden = list.children[2].disabled = true;
    await userEvent.keyboard('{Tab}');
    expect(focusedText()).toBe('b');
    press('ArrowDown');
    expect(focusedText()).toBe('d');
  });

  test.each(['', '<button></button>'])('enters a scrolled list at the first row in view (%s)', async (html) => {
    const configure = (cell, item) => cell.append(item);
    const list = afterField(range(1000), { virtual: FIXED, template: template(`<div>${html}</div>`), configure });
    await scroll(list, 4000);
    await userEvent.keyboard('{Tab}');
    expect([document.activeElement, list.scrollTop]).toEqual([cellOf(list, 200), 4000]);
  });

  test.each([undefined, FIXED])('moves by pages (virtual: %o)', (virtual) => {
    const list = afterField(range(25), { virtual, template: template('<div style="height: 20px"></div>') });
    list.firstChild.focus();
    const trail = ['PageDown', 'PageDown', 'PageDown', 'PageDown', 'PageUp'].map(
      (key) => [press(key), focusedText()][1],
    );
    expect(trail).toEqual(['10', '20', '24', '24', '14']);
  });

  test('moves in both directions in a grid', () => {
    const list = afterField(range(1000), { virtual: { rowHeight: 50, columns: 3 } });
    list.firstChild.focus();
    const keys = ['ArrowRight', 'ArrowDown', 'PageDown', 'ArrowLeft', 'End', 'ArrowUp'];
    expect(keys.map((key) => [press(key), focusedText()][1])).toEqual(['1', '4', '16', '15', '999', '996']);
  });
});

describe('a drag in a virtual list', () => {
  function lift() {
    const { list } = listOf(range(1000), { virtual: FIXED });
    const moves = record(rx(list).itemMoved);
    const { left, top } = list.getBoundingClientRect();
    const point = (type, y) =>
      list.ownerDocument
        .elementFromPoint(left + 5, top + Math.min(y, 199))
        .dispatchEvent(new PointerEvent(type, { bubbles: true, isPrimary: true, clientX: left + 5, clientY: top + y }));
    point('pointerdown', 30);
    point('pointermove', 90);
    return { list, moves, point };
  }

  test('lands where the pointer is after a scroll', async () => {
    const { list, moves, point } = lift();
    await scroll(list, 2000);
    point('pointerup', 90);
    expect(moves).toEqual([{ sourceIndex: 1, destinationIndex: 104 }]);
  });

  test('keeps scrolling while held at the edge', async () => {
    const { list, moves, point } = lift();
    point('pointermove', 240);
    await expect.poll(() => list.scrollTop, { timeout: 30_000 }).toBeGreaterThan(600);
    point('pointerup', 240);
    expect(moves).toEqual([{ sourceIndex: 1, destinationIndex: Number(rowAt(list, 199)) }]);
  });
});
