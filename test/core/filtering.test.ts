import { Observable } from 'elver';
import { completed, error, next, TestScheduler } from 'elver/testing';
import { describe, expect, test, vi } from 'vitest';
import { boom, END, failed, listen, manual, rxError, spans } from './support.js';

const { of, just, empty } = Observable;
const isEven = (n) => n % 2 === 0;

describe('distinctUntilChanged', () => {
  test('compares with ===, and lets a first undefined through', () => {
    const source = of(undefined, undefined, 1, 1, '1', NaN, NaN, 1);
    const expected = [undefined, 1, '1', NaN, NaN, 1, END];
    expect(listen(source.distinctUntilChanged())).toEqual(expected);
    expect(listen(source.distinctUntilChangedBy((each) => each))).toEqual(expected);
  });

  test('gives a comparer the last element emitted, then the new one', () => {
    const isNear = vi.fn((previous, current) => current - previous < 2);
    expect(listen(of(1, 2, 3).distinctUntilChanged(isNear))).toEqual([1, 3, END]);
    expect(isNear.mock.calls.map(String)).toEqual(['1,2', '1,3']);
  });

  test('By gives a comparer the keys', () => {
    const source = of('a', 'bb', 'ccc').distinctUntilChangedBy(
      (text) => text.length,
      (previous, current) => current - previous < 2,
    );
    expect(listen(source)).toEqual(['a', 'ccc', END]);
  });

  test('At follows a key path, through missing links too', () => {
    const places = [{ at: { x: 1, y: 1 } }, { at: { x: 1, y: 2 } }, { at: { x: 2 } }, { at: null }, {}];
    expect(listen(of(...places).distinctUntilChangedAt('at.x'))).toEqual([places[0], places[2], places[3], END]);
  });
});

describe('picking one element', () => {
  test.each([
    ['first', of(1, 2).first(), [1, END]],
    ['first of none', empty().first(), [undefined, END]],
    ['elementAt', of('a', 'b', 'c').elementAt(1), ['b', END]],
    ['single with a predicate', of(1, 2, 3).single(isEven), [2, END]],
    ['asSingle', of(1).asSingle(), [1, END]],
    ['asMaybe of none', empty().asMaybe(), [END]],
  ])('%s', (_, source, expected) => {
    expect(listen(source)).toEqual(expected);
  });

  test.each([
    ['elementAt: the sequence ended before index 2', 'argumentOutOfRange', of(1, 2).elementAt(2), []],
    ['single: there was no element', 'noElements', of(1).single(isEven), []],
    ['single: there was more than one element', 'moreThanOneElement', of(2, 3, 4).single(isEven), [2]],
    ['asSingle: there was no element', 'noElements', empty().asSingle(), []],
    ['asSingle: there was more than one element', 'moreThanOneElement', of(1, 2).asSingle(), []],
    ['asMaybe: there was more than one element', 'moreThanOneElement', of(1, 2).asMaybe(), []],
  ])('%s', (message, code, source, before) => {
    expect(listen(source)).toEqual([...before, failed(rxError(code, message))]);
  });
});

test('ignoreElements passes on only the ending', () => {
  const scheduler = new TestScheduler();
  const source = scheduler.createHotObservable([next(210, 1), error(220, boom)]);
  expect(scheduler.start(() => source.ignoreElements()).events).toEqual([error(220, boom)]);
  expect(spans(source)).toEqual([[200, 220]]);
});

describe('take', () => {
  test('0 never subscribes, and Infinity never stops', () => {
    const source = manual();
    expect([listen(source.take(0)), source.started]).toEqual([[END], 0]);
    expect(listen(of(1, 2).take(Infinity))).toEqual([1, 2, END]);
  });

  test.each([
    ['take', (source) => source.take(2)],
    ['takeWhile', (source) => source.takeWhile((n) => n < 2, 'inclusive')],
    ['takeUntil', (source) => source.takeUntil((n) => n >= 2, 'inclusive')],
  ])('%s lets nothing follow its last element, even from that element’s handler', (_, apply) => {
    const source = manual();
    const heard = listen(apply(source), (n) => n < 5 && source.send(n + 1));
    source.send(1);
    expect(heard).toEqual([1, 2, END]);
  });

  test('takeWhile and takeUntil are exclusive by default, and take any truthy verdict', () => {
    expect(listen(of('a', '', 'b').takeWhile((text) => text))).toEqual(['a', END]);
    expect(listen(of('', 'a', '').takeUntil((text) => text))).toEqual(['', END]);
  });

  test('takeUntil never subscribes if the other source fires at once', () => {
    const source = manual();
    expect([listen(source.takeUntil(just(0))), source.started]).toEqual([[END], 0]);
  });

  test('takeLast can be stopped while it empties its buffer', () => {
    expect(listen(Observable.range(1, 20).takeLast(9).take(2))).toEqual([12, 13, END]);
  });
});

test('skipWhile stops asking once it has opened', () => {
  const predicate = vi.fn(isEven);
  expect(listen(of(2, 3, 4).skipWhile(predicate))).toEqual([3, 4, END]);
  expect(predicate).toHaveBeenCalledTimes(2);
});

test('skipUntil releases the other source as soon as it fires', () => {
  const scheduler = new TestScheduler();
  const source = scheduler.createHotObservable([next(210, 1), next(230, 2), completed(240)]);
  const gate = scheduler.createHotObservable([next(220, 'open')]);
  expect(scheduler.start(() => source.skipUntil(gate)).events).toEqual([next(230, 2), completed(240)]);
  expect([spans(source), spans(gate)]).toEqual([[[200, 240]], [[200, 220]]]);
});

describe('sample', () => {
  test('takes undefined as a default value', () => {
    const [source, ticks] = [manual(), manual()];
    const heard = listen(source.sample(ticks, { defaultValue: undefined }));
    source.send(1);
    ticks.send('tick', 'tick');
    expect(heard).toEqual([1, undefined]);
  });

  test('keeps a last element that is sent during a tick for the next', () => {
    const [source, ticks] = [manual(), manual()];
    const heard = listen(source.sample(ticks), (n) => n === 1 && (source.send(2) ?? source.end()));
    source.send(1);
    ticks.send('tick');
    expect(heard).toEqual([1]);
    ticks.send('tick');
    expect(heard).toEqual([1, 2, END]);
  });
});

test('takeWhile does not ask about an element that is sent after its last', () => {
  const [source, predicate] = [manual(), vi.fn(() => false)];
  listen(source.takeWhile(predicate, 'inclusive'), () => source.send(2));
  source.send(1);
  expect(predicate).toHaveBeenCalledOnce();
});
