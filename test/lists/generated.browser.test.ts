import { BehaviorRelay } from 'elver';
import { rx } from 'elver/web';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { takeReported } from '../support/reported.js';
import { countMoves, mount, texts } from './support.js';

const RUNS = { seed: 20_240_229, numRuns: 200 };

const EDITS = {
  insert: (items, at, _, fresh) => items.toSpliced(at, 0, fresh),
  remove: (items, at) => items.toSpliced(at, 1),
  change: (items, at) => items.map((item, index) => (index === at ? { ...item, text: `${item.text}'` } : item)),
  move: (items, at, to) => items.toSpliced(at, 1).toSpliced(to, 0, ...items.slice(at, at + 1)),
  reverse: (items, at, to) => items.toSpliced(at, to, ...items.slice(at, at + to).reverse()),
  truncate: (items, at) => items.slice(0, at),
};
const edit = fc.tuple(fc.constantFrom('insert', 'move', ...Object.keys(EDITS)), fc.nat(99), fc.nat(99));
const script = fc.array(fc.array(edit, { maxLength: 6 }), { minLength: 1, maxLength: 12 });

/** Each batch of edits gives one array of lines. A line whose key divides by 4 can serve as a header. */
function* linesOf(size, batches) {
  let keys = 0;
  const fresh = () => ({ key: keys, text: `line ${keys++}` });
  let lines = Array.from({ length: size }, fresh);
  yield lines;
  for (const batch of batches) {
    for (const [name, at, to] of batch) {
      lines = EDITS[name](lines, at % (lines.length + 1), to % (lines.length + 1), fresh());
    }
    yield lines;
  }
}

/** Quadratic and plain, to check the binding's own. */
function longestIncreasingLength(values) {
  const lengths = [];
  for (const value of values) lengths.push(1 + Math.max(0, ...lengths.filter((_, index) => values[index] < value)));
  return Math.max(0, ...lengths);
}

function rowOptions(live) {
  return {
    key: (line) => line.key,
    template: () => document.createElement('li'),
    configure(cell, line, bag) {
      cell.textContent = line.text;
      live.count++;
      bag.insert(() => live.count--);
    },
  };
}

const isHeader = (line) => line.key % 4 === 0;
const SHAPES = {
  items: { observe: (list, row) => rx(list).items(row), visible: (lines) => lines, model: (lines) => lines },
  sections: {
    observe: (list, row) => rx(list).sections({ ...row, header: row }),
    visible: (lines) => (lines.some(isHeader) ? lines.slice(lines.findIndex(isHeader)) : []),
    model(lines) {
      const sections = [];
      for (const line of lines) {
        if (isHeader(line)) sections.push({ ...line, items: [] });
        else sections.at(-1).items.push(line);
      }
      return sections;
    },
  },
};

test.each(Object.keys(SHAPES))('%s: the DOM equals the model, keys keep their nodes, and the fewest move', (name) => {
  const { observe, visible, model } = SHAPES[name];
  const stage = mount('<div></div>');
  const property = fc.property(fc.nat(30), script, fc.boolean(), (size, batches, hasMoveBefore) => {
    const list = document.createElement('ul');
    if (!hasMoveBefore) list.moveBefore = undefined;
    stage.replaceChildren(list);
    const live = { count: 0 };
    const relay = new BehaviorRelay([]);
    const binding = relay.bindTo(observe(list, rowOptions(live)));
    let keys = [];
    for (const all of linesOf(size, batches)) {
      const lines = visible(all);
      const cells = [...list.children];
      const moves = countMoves(list, () => relay.accept(model(lines)));
      const origins = lines.map((line) => keys.indexOf(line.key));
      const survivors = origins.filter((origin) => origin >= 0);

      expect(texts(list)).toEqual(lines.map((line) => line.text));
      expect([...list.children].map((cell) => cells.indexOf(cell))).toEqual(origins);
      expect(moves).toBe(survivors.length - longestIncreasingLength(survivors));
      expect(live.count).toBe(lines.length);
      keys = lines.map((line) => line.key);
    }
    binding.dispose();
    expect(live.count).toBe(0);
  });
  fc.assert(property, RUNS);
});

test('with duplicate keys too, the DOM equals the model', () => {
  const property = fc.property(fc.array(fc.array(fc.nat(6))), (arrays) => {
    const list = document.createElement('ul');
    const live = { count: 0 };
    const relay = new BehaviorRelay([]);
    const binding = relay.bindTo(rx(list).items(rowOptions(live)));
    for (const keys of arrays) {
      const lines = keys.map((key, index) => ({ key, text: `${key} at ${index}` }));
      relay.accept(lines);
      expect(texts(list)).toEqual(lines.map((line) => line.text));
      expect(live.count).toBe(keys.length);
      expect(takeReported()).toHaveLength(new Set(keys.filter((key, index) => keys.indexOf(key) < index)).size);
    }
    binding.dispose();
  });
  fc.assert(property, RUNS);
});
