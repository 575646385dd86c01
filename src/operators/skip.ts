import { checkCount, checkFunction, checkTime } from '../kernel/arguments.js';
import { release } from '../kernel/input.js';
import { junction, operator } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { filterAfresh } from './filter.js';

export function skip<T>(source: Producer<T>, count: number): Producer<T> {
  checkCount('skip', 'count', count);
  return filterAfresh(source, () => {
    let seen = 0;
    return () => ++seen > count;
  });
}

export function skipWhile<T>(source: Producer<T>, predicate: (element: T) => unknown): Producer<T> {
  checkFunction('skipWhile', 'predicate', predicate);
  return filterAfresh(source, () => {
    let isOpen = false;
    return (element) => (isOpen ||= !predicate(element));
  });
}

export function skipFor<T>(source: Producer<T>, ms: number, scheduler?: Scheduler): Producer<T> {
  checkTime('skipFor', 'ms', ms);
  const clock = timedScheduler('skipFor', scheduler);
  return operator(source, (out) => {
    let isOpen = false;
    const open = (): void => {
      isOpen = true;
    };
    out.own(clock().scheduleRelative(ms, open));
    return { next: (element) => isOpen && out.next(element) };
  });
}

export function skipUntil<T>(source: Producer<T>, trigger: Producer<unknown>): Producer<T> {
  return junction((out) => {
    let isOpen = false;
    out.listen(source, {
      next: (element) => isOpen && out.next(element),
      // As in RxSwift, a closed gate holds back even the completion.
      complete: () => (isOpen ? out.complete() : out.dispose()),
    });
    const opener = out.input<unknown>({
      next(): void {
        isOpen = true;
        opener.dispose();
      },
      complete: release,
    });
    subscribe(trigger, out.own(opener));
  });
}
