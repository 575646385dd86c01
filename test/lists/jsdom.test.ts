import { BehaviorRelay } from 'elver';
import { rx } from 'elver/web';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { kept, range, texts } from './support.js';

// No global is set, so the lists must find everything through their container.
const { window } = new JSDOM();
const { document } = window;

function listOf(items, options = {}) {
  const list = document.createElement('ul');
  document.body.replaceChildren(list);
  const rows = rx(list).items({
    key: (item) => item,
    template: () => document.createElement('li'),
    configure: (cell, item) => (cell.textContent = item),
    ...options,
  });
  const model = new BehaviorRelay(items);
  kept(model.bindTo(rows));
  kept(rows.modelDeleted.subscribe((item) => model.update((all) => all.filter((each) => each !== item))));
  return { list, rows, model };
}

function press(key) {
  document.activeElement.dispatchEvent(new window.KeyboardEvent('keydown', { key, bubbles: true }));
  return document.activeElement.textContent;
}

test('the row with the focus can move', () => {
  const { list, model } = listOf([...'abc'], { animate: true });
  list.firstChild.focus();
  model.accept([...'bcad']);
  expect([texts(list), document.activeElement.textContent]).toEqual([[...'bcad'], 'a']);
});

test.each([undefined, { rowHeight: 40 }, { estimatedRowHeight: 40 }])('the keys work (virtual: %o)', (virtual) => {
  const { list } = listOf(range(100), { virtual });
  list.children[1].hidden = true;
  list.firstChild.focus();
  expect(['ArrowDown', 'Delete', 'End', 'ArrowUp', 'Home'].map(press)).toEqual(['2', '3', '99', '98', '0']);
  expect(Number(press('PageDown'))).toBeGreaterThan(5);
});

test('a virtual list renders its first screenful, and what it is scrolled to', () => {
  const { list, rows, model } = listOf(range(10_000), { virtual: { rowHeight: 40 } });
  model.update((items) => [-1, ...items]);
  expect(texts(list).slice(0, 2)).toEqual(['-1', '0']);
  expect(list.children.length * 40).toBeGreaterThanOrEqual(window.innerHeight);
  rows.scrollTo({ key: 5000 });
  model.update((items) => items.slice(100));
  expect(texts(list)).toContain('5000');
  expect(list.children.length).toBeLessThan(40);
});

test('a chat renders its last screenful', () => {
  const { list, model } = listOf(range(500), { virtual: { estimatedRowHeight: 40, anchor: 'end' } });
  model.accept(range(600));
  expect(list.lastChild.textContent).toBe('599');
});
