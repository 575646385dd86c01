import { checkOptionalFunction, misuse } from '../kernel/arguments.js';
import type { Producer } from '../kernel/sink.js';
import { NONE } from '../kernel/values.js';
import { type Reference, weakReference } from '../kernel/weak.js';
import { map } from './map.js';
import { takeTo } from './take.js';

/** A weak reference to the object that was passed to `operator` as `name`. */
export function weakly<Owner extends object>(operator: string, name: string, owner: Owner): Reference<Owner> {
  if (Object(owner) !== owner) throw misuse(operator, name, 'an object', owner);
  return weakReference(owner);
}

export function withUnretained<T, Owner extends object, R>(
  source: Producer<T>,
  reference: Reference<Owner>,
  select?: (owner: Owner, element: T) => R,
): Producer<R | [Owner, T]> {
  checkOptionalFunction('withUnretained', 'selector', select);
  const paired = map(source, (element) => {
    const owner = reference.deref();
    if (!owner) return NONE;
    return select ? select(owner, element) : [owner, element];
  });
  return takeTo(paired, true, (result) => result === NONE) as Producer<R | [Owner, T]>;
}
