import { checkCount, checkFunction, checkTime } from '../kernel/arguments.js';
import { Junction } from '../kernel/junction.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { filter } from './filter.js';

export function skip<T>(source: Producer<T>, count: number): Producer<T> {
  checkCount('skip', 'count', count);
  return (sink) => {
    let seen = 0;
    filter(source, () => ++seen > count).feed(sink);
  };
}

export function skipWhile<T>(source: Producer<T>, predicate: (element: T) => unknown): Producer<T> {
  checkFunction('skipWhile', 'predicate', predicate);
  return (sink) => {
    let isOpen = false;
    filter(source, (element) => (isOpen ||= !predicate(element))).feed(sink);
  };
}

export function skipFor<T>(source: Producer<T>, ms: number, scheduler?: Scheduler): Producer<T> {
  checkTime('skipFor', 'ms', ms);
  const clock = timedScheduler('skipFor', scheduler);
  return trampolined((sink) => {
    const gate = new Gate(sink);
    gate.own(clock().scheduleRelative(ms, () => gate.open()));
    subscribe(source, gate);
  });
}

export function skipUntil<T>(source: Producer<T>, trigger: Producer<unknown>): Producer<T> {
  return trampolined((sink) => {
    const gate = new TriggeredGate(sink);
    subscribe(source, gate);
    gate.watch(trigger, (_, input) => {
      gate.open();
      input.dispose();
    });
  });
}

class Gate<T> extends Junction<T> {
  protected isOpen = false;

  open(): void {
    this.isOpen = true;
  }

  next(element: T): void {
    if (this.isOpen) this.downstream.next(element);
  }
}

class TriggeredGate<T> extends Gate<T> {
  /** As in RxSwift, a closed gate holds back even the completion. */
  override complete(): void {
    if (this.isOpen) super.complete();
    else this.dispose();
  }
}
