import {
  AsyncSubject,
  BehaviorRelay,
  BehaviorSubject,
  Observable,
  PublishRelay,
  PublishSubject,
  ReplayRelay,
  ReplaySubject,
} from 'elver';
import { derived, shareWithGrace } from 'elver/extras';
import { describe, expect, test } from 'vitest';
import { takeReported } from '../support/reported.js';
import { PASSING, WAITING } from './support/catalogue.js';
import { listen, usualKit, wire } from './support/kit.js';
import { withoutStackTraces } from './support/stack-traces.js';
import { convert, STREAMS } from './support/traits.js';

withoutStackTraces();

const own = (source, replays) => ({
  source,
  send: (element) => (source.accept ?? source.onNext).call(source, element),
  replays,
});

function shared(share, replays) {
  const input = wire();
  return { source: share(input), send: input.onNext, replays };
}

/** Whatever passes one event to many subscribers, and how many elements it replays. */
const HUBS = Object.entries({
  PublishSubject: () => own(new PublishSubject(), 0),
  BehaviorSubject: () => own(new BehaviorSubject(0), 1),
  ReplaySubject: () => own(new ReplaySubject(), Infinity),
  'ReplaySubject(2)': () => own(new ReplaySubject(2), 2),
  PublishRelay: () => own(new PublishRelay(), 0),
  BehaviorRelay: () => own(new BehaviorRelay(0), 1),
  ReplayRelay: () => own(new ReplayRelay(3), 3),
  share: () => shared((input) => input.share(), 0),
  'share(replay)': () => shared((input) => input.share({ replay: 1 }), 1),
  'share(forever)': () => shared((input) => input.share({ replay: 2, scope: 'forever' }), 2),
  publish: () => shared((input) => input.publish().refCount(), 0),
  replayAll: () => shared((input) => input.replayAll().refCount(), Infinity),
  multicast: () => shared((input) => input.multicast(new PublishSubject()).refCount(), 0),
  Driver: () => shared((input) => input.asDriver({ onErrorJustReturn: 0 }), 1),
  Signal: () => shared((input) => input.asSignal({ onErrorJustReturn: 0 }), 0),
  shareWithGrace: () => shared((input) => input.pipe(shareWithGrace(0, { scheduler: instantly })), 0),
  derived: () => {
    const relay = new BehaviorRelay(0);
    return { ...own(relay, 1), source: derived([relay], (value) => value) };
  },
});

const instantly = { now: 0, schedule: (action) => action(), scheduleRelative: (_, action) => action() };

/** Leaves out the 0 that some hubs start with. */
const sent = ({ elements }) => elements.filter((element) => element !== 0);

function disposeAll(...listeners) {
  for (const { subscription } of listeners) subscription.dispose();
}

describe.each(HUBS)('%s', (_, makeHub) => {
  test('makes a nested event wait its turn', () => {
    const { source, send } = makeHub();
    const log = [];
    const first = listen(source, (element) => {
      if (element === 1) send(2);
      log.push(`first ${element}`);
    });
    const second = listen(source, (element) => log.push(`second ${element}`));
    log.length = 0;
    send(1);
    expect(log).toEqual(['first 1', 'second 1', 'first 2', 'second 2']);
    disposeAll(first, second);
  });

  test('gives one that subscribes meanwhile each element once, oldest first', () => {
    const { source, send, replays } = makeHub();
    let late;
    const first = listen(source, (element) => {
      if (element !== 1) return;
      send(2);
      late = listen(source);
      send(3);
    });
    send(1);
    expect(sent(late)).toEqual([1, 2, 3].slice(-1 - replays));
    disposeAll(first, late);
  });

  test.skipIf(makeHub().replays === 0)('puts an event that is sent during a replay after the backlog', () => {
    const { source, send, replays } = makeHub();
    const first = listen(source);
    send(1);
    send(2);
    let isFirst = true;
    const late = listen(source, () => {
      if (isFirst) {
        isFirst = false;
        send(3);
      }
    });
    expect(sent(late)).toEqual([1, 2, 3].slice(-1 - replays));
    expect(sent(first)).toEqual([1, 2, 3]);
    disposeAll(first, late);
  });

  test('cuts a loop after a million nested events, and goes on working', () => {
    const { source, send } = makeHub();
    let newest = 0;
    const subscription = source.subscribe((element) => {
      newest = element;
      if (element > 0) send(element + 1);
    });
    send(1);
    expect(newest).toBe(1_000_001);
    expect(takeReported()).toMatchObject([{ code: 'overflow' }]);
    send(-1);
    expect(newest).toBe(-1);
    subscription.dispose();
  });

  test('calls subscribers in order, and passes over those disposed on the way', () => {
    const { source, send } = makeHub();
    const called = [];
    const listeners = Array.from({ length: 100 }, (_, index) =>
      listen(source, (element) => {
        if (element === 0) return;
        called.push(index);
        if (element === 1) disposeAll(...listeners.slice(index + 1, index + 4));
      }),
    );
    send(1);
    send(2);
    const everyFourth = Array.from({ length: 25 }, (_, index) => index * 4);
    expect(called).toEqual([...everyFourth, ...everyFourth]);
    disposeAll(...listeners);
  });
});

test.each([BehaviorSubject, BehaviorRelay])('the value of a %o is the newest at once', (Class) => {
  const { source, send } = own(new Class(0));
  const values = [];
  const first = listen(source, (element) => element === 1 && send(2));
  const second = listen(source, () => values.push(source.value));
  send(1);
  expect(values).toEqual([0, 2, 2]);
  disposeAll(first, second);
});

test.each([PublishSubject, ReplaySubject, AsyncSubject])('a nested ending of a %o waits its turn too', (Class) => {
  const subject = new Class();
  listen(subject, () => subject.onCompleted());
  const second = listen(subject);
  subject.onNext(1);
  subject.onCompleted();
  expect(second).toMatchObject({ elements: [1], ending: 'completed' });
});

describe('an element sent from a handler arrives next', () => {
  test.each(Object.entries({ ...PASSING, ...WAITING }))('through %s', (_, apply) => {
    for (const trait of STREAMS) {
      const kit = usualKit();
      const subject = new PublishSubject();
      const result = apply(trait.from(subject), kit);
      const first = listen(result, (element) => (element < 3 ? subject.onNext(element + 1) : subject.onCompleted()));
      const second = listen(result);
      kit.scheduler.advanceBy(5);
      subject.onNext(1);
      kit.scheduler.advanceBy(20);
      for (const heard of [first, second]) {
        expect(heard, trait.name).toMatchObject({ elements: [1, 2, 3], ending: 'completed' });
      }
    }
  });
});

describe('an element sent from a callback arrives next', () => {
  test.each(Object.entries(PASSING))('through %s', (_, apply) => {
    for (const trait of STREAMS) {
      const subject = new PublishSubject();
      const unsent = [];
      const kit = usualKit(() => unsent.length > 0 && subject.onNext(unsent.shift()));
      const heard = listen(apply(trait.from(subject), kit));
      unsent.push(2, 3);
      subject.onNext(1);
      while (unsent.length > 0) subject.onNext(unsent.shift());
      subject.onCompleted();
      expect(heard, trait.name).toMatchObject({ elements: [1, 2, 3], ending: 'completed' });
    }
  });
});

describe.each([
  ['flatMapLatest', (source, select) => source.flatMapLatest(select)],
  ['switchLatest', (source, select) => source.map(select).switchLatest()],
])('%s keeps only the newest inner when 3 is sent during the switch to 2', (name, switchTo) => {
  // Behind `map`, a selector that sends is over before the switch begins.
  const moments = ['teardown 1', 'subscribe 2', 'element 2', ...(name === 'flatMapLatest' ? ['select 2'] : [])];

  test.each(moments)('from %s', (moment) => {
    for (const trait of STREAMS) {
      for (const outer of [new PublishSubject(), wire()]) {
        const live = new Set();
        const reach = (point) => point === moment && outer.onNext(3);
        const select = (id) => {
          reach(`select ${id}`);
          const inner = Observable.create((observer) => {
            live.add(id);
            reach(`subscribe ${id}`);
            observer.onNext(id);
            return () => [live.delete(id), reach(`teardown ${id}`)];
          });
          return convert(inner, trait);
        };
        const heard = listen(switchTo(trait.from(outer), select), (id) => reach(`element ${id}`));
        outer.onNext(1);
        outer.onNext(2);
        expect([...live], trait.name).toEqual([3]);
        expect(heard.elements.at(-1), trait.name).toBe(3);
        heard.subscription.dispose();
      }
    }
  });
});

describe('what a handler sends while a batch closes goes into the next', () => {
  const limits = (scheduler) => ({ timeSpan: 10, count: 2, scheduler });

  test.each([
    ['buffer', (source, scheduler) => source.buffer(limits(scheduler))],
    ['window', (source, scheduler) => source.window(limits(scheduler)).flatMap((window) => window.toArray())],
  ])('%s', (_, batch) => {
    for (const source of [new PublishSubject(), wire()]) {
      const { scheduler } = usualKit();
      const unsent = [2, 3, 4];
      const heard = listen(batch(source, scheduler), () => {
        for (const element of unsent.splice(0)) source.onNext(element);
      });
      source.onNext(1);
      scheduler.advanceBy(10);
      source.onCompleted();
      expect(heard.elements).toEqual([[1], [2, 3], [4]]);
    }
  });
});

describe('an ending sent while the last element is being handled comes too late', () => {
  test.each([
    ['take', (source) => source.take(1)],
    ['takeUntil', (source) => source.takeUntil(() => true, 'inclusive')],
    ['first', (source) => source.first()],
    ['elementAt', (source) => source.elementAt(0)],
  ])('%s', (_, apply) => {
    for (const event of ['onNext', 'onError', 'onCompleted']) {
      const source = wire();
      const heard = listen(apply(source), () => source[event]('late'));
      source.onNext(1);
      expect(heard, event).toMatchObject({ elements: [1], ending: 'completed' });
    }
  });
});
