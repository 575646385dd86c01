import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { CurrentThreadScheduler, Driver, Observable, PublishRelay, PublishSubject, Signal, Single } from 'elver';
import { areEqual, ErrorTracker, Reactor, react, system, trackError } from 'elver/extras';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { takeReported } from '../support/reported.js';
import { boom, spans, trace } from './support.js';

function record(source) {
  const seen = [];
  const subscription = source.subscribe({ onNext: (each) => seen.push(each), onCompleted: () => seen.push('|') });
  onTestFinished(() => subscription.dispose());
  return seen;
}

describe('Reactor', () => {
  /** Its actions are functions that give the mutations, which it adds up. */
  class Sum extends Reactor {
    outside = new PublishSubject();
    starts = 0;

    mutate(action) {
      return action();
    }

    reduce(sum, n) {
      return n === 13 ? boom() : sum + n;
    }

    transformMutation(mutations) {
      this.starts++;
      return Observable.merge(mutations, this.outside);
    }
  }

  function make(type = Sum) {
    const reactor = new type(0);
    onTestFinished(() => reactor.dispose());
    return reactor;
  }
  const add =
    (...numbers) =>
    () =>
      Observable.from(numbers);

  test.each(['action', 'state', 'currentState'])('starts once, when %s is first read', (name) => {
    const reactor = make();
    reactor.outside.onNext(1);
    expect(reactor.starts).toBe(0);
    expect(reactor[name]).toBe(reactor[name]);
    reactor.outside.onNext(2);
    expect([reactor.currentState, reactor.starts]).toEqual([2, 1]);
  });

  test('runs with no subscriber, and gives a newcomer the current state', () => {
    const reactor = make();
    reactor.action.accept(add(1, 2));
    const states = record(reactor.state);
    reactor.action.accept(add(4));
    expect(reactor.state).toBeInstanceOf(Driver);
    expect([states, reactor.initialState]).toEqual([[3, 7], 0]);
  });

  test('hears an action that is sent as it starts inside another sequence', () => {
    const reactor = make();
    CurrentThreadScheduler.instance.schedule(() => reactor.action.accept(() => Observable.just(1)));
    expect(reactor.currentState).toBe(1);
  });

  test('mutations run side by side, and may be promises', async () => {
    const reactor = make();
    const slow = Promise.resolve(10);
    reactor.action.accept(() => slow);
    reactor.action.accept(add(1));
    expect(await reactor.state.take(2).toArray().asSingle().value()).toEqual([1, 11]);
  });

  test.each([
    ['fails', () => Observable.error(new Error('boom')), 'boom'],
    ['throws', boom, 'boom'],
    ['gives no sequence', () => 5, "Reactor: mutate's result must be a sequence"],
    ['makes reduce throw', add(13), 'boom'],
  ])('a mutation that %s is reported, and the reactor goes on', (_, action, message) => {
    const reactor = make();
    const states = record(reactor.state);
    for (const each of [add(1), action, add(2)]) reactor.action.accept(each);
    expect(states).toEqual([0, 1, 3]);
    expect(takeReported().map((error) => error.message)).toEqual([expect.stringContaining(message)]);
  });

  test('an action from a subscriber waits its turn, and sees the newest state', () => {
    const reactor = make();
    const doubling = reactor.state.drive(
      (n) => n === 1 && reactor.action.accept(() => Observable.just(reactor.currentState)),
    );
    const states = record(reactor.state);
    reactor.outside.onNext(1);
    doubling.dispose();
    expect(states).toEqual([0, 1, 2]);
  });

  test('the transforms may read the reactor itself', () => {
    const reactor = make(
      class extends Sum {
        transformAction(actions) {
          return actions.startWith(add(1)).withLatestFrom(this.state, (action, state) => (state < 50 ? action : add()));
        }
        transformState(states) {
          return states.map((sum) => sum * 10);
        }
      },
    );
    const states = record(reactor.state);
    for (const n of [4, 100]) reactor.action.accept(add(n));
    expect([states, reactor.currentState]).toEqual([[10, 50], 50]);
  });

  test('a transform that fails is reported, and the state stays', () => {
    const reactor = make();
    reactor.action.accept(add(1));
    reactor.outside.onError('lost');
    expect([takeReported(), reactor.currentState]).toEqual([['lost'], 1]);
  });

  test('disposal cancels what runs, completes the state and keeps the last', () => {
    const reactor = make();
    const running = new PublishSubject();
    const states = record(reactor.state);
    reactor.action.accept(() => running.startWith(1));
    reactor.dispose();
    reactor.action.accept(boom);
    expect([states, record(reactor.state), running.hasObservers]).toEqual([[0, 1, '|'], [1, '|'], false]);
  });

  test('one that is disposed first never starts', () => {
    const reactor = make();
    reactor.dispose();
    expect([reactor.currentState, reactor.starts]).toEqual([0, 0]);
  });
});

describe('react', () => {
  const replace = (_, event) => event;

  test('runs the effect while there is a request, and starts over only when its value changes', () => {
    const asked = [];
    let effect;
    trace((cold) => {
      effect = cold('');
      const feedback = react({
        request: (state) =>
          ({ none: undefined, nil: null, zero: 0 })[state] ?? (state.length === 1 ? { query: [state] } : null),
        effects: (request) => asked.push(request) && effect,
      });
      return system('none', replace, () => cold('10:a 20:a 30:b 40:nil 50:b 60:zero 70:none'), feedback);
    });
    expect(asked).toEqual([{ query: ['a'] }, { query: ['b'] }, { query: ['b'] }, 0]);
    expect(spans(effect)).toBe('10-30 30-40 50-60 60-70');
  });

  test('takes another equality, which sees only requests', () => {
    const asked = [];
    const feedback = react({
      request: (state) => (state === 'none' ? undefined : state),
      effects: (request) => asked.push(request) && Signal.empty(),
      areEqual: (a, b) => a.toLowerCase() === b.toLowerCase(),
    });
    trace((cold) => system('none', replace, () => cold('1:a 2:A 3:none 4:A 5:b'), feedback));
    expect(asked).toEqual(['a', 'A', 'b']);
  });

  test('no event of a cancelled effect is reduced, even if it was sent at once', () => {
    const feedback = react({
      request: (state) => (state === 'idle' ? undefined : state),
      effects: (state) => (state === 'first' ? Driver.of('second', 'stale') : Driver.just('stale').startWith('idle')),
    });
    expect(record(system('first', replace, feedback))).toEqual(['first', 'second', 'idle']);
  });

  test('a chain of effects that answer at once costs no stack', () => {
    const feedback = react({ request: (n) => (n < 10_000 ? n : undefined), effects: (n) => Signal.just(n + 1) });
    expect(record(system(0, replace, feedback)).at(-1)).toBe(10_000);
  });

  test("an effect's error fails the system, after the events before it", () => {
    const effects = () => Observable.error(new Error('x')).startWith(1);
    expect(trace(() => system(0, replace, react({ request: () => true, effects })))).toBe('0:0 0:1 0:#x');
  });

  test('works on any Driver', () => {
    const feedback = react({ request: (n) => [n >> 1], effects: ([half]) => Signal.just(half) });
    expect(record(feedback(Driver.of(0, 1, 2, 3)))).toEqual([0, 1, '|']);
  });

  test('mistakes throw at the call', () => {
    expect(() => react({ query: boom, effects: boom })).toThrow('react: request must be a function');
    expect(() => react({ request: boom })).toThrow('react: effects must be a function');
    expect(() => react({ request: boom, effects: boom, areEqual: true })).toThrow('react: areEqual must be');
  });
});

describe('areEqual', () => {
  test("agrees with Node's deep equality on generated data", () => {
    const { data } = fc.letrec((tie) => {
      const few = fc.array(tie('data'), { maxLength: 2 });
      const pairs = (key) => fc.array(fc.tuple(key, tie('data')), { maxLength: 2 });
      const leaf = fc.constantFrom(0, '0', Number.NaN, null, undefined);
      return {
        data: fc.oneof(
          { maxDepth: 3, depthSize: 'xsmall' },
          leaf,
          few,
          few.map((items) => new Set(items)),
          pairs(tie('data')).map((entries) => new Map(entries)),
          pairs(fc.constantFrom('a', 'b')).map(Object.fromEntries),
          fc.nat(1).map((time) => new Date(time)),
          fc.nat(1).map((byte) => Uint8Array.of(byte)),
        ),
      };
    });
    const samples = fc.sample(data, { seed: 7, numRuns: 300 });
    const copies = structuredClone(samples);
    const wrong = samples.flatMap((a) =>
      copies.filter((b) => areEqual(a, b) !== isDeepStrictEqual(a, b)).map((b) => [a, b]),
    );
    expect(wrong).toEqual([]);
  });

  class Box {
    value = 1;
  }
  const key = Symbol();

  test.each([
    [0, -0, true],
    [new Set([[1], [2]]), new Set([[2], [1]]), true],
    [new Set([[1], [1]]), new Set([[1], [2]]), false],
    [{ a: 1, b: 2 }, Object.assign(Object.create(null), { b: 2, a: 1 }), true],
    [{ a: [new Date(1), new Set([1])] }, runInNewContext('({ a: [new Date(1), new Set([1])] })'), true],
    [{ [key]: 1 }, { [key]: 2 }, false],
    [new URL('https://example.com/a'), new URL('https://example.com/a'), true],
    [new URL('https://example.com/a'), new URL('https://example.com/b'), false],
    [/a/g, /a/, false],
    [Uint8Array.of(0, 1).subarray(1), Uint8Array.of(1), true],
    [Uint8Array.of(1), Int8Array.of(1), false],
    [Uint8Array.of(1).buffer, Uint8Array.of(2).buffer, false],
    [new Box(), new Box(), false],
    [new Box(), { value: 1 }, false],
    [new Error('a'), new Error('b'), false],
    [() => 1, () => 1, false],
  ])('%o and %o: %s', (a, b, expected) => {
    expect([areEqual(a, b), areEqual(b, a)]).toEqual([expected, expected]);
  });

  test('takes cycles, and any depth', () => {
    const ring = (name) => {
      const node = { name, friends: new Set() };
      node.friends.add(node);
      return node;
    };
    const list = (end) => Array.from({ length: 20_000 }).reduce((next) => ({ next }), end);
    expect([areEqual(ring('a'), ring('a')), areEqual(ring('a'), ring('b'))]).toEqual([true, false]);
    expect([areEqual(list(1), list(1)), areEqual(list(1), list(2))]).toEqual([true, false]);
  });
});

describe('ErrorTracker', () => {
  test('signals each error as it passes, and replays none', () => {
    const tracker = new ErrorTracker();
    const fail = (error) => Single.error(error).pipe(trackError(tracker));
    const log = record(fail('early').asObservable().catchAndReturn('caught'));
    const errors = record(tracker);
    const tries = new PublishRelay();
    const results = record(tries.flatMap((error) => fail(error).catchAndReturn('caught')));
    for (const error of ['a', undefined]) tries.accept(error);
    expect([log, errors, results]).toEqual([
      ['caught', '|'],
      ['a', undefined],
      ['caught', 'caught'],
    ]);
    expect([tracker instanceof Signal, fail('') instanceof Single]).toEqual([true, true]);
  });

  test('trackError takes only a tracker', () => {
    expect(() => trackError(new PublishRelay())).toThrow('trackError: tracker must be an ErrorTracker');
  });
});
