import { Driver, Observable, PublishSubject, SharingScheduler, Signal } from 'elver';
import { completed, next, TestScheduler } from 'elver/testing';
import { Subject } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { boom, spans, trace } from '../extras/support.js';
import { takeReported } from '../support/reported.js';

class Doubling extends PublishSubject {
  onNext(n) {
    super.onNext(2 * n);
  }
}

class DoublingEvents extends PublishSubject {
  on(event) {
    super.on(event.kind === 'next' ? { ...event, element: 2 * event.element } : event);
  }
}

class DoublingForEach extends PublishSubject {
  subscribe(observer) {
    return this.map((n) => 2 * n).subscribe(observer);
  }
}

class Homemade {
  observers = new Set();

  onNext(n) {
    for (const observer of this.observers) observer.onNext(2 * n);
  }

  onError(error) {
    for (const observer of this.observers) observer.on({ kind: 'error', error });
  }

  onCompleted() {
    for (const observer of this.observers) observer.onCompleted();
  }

  subscribe(observer) {
    this.observers.add(observer);
    return () => this.observers.delete(observer);
  }
}

class DoublingRxJS extends Subject {
  next(n) {
    super.next(2 * n);
  }
}

describe.each([Doubling, DoublingEvents, DoublingForEach, Homemade, DoublingRxJS])('multicast through %o', (type) => {
  test.each(['30:|', '30:#x'])('passes every event through its methods, up to %s', (ending) => {
    const run = (share) => trace((cold) => share(cold(`10:1 20:2 ${ending}`)));
    const expected = `10:2 20:4 ${ending}`;
    expect(run((source) => source.multicast(new type()).refCount())).toBe(expected);
    expect(run((source) => source.multicast(() => new type()).refCount())).toBe(expected);
    expect(
      run((source) =>
        source.multicast(
          () => new type(),
          (shared) => shared,
        ),
      ),
    ).toBe(expected);
  });

  test('runs the source once, until the last subscriber leaves', () => {
    let source;
    const events = trace((cold) => {
      source = cold('10:1 20:2 30:3');
      const shared = source.multicast(new type()).refCount();
      return Observable.merge(shared.take(1), shared.take(2));
    });
    expect([events, spans(source)]).toEqual(['10:2 10:2 20:4 20:|', '0-20']);
  });
});

test('what a subject throws is reported, and the source goes on', () => {
  const subject = Object.assign(new Homemade(), { onNext: boom });
  expect(trace((cold) => cold('10:1 20:|').multicast(subject).refCount())).toBe('20:|');
  expect([takeReported(), subject.observers.size]).toEqual([[new Error('boom')], 0]);
});

test('a sequence that is no observer is refused, and so is an observer that is no sequence', () => {
  for (const bad of [Observable.never(), new PublishSubject().asObserver()]) {
    expect(() => Observable.never().multicast(bad)).toThrow('multicast: subject must be a subject');
  }
});

test.each([Driver, Signal])("under a mock scheduler, fromOptional has the ticks of RxSwift's tests", (type) => {
  const eventsOf = (element) => {
    const scheduler = new TestScheduler();
    return SharingScheduler.mock(scheduler, () => scheduler.start(() => type.fromOptional(element)).events);
  };
  expect([eventsOf(1), eventsOf(null)]).toEqual([[next(201, 1), completed(202)], [completed(201)]]);
});
