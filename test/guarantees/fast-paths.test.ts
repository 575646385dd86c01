import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Forwarder } from '../../src/kernel/operator.js';
import { subscribe } from '../../src/kernel/subscribe.js';
import { programs } from './programs/arbitraries.js';
import { FAST, Run } from './programs/run.js';
import { withoutStackTraces } from './support/stack-traces.js';

// Each fast path is closed in turn, and the same program must then make the same calls in the same order.

withoutStackTraces();

const RUNS = Number(process.env.ELVER_RUNS ?? 500);

/** The same sequence behind a producer that the kernel cannot see through. */
const behind = (feed) => (sequence) => sequence.trait.make((sink) => feed(sequence.producer, sink), sequence.trait);

const FUSED = ['map', 'filter', 'scan', 'distinctUntilChanged', 'compactMap', 'enumerated', 'skip', 'skipWhile'];
const SUCCESSIONS = ['concat', 'second of concat', 'andThen', 'catch', 'retry', 'deferred', 'startWith', 'repeat'];
const CONTEXT = ['merge', 'flatMap', 'take', 'share'];

function expectSameLog(operators, plain, fast = {}, tidy = (log) => log) {
  const logOf = (program, paths) => tidy(new Run(program, { ...FAST, ...paths }).log);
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
  const afterStep = behind((producer, sink) => subscribe(producer, new Forwarder(sink)));
  expectSameLog([...SUCCESSIONS, ...SUCCESSIONS, ...CONTEXT], { afterStep });
});

test('selectors of two or three sources do what those of more would', () => {
  expectSameLog(['zip', 'combineLatest', 'combineLatest of three', 'take'], { smallArities: false });
});

test('a function as the subscriber does what handlers would', () => {
  const asFunction = (sequence, { onNext }) => sequence.subscribe(onNext);
  const asHandlers = (sequence, { onNext }) => sequence.subscribe({ onNext, onCompleted() {} });
  expectSameLog(undefined, { subscribe: asHandlers }, { subscribe: asFunction });
});
