import { execFileSync } from 'node:child_process';
import { DisposeBag, Observable, PublishSubject } from 'elver';
import { inspect, renderSVG } from 'elver/inspect';
import { completed, error, next, TestScheduler } from 'elver/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { OPERATORS } from '../guarantees/support/catalogue.js';
import { usualKit } from '../guarantees/support/kit.js';
import { nextLine } from '../support/next-line.js';

let bag;
let scheduler;
let print;

beforeEach(() => {
  [bag, scheduler, print] = [new DisposeBag(), new TestScheduler(), vi.fn()];
  // Not a spy, which would keep its arguments alive.
  vi.stubGlobal('console', { ...console, log() {} });
});

afterEach(() => {
  bag.dispose();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

function open(options = {}) {
  const inspector = inspect({ print, scheduler, ...options });
  inspector.disposedBy(bag);
  return inspector;
}

const labelsOf = (inspector) => inspector.timelines().map(({ label }) => label);
const leaksOf = (inspector) =>
  inspector
    .report()
    .split(/\d+ likely leaks?/)[1]
    .trim();

describe('timelines', () => {
  test('hold what each debug stage saw, and can be drawn', () => {
    const inspector = open();
    const source = scheduler.createColdObservable([next(10, 1), next(20, { id: 2 }), error(30, new Error('offline'))]);
    scheduler.start(() => source.debug('source').catchAndReturn('none').skip(2).debug('result'));
    const subscriptions = [{ subscribe: 200, unsubscribe: 230 }];
    expect(inspector.timelines()).toMatchObject([
      { label: 'result', events: [next(230, 'none'), completed(230)], subscriptions },
      { label: 'source', events: [next(210, 1), next(220, '{id: 2}'), error(230, 'Error: offline')], subscriptions },
    ]);
    expect(renderSVG(inspector.timelines())).toContain('× offline at 230 ms');
    expect(inspector.report()).toContain('source  ─1─────{id: 2}───# Error: offline');
  });

  test('cover the time from inspect to disposal, for streams that were running too', () => {
    const subject = new PublishSubject();
    subject.debug('early').subscribe().disposedBy(bag);
    subject.onNext(1);
    scheduler.advanceBy(50);
    const inspector = open();
    subject.onNext(2);
    inspector.dispose();
    subject.onNext(3);
    expect(inspector.timelines()[0].events).toEqual([next(0, 2)]);
  });

  test('give overlapping subscriptions a row each, up to four, and successive ones the same', () => {
    const inspector = open();
    for (let count = 0; count < 9; count++) {
      Observable.just(1).debug('brief').subscribe();
      Observable.never().debug('long').subscribe().disposedBy(bag);
    }
    expect(labelsOf(inspector)).toEqual(['brief', 'long', 'long (2)', 'long (3)', 'long (4)']);
  });

  test('are bounded in length and in number, dropping the quietest', () => {
    const inspector = open({ history: 3 });
    const busy = new PublishSubject();
    busy.debug('busy').subscribe().disposedBy(bag);
    for (let n = 0; n < 500; n++) {
      busy.onNext(n);
      Observable.just(n).debug(`once ${n}`).subscribe();
    }
    expect(inspector.timelines()).toHaveLength(100);
    expect(inspector.timelines()[0].events).toEqual([next(0, 497), next(0, 498), next(0, 499)]);
    expect(inspector.report()).toContain('busy (last 3 of 500)');
  });

  test('are filtered, and so is the tree', () => {
    const inspector = open({ filter: 'QUE' });
    Observable.never().debug('query').subscribe().disposedBy(bag);
    Observable.never().debug('other').subscribe().disposedBy(bag);
    expect(labelsOf(inspector)).toEqual(['query']);
    expect(inspector.report()).toContain('1 live subscription\n');
  });
});

describe('the tree', () => {
  test('shows the line of each live subscription, and its debug stages through inners and sharing', () => {
    const inspector = open();
    const keys = new PublishSubject();
    const results = keys
      .debug('keys')
      .withLatestFrom(Observable.never().startWith(1).debug('settings'))
      .flatMap(() => Observable.never().debug('request').retry())
      .debug('results')
      .asDriver({ onErrorJustReturn: 0 });
    const place = nextLine();
    results.drive(() => {}).disposedBy(bag);
    keys.onNext('a');
    expect(inspector.report()).toContain(place);
    expect(inspector.report()).toContain(
      [
        '   └─ #1 since 0.0 s, in a bag',
        '      └─ debug(results)',
        '         ├─ debug(keys)',
        '         ├─ debug(settings)',
        '         └─ debug(request)',
      ].join('\n'),
    );
    keys.onError(new Error('end'));
    expect(inspector.report()).toContain('0 live subscriptions');
  });

  test.each(Object.entries(OPERATORS))('sees through %s', (_, apply) => {
    const inspector = open();
    const [source, kit] = [new PublishSubject(), usualKit()];
    apply(source.debug('upstream'), kit).subscribe().disposedBy(bag);
    kit.scheduler.advanceBy(3);
    expect(inspector.report().includes('debug(upstream)')).toBe(source.hasObservers);
    bag.dispose();
    kit.scheduler.advanceBy(100);
  });

  test("does not stray into a shared source's other subscribers", () => {
    const inspector = open();
    const shared = Observable.never().share();
    for (const label of ['one', 'two']) shared.debug(label).subscribe().disposedBy(bag);
    expect(inspector.report().match(/debug\(\w+\)/g)).toEqual(['debug(one)', 'debug(two)']);
  });
});

describe('likely leaks', () => {
  test('are subscriptions that pile up in one bag, but not those with a bag each', () => {
    const inspector = open();
    for (let count = 0; count < 30; count++) {
      const rowBag = new DisposeBag(Observable.never().subscribe());
      bag.insert(rowBag);
    }
    expect(leaksOf(inspector)).toBe('');
    const place = nextLine();
    for (let count = 0; count < 30; count++) Observable.never().subscribe().disposedBy(bag);
    expect(leaksOf(inspector)).toMatch(new RegExp(`^.*${place}\\d+: 30 subscriptions have piled up in one bag$`));
    expect(inspector.report()).toContain('and 10 more');
  });

  test('are old subscriptions in no bag, unless their line is known to end them', () => {
    const inspector = open({ leakAge: 100 });
    const subject = new PublishSubject();
    const subscribeTidily = () => subject.subscribe();
    subscribeTidily().dispose();
    subscribeTidily();
    subject.subscribe().disposedBy(bag);
    const place = nextLine();
    subject.subscribe();
    scheduler.advanceBy(99);
    expect(leaksOf(inspector)).toBe('');
    scheduler.advanceBy(1);
    expect(leaksOf(inspector)).toMatch(new RegExp(`^.*${place}\\d+: long open, in no bag.*$`));
    subject.onCompleted();
  });
});

describe('printing', () => {
  test('happens every two seconds and at disposal, if there is news', () => {
    vi.useFakeTimers();
    const inspector = open();
    Observable.just('first').debug('a').subscribe();
    vi.advanceTimersByTime(6000);
    expect(print.mock.calls).toEqual([[expect.stringContaining('first')]]);
    Observable.just('second').debug('a').subscribe();
    inspector.dispose();
    expect(print).toHaveBeenLastCalledWith(expect.stringContaining('second'));
    expect(vi.getTimerCount()).toBe(0);
  });
});

function runProgram(body) {
  const input = `import { Observable, PublishSubject } from 'elver'; import { inspect } from 'elver/inspect'; ${body}`;
  return execFileSync(process.execPath, ['--expose-gc', '--input-type=module'], { input, encoding: 'utf8' });
}

test('a program that never disposes it still ends, and prints as it does', () => {
  const output = runProgram("inspect(); Observable.never().startWith(7).debug('lucky').subscribe();");
  expect(output).toMatch(/lucky {2}─7─+\n\n1 live subscription\n└─ .*\[eval1\]:1:\d+/);
});

// In a process of its own, since the leak check of these tests holds every live subscription.
test('it keeps alive no element, error or abandoned subscription', () => {
  const output = runProgram(`
    const inspector = inspect({ print() {} });
    const references = (() => {
      const [subject, element, failure] = [new PublishSubject(), {}, new Error('failure')];
      const subscription = subject.debug('abandoned').share({ replay: 1 }).subscribe();
      subject.onNext(element);
      Observable.error(failure).debug('failed').subscribe({ onError() {} });
      inspector.report();
      return [subject, element, failure, subscription].map((target) => new WeakRef(target));
    })();
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    console.log('alive:', references.filter((reference) => reference.deref()).length, inspector.report());`);
  expect(output).toMatch(/alive: 0 [\s\S]*0 live subscriptions/);
});

test.each([
  [{ history: 0 }, 'inspect: history must be'],
  [{ filter: /a/ }, 'inspect: filter must be a string'],
  [{ leakAge: '1s' }, 'inspect: leakAge must be'],
  [{ print: true }, 'inspect: print must be a function'],
  [{ scheduler: {} }, 'inspect: scheduler must be'],
  [null, 'inspect: options must be'],
])('refuses %j', (options, message) => {
  expect(() => inspect(options)).toThrow(message);
});
