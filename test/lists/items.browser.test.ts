import { DisposeBag, Observable, PublishSubject, Single } from 'elver';
import { rx } from 'elver/web';
import { describe, expect, test } from 'vitest';
import { takeReported } from '../support/reported.js';
import { bind, bindItems, kept, mount, record, TEXT_ROWS, TEXT_SECTIONS, template, texts } from './support.js';

const messages = () => takeReported().map((error) => error.message);

/** Options whose rows log each run of `configure`, and each emptying of their bag. */
function logging(log) {
  return {
    ...TEXT_ROWS,
    key: (item) => item[0],
    configure(cell, item, bag) {
      cell.textContent = item;
      log.push(`+${item}`);
      bag.insert(() => log.push(`-${item}`));
    },
  };
}

describe('rows', () => {
  test('come from a <template>, and show text as text', () => {
    const list = mount();
    bindItems(list, ['<b>'], { template: template('\n <li class="row"></li>\n') });
    expect(list.innerHTML).toBe('<li class="row">&lt;b&gt;</li>');
  });

  test('may come from a function that returns a fragment', () => {
    const list = mount();
    bindItems(list, ['a'], { template: () => template(' <li></li> ').content });
    expect(list.innerHTML).toBe('<li>a</li>');
  });

  test('are configured when new or changed, after their bag is emptied', () => {
    const log = [];
    const model = bindItems(mount(), ['a1', 'b1', 'c1'], logging(log));
    model.accept(['b2', 'a1']);
    expect(log).toEqual(['+a1', '+b1', '+c1', '-c1', '-b1', '+b2']);
  });

  test('are not configured for an equal item', () => {
    const log = [];
    const equals = (shown, next) => shown.toLowerCase() === next.toLowerCase();
    bindItems(mount(), ['ax'], { ...logging(log), equals }).accept(['aX']);
    expect(log).toEqual(['+ax']);
  });

  test('have one handler, however often they are configured', () => {
    const list = mount();
    const taps = [];
    const configure = (cell, item, bag) => bag.insert(rx(cell).tap.subscribe(() => taps.push(item)));
    const model = bindItems(list, [1], { key: () => 'only', configure });
    model.accept([2]);
    model.accept([3]);
    list.firstChild.click();
    expect(taps).toEqual([3]);
  });

  test('are reused by position without a key', () => {
    const list = mount();
    const model = bindItems(list, ['a', 'a', 'c'], { key: undefined });
    const cells = [...list.children];
    model.accept(['c', 'b']);
    expect(texts(list)).toEqual(['c', 'b']);
    expect([...list.children].map((cell) => cells.indexOf(cell))).toEqual([0, 1]);
  });

  test('may show undefined, null and NaN', () => {
    const list = mount();
    const configure = (cell, item) => cell.append(String(item));
    bindItems(list, [undefined, null, NaN], { configure }).accept([NaN, undefined, null]);
    expect(texts(list)).toEqual(['NaN', 'undefined', 'null']);
  });

  test('follow an array that is changed in place and sent again', () => {
    const list = mount();
    const items = ['a', 'b'];
    const model = bindItems(list, items);
    items.reverse().push('c');
    model.accept(items);
    expect(texts(list)).toEqual(['b', 'a', 'c']);
  });

  test('leave other children where they are', () => {
    const list = mount('<ul><li>head</li></ul>');
    const model = bindItems(list, ['a', 'b']);
    list.insertAdjacentHTML('beforeend', '<li>foot</li>');
    model.accept(['b', 'a', 'c']);
    expect(texts(list)).toEqual(['head', 'b', 'a', 'c', 'foot']);
    model.accept([]);
    expect(texts(list)).toEqual(['head', 'foot']);
    model.accept(['d']);
    expect(texts(list)).toEqual(['head', 'd', 'foot']);
  });

  test('come back if other code has removed them', () => {
    const list = mount();
    const model = bindItems(list, ['a', 'b', 'c']);
    list.replaceChildren();
    model.accept(['a', 'x', 'b', 'c']);
    expect(texts(list)).toEqual(['a', 'x', 'b', 'c']);
  });

  test('are announced by willDisplayCell and rendered', () => {
    const list = mount();
    const displayed = record(rx(list).willDisplayCell.map(({ cell, index, item }) => [cell.textContent, index, item]));
    const rendered = record(rx(list).rendered.map(() => list.textContent));
    bindItems(list, ['a']).accept(['a', 'b']);
    expect(displayed).toEqual([
      ['a', 0, 'a'],
      ['b', 1, 'b'],
    ]);
    expect(rendered).toEqual(['a', 'ab']);
  });
});

describe('faults', () => {
  test('a duplicate key is reported with both places, and every row is rendered', () => {
    const list = mount();
    const model = bindItems(list, ['a1', 'b', 'a2', 'a3'], { key: (item) => item[0] });
    expect(messages()).toEqual(["items: duplicate key 'a' at index 0 and at index 2"]);
    const cells = [...list.children];
    model.accept(['b', 'a1', 'a2', 'a3']);
    expect(messages()).toEqual(["items: duplicate key 'a' at index 1 and at index 2"]);
    expect([...list.children].map((cell) => cells.indexOf(cell))).toEqual([1, 0, 2, 3]);
    model.accept(['a2', 'c']);
    expect(texts(list)).toEqual(['a2', 'c']);
  });

  test('a throwing configure spoils only its row, which is tried again', () => {
    const list = mount();
    let isBroken = true;
    const configure = (cell, item) => {
      if (item === 'b' && isBroken) throw new Error('broken');
      cell.textContent = item;
    };
    const model = bindItems(list, ['a', 'b', 'c'], { configure });
    expect([texts(list), messages()]).toEqual([['a', '', 'c'], ['broken']]);
    isBroken = false;
    model.accept(['a', 'b', 'c']);
    expect(texts(list)).toEqual(['a', 'b', 'c']);
  });

  test('a throwing key or template costs only its row', () => {
    const list = mount();
    const cells = [document.createElement('li'), null, document.createElement('li')];
    bindItems(list, ['a', null, 'b', 'c'], { key: (item) => item.at(0), template: () => cells.shift() });
    expect(texts(list)).toEqual(['a', 'c']);
    expect(messages()).toEqual([expect.any(String), 'items: the result of template must be one element, but is null']);
  });

  test('an element that is no array is reported, and the binding goes on', () => {
    const list = mount();
    const model = bindItems(list, ['a']);
    model.accept(null);
    expect([texts(list), messages()]).toEqual([['a'], ['items: each element must be an array, but is null']]);
    model.accept(['b']);
    expect(texts(list)).toEqual(['b']);
  });

  test.each([
    [{ template: undefined }, /items: template must be/],
    [{ template: template('<li></li><li></li>') }, /exactly one element/],
    [{ key: 'id' }, /items: key must be a function/],
    [{ configure: 1 }, /items: configure must be a function/],
    [{ virtual: { rowHeight: 0 } }, /items: virtual.rowHeight must be/],
    [{ virtual: true }, /items: virtual.rowHeight must be/],
  ])('bad options throw at the call: %o', (options, message) => {
    expect(() => rx(mount()).items({ ...TEXT_ROWS, ...options })).toThrow(message);
  });

  test('an array sent during a render waits its turn', () => {
    const list = mount();
    const configure = (cell, item) => {
      cell.textContent = item;
      if (item === 'a') rows.onNext(['c', 'b']);
    };
    const rows = rx(list).items({ ...TEXT_ROWS, configure });
    bind(rows, ['a', 'b']);
    expect(texts(list)).toEqual(['c', 'b']);
  });
});

describe('the end of a binding', () => {
  test('disposal empties every bag, and leaves the elements', () => {
    const list = mount();
    const log = [];
    const source = new PublishSubject();
    const binding = source.bindTo(rx(list).items(logging(log)));
    source.onNext(['a', 'b']);
    binding.dispose();
    source.onNext(['c']);
    expect(log).toEqual(['+a', '+b', '-a', '-b']);
    expect(texts(list)).toEqual(['a', 'b']);
  });

  test.each([
    ['an Observable', Observable.just(['a'])],
    ['a Single', Single.just(['a'])],
  ])('rows outlast %s that completes, until disposal', (_, source) => {
    const log = [];
    const bag = new DisposeBag();
    source.bindTo(rx(mount()).items(logging(log)), () => {}).disposedBy(bag);
    expect(log).toEqual(['+a']);
    bag.dispose();
    expect(log).toEqual(['+a', '-a']);
  });

  test('rows outlast an error, until the signal aborts', () => {
    const log = [];
    const controller = new AbortController();
    const source = Observable.error(new Error('offline')).startWith(['a']);
    source.subscribe(rx(mount()).items(logging(log)), { signal: controller.signal });
    expect([log, messages()]).toEqual([['+a'], ['offline']]);
    controller.abort();
    expect(log).toEqual(['+a', '-a']);
  });

  test('disposal reaches the rows through mapObserver', () => {
    const log = [];
    const observer = rx(mount())
      .items(logging(log))
      .mapObserver((text) => [...text]);
    Observable.just('a').bindTo(observer).dispose();
    expect(log).toEqual(['+a', '-a']);
  });

  test('disposal from inside configure leaves no bag full', () => {
    const log = [];
    const source = new PublishSubject();
    const options = logging(log);
    const configure = (...row) => [binding.dispose(), options.configure(...row)];
    const binding = source.bindTo(rx(mount()).items({ ...options, configure }));
    source.onNext(['a', 'b']);
    expect(log).toEqual(['+a', '+b', '-a', '-b']);
  });

  test('a new binding replaces the rows of the last', () => {
    const list = mount();
    const log = [];
    bindItems(list, ['a', 'b'], logging(log));
    bindItems(list, ['b'], { template: template('<p></p>') });
    expect(list.innerHTML).toBe('<p>b</p>');
    expect(log).toEqual(['+a', '+b', '-a', '-b']);
  });

  test('a list inside a row keeps its elements when the row is configured again', () => {
    const list = mount();
    const configure = (cell, items, bag) => Observable.just(items).bindTo(rx(cell).items(TEXT_ROWS)).disposedBy(bag);
    const model = bindItems(list, [['a', 'b']], { key: undefined, configure });
    const b = list.firstChild.lastChild;
    model.accept([['b', 'c']]);
    expect(texts(list.firstChild)).toEqual(['b', 'c']);
    expect(list.firstChild.firstChild).toBe(b);
  });
});

describe('sections', () => {
  test('a changed header updates in place', () => {
    const list = mount();
    const model = bind(rx(list).sections(TEXT_SECTIONS), [{ name: 'a', items: ['a'] }]);
    const header = list.firstChild;
    model.accept([{ name: 'a', title: 'First', items: ['a'] }]);
    expect(list.innerHTML).toBe('<h3>First</h3><li>a</li>');
    expect(list.firstChild).toBe(header);
  });

  test('items may be read from anywhere', () => {
    const list = mount();
    bind(rx(list).sections({ ...TEXT_SECTIONS, items: (section) => [...section.name] }), [{ name: 'xy' }]);
    expect(texts(list)).toEqual(['xy', 'x', 'y']);
  });

  test('faults name their section', () => {
    const model = bind(rx(mount()).sections(TEXT_SECTIONS), [
      { name: 'A', items: ['x'] },
      { name: 'B', items: ['y', 'x'] },
    ]);
    model.accept([{ name: 'A' }]);
    expect(messages()).toEqual([
      "sections: duplicate key 'x' at section 0, row 0 and at section 1, row 1",
      'sections: the items of section 0 must be an array, but is undefined',
    ]);
    expect(() => rx(mount()).sections(TEXT_ROWS)).toThrow(/header/);
  });
});

describe('options', () => {
  const shown = (select) => [...select.options].map((option) => `${option.value}:${option.text}`);

  test('have the key as value and the title as text, and start on the first', () => {
    const select = mount('<select></select>');
    const options = rx(select).options({ key: (size) => size, title: (size) => `<${size}>` });
    kept(Observable.just([1, 2]).bindTo(options));
    expect([shown(select), select.value]).toEqual([['1:<1>', '2:<2>'], '1']);
  });

  test('take a value that was bound before they came, and publish the loss of the choice', () => {
    const select = mount('<select></select>');
    bind(rx(select).value, 'b');
    const model = bind(rx(select).options(), ['a', 'b']);
    const values = record(rx(select).value);
    model.accept(['a']);
    expect(values).toEqual(['b', 'a']);
  });

  test('follow a placeholder', () => {
    const select = mount('<select><option value="">Choose</option></select>');
    bind(rx(select).options(), ['a']);
    expect([shown(select), select.value]).toEqual([[':Choose', 'a:a'], '']);
  });
});
