import { Observable } from 'elver';
import { renderSVG } from 'elver/inspect';
import { error, marbles, next, TestScheduler } from 'elver/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

function boxesOf(svg) {
  return Array.from(svg.matchAll(/<rect x="(.+?)" y="(.+?)" width="(.+?)" height="(.+?)"/g), (match) => {
    const [x, y, width, height] = match.slice(1).map(Number);
    return { x, y, right: x + width, bottom: y + height, centre: x + width / 2 };
  });
}

function titleOf(element) {
  return renderSVG([next(0, element)]).match(/<title>(.*) at 0 ms</)[1];
}

test('takes records, an observer or rows', () => {
  const observer = new TestScheduler().start(() => Observable.of('a'));
  const svg = renderSVG(observer);
  expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*aria-label="Timeline: a, completed".*<\/svg>$/);
  expect([renderSVG(observer.events), renderSVG([observer])]).toEqual([svg, svg]);
});

test('puts all rows on one axis, in proportion to time', () => {
  const svg = renderSVG([
    { label: 'input', events: marbles('a---b') },
    { label: 'output', events: marbles('-c--d') },
  ]);
  const [a, b, c, d] = boxesOf(svg).map(({ centre }) => centre);
  expect(d).toBe(b);
  expect(c).toBeCloseTo(a + (b - a) / 4);
  expect(svg).toMatch(/>input<.*>output</);
});

test('draws only what lies between from and to', () => {
  expect(boxesOf(renderSVG(marbles('abcde'), { from: 1, to: 3 }))).toHaveLength(3);
});

test('draws every marble inside the picture and clear of the others', () => {
  const events = fc.array(fc.tuple(fc.nat(30), fc.string({ maxLength: 40 })), { maxLength: 25 });
  const property = fc.property(events, fc.integer({ min: 240, max: 900 }), (pairs, width) => {
    const svg = renderSVG(
      pairs.map(([time, text]) => next(time, text)),
      { width },
    );
    const boxes = boxesOf(svg);
    const height = Number(svg.match(/height="(.+?)"/)[1]);
    expect(boxes).toHaveLength(pairs.length);
    for (const [index, a] of boxes.entries()) {
      expect(a.x >= 0 && a.right <= width && a.y >= 0 && a.bottom <= height).toBe(true);
      const covered = boxes
        .slice(0, index)
        .filter((b) => a.x < b.right && b.x < a.right && a.y < b.bottom && b.y < a.bottom);
      expect(covered).toEqual([]);
    }
  });
  fc.assert(property, { seed: 1 });
});

test('puts a completion beside the element that it comes with', () => {
  const svg = renderSVG(marbles('a-(b|)'));
  expect(Number(svg.match(/completed at 2 ms<\/title><line [^>]*x1="(.+?)"/)[1])).toBeGreaterThan(
    boxesOf(svg)[1].right,
  );
});

test('keeps elements, errors and labels as text, and uses no styles', () => {
  const markup = '"><img src=x>&\u0000';
  const svg = renderSVG({ label: markup, events: [next(0, markup), error(1, new Error(markup))] });
  expect(svg).not.toMatch(/<img|style|\p{Control}/u);
  expect(svg).toContain('&quot;&gt;&lt;img src=x&gt;&amp;\\u0000');
});

const cyclic = {};
cyclic.self = cyclic;
const revoked = Proxy.revocable({}, {});
revoked.revoke();

test.each([
  ["''", () => ''],
  ['undefined', () => undefined],
  ['[NaN, -0, 1n, null, Symbol(s)]', () => [Number.NaN, -0, 1n, null, Symbol('s')]],
  ["Map {'a' =&gt; Set [1]}", () => new Map([['a', new Set([1])]])],
  ['Uint8Array [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, …]', () => new Uint8Array(1e6)],
  ['{self: {self: {self: {…}}}}', () => cyclic],
  ['1970-01-01T00:00:00.000Z', () => new Date(0)],
  ['TypeError: a\\nb', () => new TypeError('a\nb')],
  ['[function parseInt]', () => Number.parseInt],
  ['Event(tap)', () => new Event('tap')],
  ['{a: (getter)}', () => Object.defineProperty(Object.create(null), 'a', { enumerable: true, get: () => 1 })],
  ['[unreadable]', () => revoked.proxy],
  [`${'🐟'.repeat(199)}…`, () => '🐟'.repeat(1e5)],
])('writes an element as %s', (text, make) => {
  expect(titleOf(make())).toBe(text);
});

test.each([[[]], [marbles('a')], [[next(Infinity, 1)]], [[{ label: 'never', events: [] }]]])(
  'has finite geometry for %j',
  (rows) => {
    expect(renderSVG(rows).replace(/Infinity ms/, '')).not.toMatch(/NaN|Infinity|undefined/);
  },
);

test.each([
  [() => renderSVG('-a|'), 'each row must be a timeline'],
  [() => renderSVG([next(1, 1), 2]), 'events[1] must be a record'],
  [() => renderSVG([], { width: 0 }), 'width must be 240 or more'],
  [() => renderSVG([], { from: 5, to: 1 }), 'to must be a finite time from 5 on'],
])('refuses %s', (call, message) => {
  expect(call).toThrow(message);
});
