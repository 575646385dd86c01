import { Completable, MainScheduler, Observable, PublishSubject } from 'elver';
import { describe, expect, test } from 'vitest';
import { END, listen } from './support.js';

const { just, range, deferred, empty } = Observable;
const ROUNDS = 12;

function stackDepth() {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Infinity;
  const { length } = new Error().stack.split('\n');
  Error.stackTraceLimit = stackTraceLimit;
  return length;
}

const fold = (seed, step) => Array.from({ length: ROUNDS }).reduce(step, seed);

describe('the stack is as deep in the last round as in the third', () => {
  /** Each row repeats `round`, a source that completes, or `failure`, one that fails. Both end as they are subscribed. */
  test.each([
    ['concat of an array', ({ round }) => Observable.concat(Array(ROUNDS).fill(round))],
    ['concat folded to the left', ({ round }) => fold(empty(), (chain) => chain.concat(round))],
    ['concat folded to the right', ({ round }) => fold(empty(), (chain) => round.concat(chain))],
    ['andThen', ({ round }) => fold(Completable.empty(), (chain) => round.asCompletable().andThen(chain))],
    ['catch', ({ failure }) => fold(empty(), (chain) => failure.catch(() => chain))],
    ['retry', ({ failure }) => failure.retry(ROUNDS)],
    ['retryWhen', ({ failure }) => failure.retryWhen((errors) => errors.take(ROUNDS - 1).concat(Observable.never()))],
    [
      'a sequence on an immediate scheduler',
      ({ round }) => range(0, ROUNDS, MainScheduler.instance).flatMap(() => round),
    ],
    [
      'recursion through deferred',
      ({ round }) => {
        const from = (n) => (n === ROUNDS ? empty() : round.concat(deferred(() => from(n + 1))));
        return from(0);
      },
    ],
    ['concatMap behind a slow inner', ({ round, gate }) => range(0, ROUNDS + 1).concatMap((n) => (n ? round : gate))],
    ['concat behind a slow source', ({ round, gate }) => Observable.concat(gate, ...Array(ROUNDS).fill(round))],
  ])('of %s', (_, repeat) => {
    const depths = [];
    const measuring = (end) =>
      Observable.create((observer) => {
        depths.push(stackDepth());
        observer[end]('failed');
      });
    const gate = new PublishSubject();
    listen(repeat({ round: measuring('onCompleted'), failure: measuring('onError'), gate }));
    gate.onCompleted();
    expect(depths).toHaveLength(ROUNDS);
    // The last round may be shallower, as nothing is left to follow it.
    expect(depths.at(-1)).toBeLessThanOrEqual(depths[2]);
  });

  test('of a feedback loop through a subject', () => {
    const [subject, depths] = [new PublishSubject(), []];
    listen(subject, () => depths.push(stackDepth()) < ROUNDS && subject.onNext());
    subject.onNext();
    expect(depths.at(-1)).toBe(depths[2]);
  });

  test('of retryWhen, after a trigger that comes later', () => {
    const [trigger, depths] = [new PublishSubject(), []];
    const failure = deferred(() => (depths.push(stackDepth()) < ROUNDS ? Observable.error('failed') : empty()));
    listen(failure.retryWhen((errors) => Observable.merge(trigger, errors.skip(1))));
    trigger.onNext();
    expect(depths).toHaveLength(ROUNDS);
    expect(depths.at(-1)).toBe(depths[2]);
  });
});

test('a run of element-wise operators adds no stack', () => {
  const depthBehind = (source) => listen(source.map(stackDepth))[0];
  const long = fold(just(1), (chain) => chain.map(Number).filter(Boolean).scan(0, Math.max).distinctUntilChanged());
  expect(depthBehind(long)).toBe(depthBehind(just(1)));
  expect(listen(long)).toEqual([1, END]);
});
