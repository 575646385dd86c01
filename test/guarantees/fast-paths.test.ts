import { CurrentThreadScheduler, Observable } from 'elver';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Outlet } from '../../src/kernel/outlet.js';
import { operate, subscribe } from '../../src/kernel/subscribe.js';
import { programs } from './programs/arbitraries.js';
import { FAST, Run } from './programs/run.js';
import { wire } from './support/kit.js';
import { withoutStackTraces } from './support/stack-traces.js';

// Each fast path is closed in turn, and the same program must then make the same calls in the same order.

withoutStackTraces();

const RUNS = Number(process.env.ELVER_RUNS ?? 500);

/** The same sequence behind a producer that the kernel cannot see through. */
const behind = (feed) => (sequence) => sequence.trait.make((sink) => feed(sequence.producer, sink), sequence.trait);

const FUSED = ['map', 'filter', 'scan', 'distinctUntilChanged', 'compactMap', 'enumerated', 'skip', 'skipWhile'];
const SUCCESSIONS = ['concat', 'second of concat', 'andThen', 'catch', 'retry', 'deferred', 'startWith', 'repeat'];
const CONTEXT = ['merge', 'flatMap', 'take', 'share'];

function expectSameLog(operators, plain, fast = {}) {
  const logOf = (program, paths) => new Run(program, { ...FAST, ...paths }).log;
  fc.assert(
    fc.property(programs(operators), (program) => {
      expect(logOf(program, fast)).toEqual(logOf(program, plain));
    }),
    { seed: 3, numRuns: RUNS },
  );
}

test('fused steps do what a sink for each would', () => {
  expectSameLog([...FUSED, ...FUSED, ...CONTEXT], { afterStep: behind(subscribe) });
});

test('arrays and ranges that sprint do what an iterator would', () => {
  expectSameLog(['merge', 'zip', 'combineLatest', 'concatMap', 'flatMapLatest', ...CONTEXT], { sprint: false });
});

test('a subject with one subscriber does what it would with more', () => {
  expectSameLog(undefined, { loneSubscriber: false });
});

test('successions that are spliced do what nested ones would', () => {
  // As in RxSwift, a concat directly within a concat is part of it, and leaves the trampoline closed. That is a rule,
  // which the traces check, and no shortcut; so here both sides open the trampoline for every step.
  const nested = behind((producer, sink) => operate(producer, new Outlet(sink)));
  expectSameLog([...SUCCESSIONS, ...SUCCESSIONS, ...CONTEXT], { afterStep: nested }, { afterStep: behind(operate) });
});

test('a failed source is released after its successor has started, though that is spliced', () => {
  const log = [];
  const failing = wire();
  const source = Observable.using(
    () => () => log.push('released'),
    () => failing,
  );
  const successor = Observable.deferred(() => Observable.just('started'));
  source.catch(() => successor).subscribe((element) => log.push(element));
  CurrentThreadScheduler.instance.schedule(() => failing.onError('failure'));
  expect(log).toEqual(['started', 'released']);
});

test('selectors of two or three sources do what those of more would', () => {
  expectSameLog(['zip', 'combineLatest', 'combineLatest of three', 'take'], { smallArities: false });
});

test('a function as the subscriber does what handlers would', () => {
  const asFunction = (sequence, { onNext }) => sequence.subscribe(onNext);
  const asHandlers = (sequence, { onNext }) => sequence.subscribe({ onNext, onCompleted() {} });
  expectSameLog(undefined, { subscribe: asHandlers }, { subscribe: asFunction });
});
