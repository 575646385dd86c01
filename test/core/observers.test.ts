import { AnyObserver, Binder, Observable, ReplaySubject } from 'elver';
import { TestScheduler } from 'elver/testing';
import { describe, expect, test } from 'vitest';
import { takeReported } from '../support/reported.js';
import { boom, END, failed, listen, throwing } from './support.js';

const EVENTS = [{ kind: 'next', element: 1 }, { kind: 'error', error: boom }, { kind: 'completed' }];

describe('AnyObserver', () => {
  test('turns calls into events', () => {
    const events = [];
    const observer = new AnyObserver((event) => events.push(event));
    observer.onNext(1);
    observer.onError(boom);
    observer.onCompleted();
    expect(events).toEqual(EVENTS);
  });

  test('takes events through on and asObserver', () => {
    const events = [];
    const observer = new AnyObserver((event) => events.push(event)).asObserver();
    for (const event of EVENTS) observer.on(event);
    expect(events).toEqual(EVENTS);
  });
});

describe('mapObserver', () => {
  test.each([
    ['transforms each element', String, ['1', END]],
    ['turns a throw into an error', throwing(boom), [failed(boom)]],
  ])('%s', (_, transform, expected) => {
    const subject = new ReplaySubject();
    Observable.just(1).subscribe(subject.mapObserver(transform));
    expect(listen(subject)).toEqual(expected);
  });
});

describe('Binder', () => {
  const push = (target, element) => target.push(element);

  test('writes at once, and goes on after a completion', () => {
    const target = [];
    const binder = new Binder(target, push);
    Observable.of(1, 2).bindTo(binder);
    Observable.of(3).subscribe(binder.mapObserver(String));
    expect(target).toEqual([1, 2, '3']);
  });

  test('writes on its scheduler', () => {
    const [target, scheduler] = [[], new TestScheduler()];
    Observable.of(1, 2).bindTo(new Binder(target, push, scheduler));
    expect(target).toEqual([]);
    scheduler.start();
    expect(target).toEqual([1, 2]);
  });

  test('reports an error', () => {
    Observable.error(boom).bindTo(new Binder([], push));
    expect(takeReported()).toEqual([boom]);
  });
});
