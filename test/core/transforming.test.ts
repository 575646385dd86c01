import { Observable } from 'elver';
import { completed, error, next, TestScheduler } from 'elver/testing';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { takeReported } from '../support/reported.js';
import { boom, END, failed, listen, manual, rxError, spans, throwing } from './support.js';

const { of, just, empty } = Observable;
const add = (a, b) => a + b;

describe('element-wise operators', () => {
  test('pass the element alone to their callbacks', () => {
    const callback = vi.fn((element) => element);
    listen(of('a').map(callback).filter(callback).compactMap(callback));
    expect(callback.mock.calls).toEqual([['a'], ['a'], ['a']]);
  });

  test('take each element through the whole chain before the next', () => {
    const calls = [];
    const note = (name) => (element) => calls.push(`${name} ${element}`) && element;
    listen(of(1, 2).map(note('map')).filter(note('filter')), note('heard'));
    expect(calls).toEqual(['map 1', 'filter 1', 'heard 1', 'map 2', 'filter 2', 'heard 2']);
  });

  test('skip the later callbacks once an earlier one has disposed', () => {
    const [source, later] = [manual(), vi.fn()];
    const heard = listen(source.map(() => heard.dispose()).map(later));
    source.send(1);
    expect(later).not.toHaveBeenCalled();
    expect(heard).toEqual([]);
  });

  test('compactMap drops only null and undefined', () => {
    expect(listen(of(0, null, '', undefined, false).compactMap((each) => each))).toEqual([0, '', false, END]);
  });

  test.each([
    ['scan', (source) => source.scan(10, add), [11, 13]],
    ['reduce', (source) => source.reduce(10, add), [13]],
    ['reduce with mapResult', (source) => source.reduce(10, add, String), ['13']],
    ['toArray', (source) => source.toArray(), [[1, 2]]],
    ['enumerated', (source) => source.enumerated().map(String), ['0,1', '1,2']],
  ])('%s starts afresh for each subscriber', (_, apply, elements) => {
    const source = apply(of(1, 2));
    expect(listen(source)).toEqual([...elements, END]);
    expect(listen(source)).toEqual([...elements, END]);
  });

  test('scanInto changes one state in place, and makes one for each subscriber', () => {
    const source = of(1, 2).scanInto(Array, (list, element) => list.push(element));
    const [first, second] = listen(source);
    expect(first).toBe(second);
    expect(first).toEqual([1, 2]);
    expect(listen(source.map(String))).toEqual(['1', '1,2', END]);
  });
});

describe.each([
  ['map', (source, callback) => source.map(callback)],
  ['scan', (source, callback) => source.scan(0, callback)],
  ['scanInto', (source, callback) => source.scanInto(Array, callback)],
  ['reduce', (source, callback) => source.reduce(0, callback)],
  ['groupBy', (source, callback) => source.groupBy(callback)],
  ['withUnretained', (source, callback) => source.withUnretained(source, callback)],
  ['distinctUntilChangedBy', (source, callback) => source.distinctUntilChangedBy(callback)],
  ['takeWhile', (source, callback) => source.takeWhile(callback)],
  ['single', (source, callback) => source.single(callback)],
  ['flatMap', (source, callback) => source.flatMap(callback)],
  ['flatMapLatest', (source, callback) => source.flatMapLatest(callback)],
  ['withLatestFrom', (source, callback) => source.withLatestFrom(just(0), callback)],
  ['combineLatest', (source, callback) => Observable.combineLatest([source], callback)],
  ['do', (source, onNext) => source.do({ onNext })],
])("a throw from %s's callback", (_, apply) => {
  test('fails the sequence and releases the source', () => {
    const source = manual();
    const heard = listen(apply(source, throwing(boom)));
    source.send(1);
    expect(heard).toEqual([failed(boom)]);
    expect(source.live).toBe(0);
  });

  test('is reported if the callback had disposed the subscription', () => {
    const source = manual();
    const heard = listen(
      apply(source, () => {
        heard.dispose();
        throw boom;
      }),
    );
    source.send(1);
    expect(heard).toEqual([]);
    expect(takeReported()).toEqual([boom]);
  });
});

describe('groupBy', () => {
  const parity = (n) => n % 2;

  test('runs until the outer sequence and every group are disposed', () => {
    const source = manual();
    const groups = listen(source.groupBy(parity));
    source.send(1);
    const odd = listen(groups[0]);
    groups.dispose();
    source.send(2, 3);
    expect([groups.length, groups[0].key, odd]).toEqual([1, 1, [3]]);
    odd.dispose();
    expect(source.live).toBe(0);
  });

  test('gives a throw from its selector to the groups too', () => {
    const source = manual();
    const heard = listen(source.groupBy((key) => key ?? throwing(boom)()));
    source.send('a');
    const group = listen(heard[0]);
    source.send(undefined);
    expect([group, heard.at(-1)]).toEqual([[failed(boom)], failed(boom)]);
  });

  test('gives the ending to a group that is subscribed late', () => {
    const [group] = listen(of(1).groupBy(parity));
    expect(listen(group)).toEqual([END]);
  });

  test('opens no group for an element that is sent while the groups are ending', () => {
    const source = manual();
    const heard = listen(source.groupBy((key) => key ?? source.end()));
    source.send(undefined);
    expect(heard).toEqual([END]);
  });
});

describe.each([
  ['buffer', (source, limits) => source.buffer(limits)],
  ['window', (source, limits) => source.window(limits).flatMap((window) => window.toArray())],
])('%s', (_, batch) => {
  test('needs only a count', () => {
    expect(listen(batch(of(1, 2, 3), { count: 2 }))).toEqual([[1, 2], [3], END]);
  });

  test('needs only a timeSpan', () => {
    const scheduler = new TestScheduler();
    const source = scheduler.createColdObservable([next(10, 1), next(20, 2), next(210, 3), completed(220)]);
    const { events } = scheduler.start(() => batch(source, { timeSpan: 100, scheduler }));
    expect(events).toEqual([next(300, [1, 2]), next(400, []), next(420, [3]), completed(420)]);
    expect(spans(source)).toEqual([[200, 420]]);
  });
});

test('window keeps feeding an open window after the outer sequence is disposed', () => {
  const source = manual();
  const windows = listen(source.window({ count: 2 }));
  const first = listen(windows[0]);
  windows.dispose();
  source.send(1, 2);
  expect(first).toEqual([1, 2, END]);
  expect(source.live).toBe(0);
});

describe('materialize and dematerialize', () => {
  test('turn events into elements', () => {
    expect(listen(of(1).materialize())).toEqual([{ kind: 'next', element: 1 }, { kind: 'completed' }, END]);
    expect(listen(Observable.error(boom).materialize())).toEqual([{ kind: 'error', error: boom }, END]);
  });

  test('end at the first element that is an ending', () => {
    const scheduler = new TestScheduler();
    const source = scheduler.createColdObservable([
      next(10, { kind: 'next', element: 1 }),
      next(20, { kind: 'error', error: boom }),
      next(30, { kind: 'next', element: 2 }),
    ]);
    expect(scheduler.start(() => source.dematerialize()).events).toEqual([next(210, 1), error(220, boom)]);
    expect(spans(source)).toEqual([[200, 220]]);
    expect(listen(empty().dematerialize())).toEqual([END]);
  });
});

describe('decode', () => {
  const Order = z.object({ id: z.number(), lines: z.array(z.object({ sku: z.string() })) });
  const schemaOf = (validate) => ({ '~standard': { validate } });

  test('parses each element, and gives what the schema makes of it', () => {
    expect(listen(of('1', '[null]').decode())).toEqual([1, [null], END]);
    expect(listen(of('{"id":1,"lines":[],"extra":0}').decode(Order))).toEqual([{ id: 1, lines: [] }, END]);
  });

  test('uses a decoder in place of JSON', () => {
    expect(listen(of('0x10').decode(z.number(), { decoder: Number }))).toEqual([16, END]);
  });

  test.each([
    [boom, 'decode: boom'],
    ['no', 'decode: no'],
  ])('fails with decoding if the decoder throws %s', (cause, message) => {
    const heard = listen(of('').decode(undefined, { decoder: throwing(cause) }));
    expect(heard).toEqual([failed(rxError('decoding', message))]);
    expect(heard[0].failed.cause).toBe(cause);
  });

  test('names the path of every issue', () => {
    const issues = [{ message: 'too short', path: ['lines', 0, { key: 'sku' }] }, { message: 'incomplete' }];
    const heard = listen(of('{}').decode(schemaOf(() => ({ issues }))));
    expect(heard).toEqual([failed(rxError('decoding', 'decode: lines.0.sku: too short; (root): incomplete'))]);
    expect(heard[0].failed.cause).toBe(issues);
  });

  test('keeps the order under an asynchronous schema', async () => {
    const slowForOne = schemaOf((value) => (value === 1 ? Promise.resolve({ value }) : { value }));
    expect(await of('1', '2').decode(slowForOne).toArray().value()).toEqual([1, 2]);
  });
});

test('withUnretained passes its owner first', () => {
  const owner = { prefix: '#' };
  expect(listen(of(1).withUnretained(owner))).toEqual([[owner, 1], END]);
  expect(listen(of(1).withUnretained(owner, ({ prefix }, n) => prefix + n))).toEqual(['#1', END]);
});

test('pipe applies any functions, left to right', () => {
  const source = of(1, 2);
  expect(source.pipe()).toBe(source);
  expect(source.pipe((numbers) => numbers.scan(0, add), listen, String)).toBe('1,3,|');
});

test('withUnretained completes at the first element after its owner has been collected', async () => {
  const source = manual();
  const heard = listen(source.withUnretained({}, (_, element) => element));
  source.send(1);
  // A weak reference holds its target until the current task is over.
  await new Promise((resolve) => setImmediate(resolve));
  globalThis.gc();
  source.send(2);
  expect([heard, source.live]).toEqual([[1, END], 0]);
});
