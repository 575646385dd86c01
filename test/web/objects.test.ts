import { EventEmitter, getEventListeners } from 'node:events';
import { BehaviorRelay, BehaviorSubject, Binder, Infallible, Observable, PublishRelay, PublishSubject } from 'elver';
import { AnimationFrameScheduler, ControlEvent, ControlProperty, IdleScheduler, rx, rxMembers } from 'elver/web';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';

function record(source) {
  const events = [];
  const subscription = source.subscribe({
    onNext: (element) => events.push(element),
    onError: (error) => events.push(String(error)),
    onCompleted: () => events.push('completed'),
  });
  onTestFinished(() => subscription.dispose());
  return Object.defineProperty(events, 'stop', { value: () => subscription.dispose() });
}

class Counter {
  #count = 0;
  get count() {
    return this.#count;
  }
  set count(count) {
    this.#count = Math.min(count, 10);
  }
  get isZero() {
    return this.#count === 0;
  }
  add(step) {
    if (step < 0) throw new RangeError('negative');
    this.count += step;
    return this.count;
  }
}

describe('synthesized Binders', () => {
  test('write data properties, accessors, callbacks and optional properties', () => {
    const target = Object.assign(new Counter(), { base: '', text: '', callback: () => {} });
    const values = { count: 3, base: 'b', text: 't', callback: () => 1, optional: true };
    for (const [key, value] of Object.entries(values)) Observable.just(value).bindTo(rx(target)[key]);
    expect(target).toMatchObject(values);
  });

  test('do not exist for what is read-only, or for a method', () => {
    const literal = rx({ save() {}, async *pages() {} });
    const { isZero, add, toString: inherited } = rx(new Counter());
    const { fixed, absent } = rx(Object.freeze({ fixed: 1 }));
    for (const member of [literal.save, literal.pages, isZero, add, inherited, fixed, absent]) {
      expect(member).toBeUndefined();
    }
  });

  test('cannot be assigned to by mistake, and do not make rx() a promise', async () => {
    const members = rx({ title: '' });
    expect(() => Object.assign(members, { title: 'x' })).toThrow(TypeError);
    expect((await members).title).toBeInstanceOf(Binder);
  });

  test('lose to declared members, which lose to added ones', () => {
    class Base {
      title = '';
      observe = 0;
      get [rxMembers]() {
        return { title: (base) => rx(base).observe('title'), deallocated: () => 'added' };
      }
    }
    const members = rx(new (class extends Base {})());
    expect(record(members.title)).toEqual(['']);
    expect([typeof members.observe, members.deallocated]).toEqual(['function', 'added']);
  });
});

test('the members that classes and packages add are all there, and the nearest class wins', () => {
  class Parent {
    get [rxMembers]() {
      return { a: () => 'parent', b: () => 'parent' };
    }
    'rx.c'() {
      return 'parent';
    }
  }
  class Child extends Parent {
    get [rxMembers]() {
      return { b: () => 'child', c: () => 'child' };
    }
    'rx.d'() {
      return this;
    }
  }
  Parent.prototype['rx.first'] = () => 'one package';
  Parent.prototype['rx.second'] = () => 'another';
  const child = new Child();
  const { a, b, c, d, first, second } = rx(child);
  expect([a, b, c, d, first, second]).toEqual(['parent', 'child', 'child', child, 'one package', 'another']);
});

test('static members add up, and fields and prototypes can carry on what is there', () => {
  class Parent {
    static [rxMembers] = { a: (base) => base, b: () => 'parent' };
    [rxMembers] = { c: () => 'field' };
  }
  class Child extends Parent {
    static [rxMembers] = { b: () => 'child' };
    [rxMembers] = { ...this[rxMembers], d: () => 'field' };
  }
  for (const name of ['e', 'f']) Parent.prototype[rxMembers] = { ...Parent.prototype[rxMembers], [name]: () => name };
  const child = new Child();
  const { a, b, c, d, e, f } = rx(child);
  expect([a, b, c, d, e, f]).toEqual([child, 'child', 'field', 'field', 'e', 'f']);
  class OnlyStatic {
    static [rxMembers] = { a: () => 'static' };
    size = 0;
  }
  expect(rx(new OnlyStatic()).a).toBe('static');
});

test('with no WeakRef or FinalizationRegistry, targets are held strongly', () => {
  for (const name of ['WeakRef', 'FinalizationRegistry']) vi.stubGlobal(name, undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  const target = { title: '' };
  Observable.just('written').bindTo(rx(target).title);
  const paired = record(Observable.just(1).withUnretained(target));
  expect([target.title, paired, record(rx(target).deallocated)]).toEqual(['written', [[target, 1], 'completed'], []]);
});

describe('observe', () => {
  test.each([
    ['freeze', { n: 1 }, 1],
    ['freeze', { n: 1, other: 1 }, 1],
    ['seal', { n: 1 }, 2],
    ['preventExtensions', { n: 1 }, 2],
    ['preventExtensions', {}, undefined],
  ])('lets Object.%s of %o do what it always does', (lock, target, expected) => {
    const values = record(rx(target).observe('n'));
    Object[lock](target);
    const assign = () => Object.assign(target, { n: 2 });
    if (expected === 2) assign();
    else expect(assign).toThrow(TypeError);
    expect([target.n, values.at(-1)]).toEqual([expected, expected]);
  });

  test('adds no property of its own for an inherited accessor', () => {
    const counter = new Counter();
    const [counts, zeros] = [record(rx(counter).observe('count')), record(rx(counter).observe('isZero'))];
    zeros.stop();
    counter.count = 1;
    expect([Reflect.ownKeys(counter), counts]).toEqual([[], [0, 1]]);
    counts.stop();
    expect(Object.getPrototypeOf(counter)).toBe(Counter.prototype);
  });

  test('hears again for all once a new observer finds the property redefined', () => {
    const target = { n: 1 };
    const first = record(rx(target).observe('n'));
    Object.defineProperty(target, 'n', { value: 2, writable: true });
    const second = record(rx(target).observe('n'));
    target.n = 3;
    expect([first, second]).toEqual([
      [1, 3],
      [2, 3],
    ]);
  });

  test('refuses what only pretends to have the property', () => {
    const virtual = new Proxy({}, { get: (_, key) => (key === 'n' ? 1 : undefined) });
    for (const [target, key] of [
      [virtual, 'n'],
      [process.env, 'PATH'],
      [new Uint8Array(1), '0'],
    ]) {
      const before = target[key];
      expect(record(rx(target).observe(key))).toEqual([expect.stringContaining(`cannot watch '${key}'`)]);
      expect(target[key]).toBe(before);
    }
  });

  test('serves several observers, and restores the object when the last one leaves', () => {
    const target = { a: 1, b: undefined, c: 3 };
    const first = record(rx(target).observe('b'));
    target.b = 2;
    const second = record(rx(target).observe('b'));
    expect(JSON.stringify(target)).toBe('{"a":1,"b":2,"c":3}');
    first.stop();
    target.b = null;
    second.stop();
    expect([first, second]).toEqual([
      [undefined, 2],
      [2, null],
    ]);
    expect(Object.entries(Object.getOwnPropertyDescriptors(target))).toEqual(
      Object.entries(Object.getOwnPropertyDescriptors({ a: 1, b: null, c: 3 })),
    );
  });

  test('gives what an accessor makes of an assignment, for that object only', () => {
    const counter = new Counter();
    const counts = record(rx(counter).observe('count'));
    counter.add(99);
    new Counter().add(1);
    expect(Object.keys(counter)).toEqual([]);
    counts.stop();
    expect([counts, counter.count, Reflect.ownKeys(counter)]).toEqual([[0, 10], 10, []]);
  });

  test('follows a path as objects along it are replaced, and lets the old ones go', () => {
    const old = { city: { name: 'Oslo' } };
    const order = { address: old };
    const names = record(rx(order).observe('address.city.name'));
    old.city.name = 'Bergen';
    order.address = null;
    order.address = { city: { name: 'Lima' } };
    old.city.name = 'ignored';
    order.address.city = { name: 'Quito' };
    expect(names).toEqual(['Oslo', 'Bergen', undefined, 'Lima', 'Quito']);
    expect(Object.getOwnPropertyDescriptor(old.city, 'name')).toHaveProperty('value');
  });

  test('reads through frozen state, arrays and strings, which change by being replaced', () => {
    const store = { state: Object.freeze({ words: ['a'] }) };
    const [counts, lengths] = ['state.words.length', 'state.words.0.length'].map((at) => record(rx(store).observe(at)));
    store.state = Object.freeze({ words: ['abc', 'd'] });
    expect([counts, lengths]).toEqual([
      [1, 2],
      [1, 3],
    ]);
  });

  test('leaves an absent property absent until it is assigned', () => {
    const target = {};
    record(rx(target).observe('note')).stop();
    expect(Reflect.ownKeys(target)).toEqual([]);
    const notes = record(rx(target).observe('note'));
    target.note = 'a';
    expect({ ...target }).toEqual({ note: 'a' });
    notes.stop();
    expect([notes, target]).toEqual([[undefined, 'a'], { note: 'a' }]);
  });

  test('keeps order when an observer assigns, and ignores an heir', () => {
    const target = { n: 0 };
    record(
      rx(target)
        .observe('n')
        .filter((n) => n === 1 && target.n++),
    );
    const values = record(rx(target).observe('n'));
    target.n = 1;
    const heir = Object.assign(Object.create(target), { n: 9 });
    expect([values, target.n, heir.n]).toEqual([[0, 1, 2], 2, 9]);
  });

  test('keeps a read-only property read-only, and a deleted one deleted', () => {
    const counter = Object.assign(new Counter(), { label: '' });
    expect(record(rx(counter).observe('isZero'))).toEqual([true]);
    expect(() => Object.assign(counter, { isZero: false })).toThrow(TypeError);
    const labels = record(rx(counter).observe('label'));
    delete counter.label;
    labels.stop();
    expect('label' in counter).toBe(false);
  });

  test('restores an object when the first value ends the subscription', () => {
    const target = { a: { b: 1 } };
    expect(record(rx(target).observe('a.b').take(1))).toEqual([1, 'completed']);
    expect(Object.getOwnPropertyDescriptor(target.a, 'b')).toHaveProperty('value');
    expect(Object.getOwnPropertyDescriptor(target, 'a')).toHaveProperty('value');
  });

  test.each([
    [Object.freeze({ n: 1 }), 'the object is frozen'],
    [Object.seal({ n: 1 }), 'the object is sealed'],
    [Object.defineProperty({}, 'n', { value: 1, writable: true }), 'the property is not configurable'],
  ])('says why it cannot watch %o', (target, reason) => {
    expect(record(rx(target).observe('n'))).toEqual([`TypeError: observe: cannot watch 'n', because ${reason}`]);
  });

  test.each(['', 'a..b', undefined])('refuses the path %o', (path) => {
    expect(() => rx({}).observe(path)).toThrow('observe: path must be a key path');
  });
});

describe('sentMessage and methodInvoked', () => {
  test('come before and after the call, which keeps its result; a throw is not an invocation', () => {
    const counter = new Counter();
    const [sent, invoked] = ['sentMessage', 'methodInvoked'].map((member) =>
      record(
        rx(counter)
          [member]('add')
          .map((args) => `${args} at ${counter.count}`),
      ),
    );
    expect(counter.add(2)).toBe(2);
    expect(() => counter.add(-1)).toThrow('negative');
    expect([sent, invoked]).toEqual([['2 at 0', '-1 at 2'], ['2 at 2']]);
    expect([counter.add.name, counter.add.length, Object.keys(counter)]).toEqual(['add', 1, []]);
    sent.stop();
    counter.add(1);
    invoked.stop();
    expect([invoked.length, Reflect.ownKeys(counter)]).toEqual([2, []]);
  });

  test('follow a method that is wrapped and put back meanwhile', () => {
    const save = vi.fn();
    const target = { save };
    const calls = record(rx(target).methodInvoked('save'));
    const inner = target.save;
    target.save = (text) => inner(text);
    target.save('a');
    target.save = inner;
    target.save('b');
    calls.stop();
    expect([calls, save.mock.calls.length]).toEqual([[['a'], ['b']], 2]);
    expect(target.save).toBe(save);
  });

  test('name what they cannot watch', () => {
    expect(() => rx(new Counter()).sentMessage('count')).toThrow('sentMessage: name must be the name of a method');
    expect(record(rx(Object.freeze(new Counter())).methodInvoked('add'))).toEqual([
      "TypeError: methodInvoked: cannot watch 'add', because the object is frozen",
    ]);
  });
});

describe('garbage collection', () => {
  const collect = (isDone) =>
    vi.waitUntil(
      () => {
        gc();
        return isDone();
      },
      { timeout: 30_000, interval: 10 },
    );

  test('deallocated fires once the object is gone, and not before, also for a late subscriber', async () => {
    const holder = { kept: {}, dropped: { title: '' } };
    const { deallocated, title } = rx(holder.dropped);
    const [kept, dropped] = [record(rx(holder.kept).deallocated), record(deallocated)];
    record(rx(holder.dropped).observe('title')).stop();
    holder.dropped = undefined;
    await collect(() => dropped.length > 0);
    title.onNext('nowhere');
    expect([kept, dropped, record(deallocated)]).toEqual([[], [undefined, 'completed'], [undefined, 'completed']]);
    expect(holder.kept).toEqual({});
  });
});

describe('on', () => {
  test('gives the argument of an emitter, or an array of several, and removes its listener', () => {
    const emitter = new EventEmitter();
    const events = record(rx(emitter).on('error'));
    for (const args of [[], [1], [1, 2]]) emitter.emit('error', ...args);
    events.stop();
    expect([events, emitter.eventNames()]).toEqual([[undefined, 1, [1, 2]], []]);
  });

  test('completes for once and for a signal, and leaves no listener', () => {
    const [target, event, controller] = [new EventTarget(), new Event('ping'), new AbortController()];
    const { signal } = controller;
    const all = [{ once: true }, { signal }, { signal: AbortSignal.abort() }].map((options) =>
      record(rx(target).on('ping', options)),
    );
    target.dispatchEvent(event);
    target.dispatchEvent(event);
    controller.abort();
    expect(all).toEqual([[event, 'completed'], [event, event, 'completed'], ['completed']]);
    expect([getEventListeners(target, 'ping'), getEventListeners(signal, 'abort')]).toEqual([[], []]);
  });
});

describe('a custom control', () => {
  test('is an Infallible, which reports the error of its source and completes', () => {
    const failing = Observable.error('broken');
    for (const control of [new ControlEvent(failing), new ControlProperty(failing, () => {})]) {
      expect(control).toBeInstanceOf(Infallible);
      expect([record(control.materialize())[0], takeReported()]).toEqual([{ kind: 'completed' }, ['broken']]);
    }
  });

  test('takes writes as any observer does, reports an error, and outlives the end of a binding', () => {
    const value = new BehaviorSubject(0);
    const property = new ControlProperty(value, value);
    const changes = record(property.changed);
    Observable.just(1).bindTo(property);
    Observable.just('2').bindTo(property.mapObserver(Number));
    Observable.error('broken').bindTo(property, property.asObserver());
    property.on({ kind: 'next', element: 3 });
    expect([changes, takeReported()]).toEqual([
      [1, 2, 3],
      ['broken', 'broken'],
    ]);
  });

  test.each([
    ['at once', (announce) => announce()],
    ['later', queueMicrotask],
  ])('that announces its writes %s does not echo through bindTwoWay', async (_, when) => {
    const [control, relay, writes] = [new BehaviorRelay('control'), new BehaviorRelay('a'), []];
    const property = new ControlProperty(control, (value) => {
      writes.push(value);
      when(() => control.accept(value));
    });
    const binding = property.bindTwoWay(relay);
    const values = record(relay);
    await null;
    control.accept('edit');
    relay.accept('b');
    await null;
    binding.dispose();
    expect([values, writes]).toEqual([
      ['a', 'edit', 'b'],
      ['a', 'b'],
    ]);
  });

  test('names a bad argument', () => {
    expect(() => new ControlEvent(1)).toThrow('ControlEvent: events must be a sequence');
    expect(() => new ControlProperty(new PublishRelay(), {})).toThrow('ControlProperty: valueSink must be');
    expect(() => new ControlProperty(new PublishRelay(), () => {}).bindTwoWay(new PublishSubject())).toThrow(
      'bindTwoWay: relay must be a relay',
    );
  });
});

test.each([AnimationFrameScheduler, IdleScheduler])('%o falls back on timers where there is no page', (Scheduler) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const numbers = record(Observable.range(1, 2, Scheduler.instance));
  expect(numbers).toEqual([]);
  vi.runAllTimers();
  expect(numbers).toEqual([1, 2, 'completed']);
});
