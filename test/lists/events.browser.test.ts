import { Observable } from 'elver';
import { rx } from 'elver/web';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { bind, bindItems, kept, mount, record, TEXT_ROWS, TEXT_SECTIONS, template, texts } from './support.js';

const WITH_CONTROLS = {
  template: template('<li><span></span><input><input type="checkbox"><button data-delete></button></li>'),
  configure(cell, item) {
    cell.firstChild.textContent = item;
  },
};
const focusedText = () => document.activeElement.textContent;

/** A list whose model does what the user asks. */
function editable(options) {
  const list = mount();
  const model = bindItems(list, ['a', 'b', 'c'], options);
  kept(rx(list).itemDeleted.subscribe((index) => model.update((items) => items.toSpliced(index, 1))));
  kept(
    rx(list).itemMoved.subscribe(({ sourceIndex, destinationIndex }) =>
      model.update((items) => items.toSpliced(sourceIndex, 1).toSpliced(destinationIndex, 0, items[sourceIndex])),
    ),
  );
  return list;
}

function point(target, type, over, init = {}) {
  const { left, top, height } = over.getBoundingClientRect();
  const place = { clientX: left + 5, clientY: top + height / 2 };
  target.dispatchEvent(new PointerEvent(type, { bubbles: true, isPrimary: true, ...place, ...init }));
}

describe('selection', () => {
  test('a click gives the current index and item', async () => {
    const list = mount();
    const indexes = record(rx(list).itemSelected);
    const rows = rx(list).items({ ...TEXT_ROWS, key: (item) => item[0] });
    const models = [record(rx(list).modelSelected), record(rows.modelSelected)];
    bind(rows, ['a', 'b']).accept(['b2', 'a']);
    await userEvent.click(list.firstChild);
    expect([indexes, ...models]).toEqual([[0], ['b2'], ['b2']]);
  });

  test('controls in a row keep their clicks and keys', async () => {
    const list = editable(WITH_CONTROLS);
    const selected = record(rx(list).itemSelected);
    await userEvent.click(list.querySelector('[type=checkbox]'));
    await userEvent.click(list.querySelector('input'));
    await userEvent.keyboard('x y{Backspace}{Enter}{ArrowDown}{Home}z');
    expect([selected, texts(list), document.activeElement.value]).toEqual([[], ['a', 'b', 'c'], 'zx ']);
  });

  test.each(['li', 'button'])('rows of <%s> work from the keyboard', async (tag) => {
    const stage = mount('<div><input><div></div></div>');
    bindItems(stage.lastChild, ['a', 'b', 'c', 'd'], { template: () => document.createElement(tag) });
    const selected = record(rx(stage.lastChild).modelSelected);
    stage.lastChild.children[1].hidden = true;
    await userEvent.click(stage.firstChild);
    await userEvent.keyboard('{Tab}{Enter}{ArrowDown} {End}{ArrowDown}{Enter}{ArrowUp}{Enter}{Home}{Enter}');
    expect(selected).toEqual(['a', 'c', 'd', 'c', 'a']);
  });

  test('the list is one Tab stop, and only while an event is wanted', () => {
    const list = mount();
    const model = bindItems(list, ['a', 'b']);
    const stops = () => [...list.children].map((cell) => cell.getAttribute('tabindex'));
    expect(stops()).toEqual([null, null]);
    const subscription = rx(list).itemSelected.subscribe();
    list.lastChild.focus();
    expect(stops()).toEqual(['-1', '0']);
    model.accept(['c', 'a']);
    expect(stops()).toEqual(['0', '-1']);
    subscription.dispose();
    expect(stops()).toEqual([null, null]);
  });

  test('rows taken over from an ended binding can be focused', () => {
    const list = mount();
    Observable.just(['a']).bindTo(rx(list).items(TEXT_ROWS)).dispose();
    record(rx(list).itemSelected);
    bindItems(list, ['a']);
    expect(list.firstChild.tabIndex).toBe(0);
  });

  test('a list inside a row keeps its events', async () => {
    const list = mount();
    const configure = (cell, items, bag) => bag.insert(Observable.just(items).bindTo(rx(cell).items(TEXT_ROWS)));
    bindItems(list, [['a', 'b']], { configure });
    const heard = [list, list.firstChild].map((each) => record(rx(each).itemSelected));
    await userEvent.click(list.firstChild.lastChild);
    expect(heard).toEqual([[], [1]]);
  });
});

describe.each([
  ['keyed', {}],
  ['unkeyed', { key: undefined }],
])('in a %s list', (_, options) => {
  test('Delete and Backspace delete, and the focus passes to a neighbour', async () => {
    const list = editable(options);
    const deleted = record(rx(list).modelDeleted);
    list.children[1].focus();
    await userEvent.keyboard('{Delete}');
    expect(focusedText()).toBe('c');
    await userEvent.keyboard('{Backspace}');
    expect([focusedText(), texts(list), deleted]).toEqual(['a', ['a'], ['b', 'c']]);
  });

  test('Alt and an arrow move a row, with its focus, as far as the ends', async () => {
    const list = editable(options);
    list.firstChild.focus();
    await userEvent.keyboard('{Alt>}{ArrowUp}{ArrowDown}{ArrowDown}{ArrowDown}{/Alt}');
    expect([focusedText(), texts(list)]).toEqual(['a', ['b', 'c', 'a']]);
  });
});

test('a Delete key held down deletes one row', () => {
  const list = editable();
  list.firstChild.focus();
  for (const repeat of [false, true, true]) {
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Delete', repeat, bubbles: true }));
  }
  expect(texts(list)).toEqual(['b', 'c']);
});

describe('pointer', () => {
  test('a click on [data-delete] deletes', async () => {
    const list = editable(WITH_CONTROLS);
    await userEvent.click(list.children[1].lastChild);
    expect(texts(list)).toEqual(['a', 'c']);
  });

  test('a drag moves a row, selects nothing and leaves no mark', async () => {
    const list = editable();
    const selected = record(rx(list).itemSelected);
    await userEvent.dragAndDrop(list.firstChild, list.lastChild);
    expect([texts(list), selected]).toEqual([['b', 'c', 'a'], []]);
    expect(list.querySelector('[data-drop], [data-dragging]')).toBeNull();
    expect(document.getAnimations()).toEqual([]);
  });

  test('Escape cancels a drag', async () => {
    const list = editable();
    const [a, , c] = list.children;
    point(c, 'pointerdown', c);
    point(c, 'pointermove', a);
    expect([c.hasAttribute('data-dragging'), a.dataset.drop]).toEqual([true, 'before']);
    await userEvent.keyboard('{Escape}');
    point(c, 'pointerup', a);
    expect([texts(list), a.dataset.drop]).toEqual([['a', 'b', 'c'], undefined]);
  });

  test('a finger drags only by the handle', () => {
    const list = editable({ ...WITH_CONTROLS, template: template('<li><span data-drag-handle></span></li>') });
    const drag = (part) => {
      point(part, 'pointerdown', part, { pointerType: 'touch' });
      for (const type of ['pointermove', 'pointerup']) point(part, type, list.children[1], { pointerType: 'touch' });
      return texts(list);
    };
    expect(drag(list.firstChild)).toEqual(['a', 'b', 'c']);
    expect(drag(list.firstChild.firstChild)).toEqual(['b', 'a', 'c']);
  });
});

describe('sections', () => {
  const SECTIONS = [
    { name: 'A', items: ['a1', 'a2'] },
    { name: 'B', items: [] },
    { name: 'C', items: ['c1'] },
  ];

  test('headers are passed over, and indexes count the items of all sections', async () => {
    const list = mount();
    bind(rx(list).sections(TEXT_SECTIONS), SECTIONS);
    const selected = record(rx(list).itemSelected);
    await userEvent.click(list.firstChild);
    await userEvent.click(list.children[2]);
    await userEvent.keyboard('{ArrowDown}{Enter}{Home}{Enter}');
    expect(selected).toEqual([1, 2, 0]);
  });

  test('a row moves through every place, empty sections too', async () => {
    const list = mount();
    const model = bind(rx(list).sections(TEXT_SECTIONS), SECTIONS);
    const trail = [];
    const move = ({ sourcePath: from, destinationPath: to, sourceIndex, destinationIndex }) => {
      const sections = structuredClone(model.value);
      sections[to.section].items.splice(to.row, 0, ...sections[from.section].items.splice(from.row, 1));
      model.accept(sections);
      trail.push(`${sourceIndex}>${destinationIndex} ${to.section}.${to.row}`);
    };
    kept(rx(list).itemMoved.subscribe(move));
    list.children[1].focus();
    await userEvent.keyboard(`{Alt>}${'{ArrowDown}'.repeat(5)}{/Alt}`);
    expect(trail.splice(0)).toEqual(['0>1 0.1', '1>1 1.0', '1>1 2.0', '1>2 2.1']);
    await userEvent.keyboard(`{Alt>}${'{ArrowUp}'.repeat(5)}{/Alt}`);
    expect(trail).toEqual(['2>1 2.0', '1>1 1.0', '1>1 0.1', '1>0 0.0']);
  });
});
