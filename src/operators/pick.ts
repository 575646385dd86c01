import { checkCount, checkOptionalFunction } from '../kernel/arguments.js';
import { operator } from '../kernel/operator.js';
import { RxError } from '../kernel/rx-error.js';
import type { Producer } from '../kernel/sink.js';
import { just } from '../sources/immediate.js';
import { filter } from './filter.js';
import { skip } from './skip.js';
import { take, takeLast } from './take.js';

// Operators that care how many elements there are: none, one, or more.

export function ifEmptySwitchTo<T>(source: Producer<T>, fallback: Producer<T>): Producer<T> {
  return operator(source, (out) => {
    let isEmpty = true;
    return {
      next(element): void {
        isEmpty = false;
        out.next(element);
      },
      complete(input): void {
        if (isEmpty) out.watch(fallback);
        else out.complete();
        input.dispose();
      },
    };
  });
}

/** Fails with `noElements` if `source` completes empty, unless `isRequired` says otherwise by then. */
export function nonEmpty<T>(source: Producer<T>, name: string, isRequired?: () => boolean): Producer<T> {
  return ifEmptySwitchTo(source, (sink) => {
    if (isRequired?.() === false) sink.complete();
    else sink.error(new RxError('noElements', `${name}: there was no element`));
  });
}

export function first<T>(source: Producer<T>): Producer<T | undefined> {
  return ifEmptySwitchTo<T | undefined>(take(source, 1), just(undefined));
}

export function elementAt<T>(source: Producer<T>, index: number): Producer<T> {
  checkCount('elementAt', 'index', index);
  return ifEmptySwitchTo(take(skip(source, index), 1), (sink) =>
    sink.error(new RxError('argumentOutOfRange', `elementAt: the sequence ended before index ${index}`)),
  );
}

export function single<T>(source: Producer<T>, predicate?: (element: T) => unknown): Producer<T> {
  checkOptionalFunction('single', 'predicate', predicate);
  return nonEmpty(atMostOne(predicate ? filter(source, predicate) : source, 'single'), 'single');
}

/** Holds the element back until the completion proves that it is the only one. */
export function onlyElement<T>(source: Producer<T>, name: string): Producer<T> {
  return takeLast(atMostOne(source, name), 1);
}

function atMostOne<T>(source: Producer<T>, name: string): Producer<T> {
  return operator(source, (out) => {
    let seen = 0;
    return {
      next(element): void {
        if (++seen === 1) out.next(element);
        else out.error(new RxError('moreThanOneElement', `${name}: there was more than one element`));
      },
    };
  });
}
