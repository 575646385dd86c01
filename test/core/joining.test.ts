import { Observable } from 'elver';
import { completed, error, next, TestScheduler } from 'elver/testing';
import { describe, expect, test } from 'vitest';
import { takeReported } from '../support/reported.js';
import { bang, boom, END, failed, listen, manual, spans, throwing } from './support.js';

const { just, of, empty, never } = Observable;

describe.each([
  ['merge', [1, 3, 2, 4, END], [END]],
  ['concat', [1, 2, 3, 4, END], [END]],
  ['amb', [1, 2, END], []],
])('%s', (name, expected, expectedOfNone) => {
  const sources = [of(1, 2), of(3, 4)];

  test('takes an array, any other iterable, or separate arguments', () => {
    expect(listen(Observable[name](sources))).toEqual(expected);
    expect(listen(Observable[name](new Set(sources)))).toEqual(expected);
    expect(listen(Observable[name](...sources))).toEqual(expected);
  });

  test('takes one source, or none', () => {
    expect(listen(Observable[name](of(1, 2)))).toEqual([1, 2, END]);
    expect(listen(Observable[name]([]))).toEqual(expectedOfNone);
  });

  test('ignores later changes to the array', () => {
    const array = [...sources];
    const joined = Observable[name](array);
    array.length = 0;
    expect(listen(joined)).toEqual(expected);
  });
});

describe('concat and catch over a generator', () => {
  function* logged(log, ...sources) {
    try {
      for (const [index, source] of sources.entries()) {
        log.push(index);
        yield source;
      }
    } finally {
      log.push('closed');
    }
  }

  test('read a source only when its turn comes, and close the generator on disposal', () => {
    const [log, first, second] = [[], manual(), manual()];
    const heard = listen(Observable.concat(logged(log, first, second, never())));
    expect(log).toEqual([0]);
    first.end();
    expect(log).toEqual([0, 1]);
    heard.dispose();
    expect(log).toEqual([0, 1, 'closed']);
    expect(second.live).toBe(0);
  });

  test('concat stops reading at an error', () => {
    const log = [];
    expect(listen(Observable.concat(logged(log, just(1), Observable.error(boom), just(2))))).toEqual([1, failed(boom)]);
    expect(log).toEqual([0, 1, 'closed']);
  });

  test('catch stops reading at a completion', () => {
    const log = [];
    expect(listen(Observable.catch(logged(log, Observable.error(boom), just(1), just(2))))).toEqual([1, END]);
    expect(log).toEqual([0, 1, 'closed']);
  });

  test('fail with what the generator throws', () => {
    function* sources() {
      yield just(1);
      throw boom;
    }
    expect(listen(Observable.concat(sources()))).toEqual([1, failed(boom)]);
  });

  test('report what the generator throws as it closes', () => {
    function* sources() {
      try {
        yield never();
      } finally {
        throwing(boom)();
      }
    }
    listen(Observable.concat(sources())).dispose();
    expect(takeReported()).toEqual([boom]);
  });
});

describe('catch', () => {
  test('fails with the last error if every source fails', () => {
    const scheduler = new TestScheduler();
    const first = scheduler.createColdObservable([next(10, 'a'), error(20, boom)]);
    const second = scheduler.createColdObservable([error(30, bang)]);
    expect(scheduler.start(() => Observable.catch([first, second])).events).toEqual([next(210, 'a'), error(250, bang)]);
    expect([spans(first), spans(second)]).toEqual([[[200, 220]], [[220, 250]]]);
  });

  test('completes if there is no source', () => {
    expect(listen(Observable.catch([]))).toEqual([END]);
  });
});

describe('amb', () => {
  test('releases the losers at the first event', () => {
    const scheduler = new TestScheduler();
    const slow = scheduler.createColdObservable([next(30, 'slow')]);
    const fast = scheduler.createColdObservable([next(20, 'fast'), completed(50)]);
    expect(scheduler.start(() => slow.amb(fast)).events).toEqual([next(220, 'fast'), completed(250)]);
    expect([spans(slow), spans(fast)]).toEqual([[[200, 220]], [[200, 250]]]);
  });

  test('never subscribes to a source that has lost already', () => {
    const late = manual();
    expect(listen(Observable.amb(never().startWith(1), late))).toEqual([1]);
    expect(late.started).toBe(0);
  });

  test.each([
    ['an element', (loser) => loser.send('late')],
    ['an error', (loser) => loser.fail(boom)],
    ['a completion', (loser) => loser.end()],
  ])('ignores %s that one loser sends while another is released', (_, act) => {
    const [winner, first, second] = [manual(), manual(), manual()];
    first.onRelease = () => act(second);
    const heard = listen(Observable.amb(winner, first, second));
    winner.send(1, 2);
    expect(heard).toEqual([1, 2]);
  });
});

describe.each(['combineLatest', 'zip'])('%s', (name) => {
  const join = Observable[name];

  test.each([1, 2, 3, 4, 20])('passes %i elements to its selector as separate arguments', (arity) => {
    const numbers = Array.from({ length: arity }, (_, index) => index);
    const sources = numbers.map((n) => just(n));
    expect(listen(join(sources, (...elements) => elements.join()))).toEqual([numbers.join(), END]);
    expect(listen(join(sources))).toEqual([numbers, END]);
  });

  test('turns a record of sources into records', () => {
    const sources = { name: just('a'), age: just(1) };
    expect(listen(join(sources))).toEqual([{ name: 'a', age: 1 }, END]);
    expect(listen(join(sources, ({ name, age }) => name + age))).toEqual(['a1', END]);
  });

  test.each([
    ['array', [of(1, 1), of(2, 2)]],
    ['record', { a: of(1, 1), b: of(2, 2) }],
  ])('emits a fresh %s each time', (_, sources) => {
    const [first, second] = listen(join(sources));
    expect(first).toEqual(second);
    expect(first).not.toBe(second);
  });

  test('fails with what its selector throws, and releases every source', () => {
    const [a, b] = [manual(), manual()];
    const heard = listen(join([a, b], throwing(boom)));
    a.send(1);
    b.send(2);
    expect(heard).toEqual([failed(boom)]);
    expect([a.live, b.live]).toEqual([0, 0]);
  });

  test('outlives an empty source until the other sends in vain', () => {
    const other = manual();
    const heard = listen(join([empty(), other]));
    expect(heard).toEqual([]);
    other.send(1);
    expect(heard).toEqual([END]);
  });
});

test('combineLatest of nothing emits once, and zip of nothing only completes', () => {
  expect(listen(Observable.combineLatest([]))).toEqual([[], END]);
  expect(listen(Observable.combineLatest({}))).toEqual([{}, END]);
  expect(listen(Observable.zip([]))).toEqual([END]);
});

test('zip keeps a long backlog in order', () => {
  const [ahead, behind] = [manual(), manual()];
  const heard = listen(Observable.zip([ahead, behind], (number) => number));
  ahead.send(1, 2, 3);
  behind.send('a');
  ahead.send(4, 5, 6, 7, 8, 9, 10, 11, 12);
  behind.send(...'bcdefghijklm');
  expect(heard).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
});

describe.each(['combineLatest', 'zip'])('%s of more sources than a call can take arguments', (name) => {
  const numbers = Array.from({ length: 150_000 }, (_, index) => index);

  test('emits an array', () => {
    const joined = Observable[name](numbers.map((number) => just(number)));
    expect(listen(joined.map(String))).toEqual([String(numbers), END]);
  });

  test('hands a record to the selector', () => {
    const sources = Object.fromEntries(numbers.map((number) => [`key${number}`, just(number)]));
    expect(listen(Observable[name](sources, (record) => record.key149999))).toEqual([149_999, END]);
  });
});
