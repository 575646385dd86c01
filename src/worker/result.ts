import type { Producer } from '../kernel/sink.js';
import { Maybe, Observable, Single, TRAITS } from '../traits/index.js';
import type { SourceLike } from '../traits/inputs.js';
import type { Kind } from '../traits/kinds.js';
import type { Source } from '../traits/source.js';
import type { Trait } from '../traits/trait.js';

// The compiler knows which trait a worker's function returns, but the caller's program learns it only from the first
// reply. So a result is provisionally a Single, and has the methods of every trait that it may turn out to be.

type ResultClass = new (producer: Producer<unknown>, trait: Trait<never>) => Source<unknown>;

let Result: ResultClass | undefined;

export function toResult(producer: Producer<unknown>, currentKind: () => Kind): Source<unknown> {
  Result ??= defineResult();
  return new Result(producer, TRAITS.single.until(currentKind) as Trait<never>);
}

function defineResult(): ResultClass {
  // Operators make a Single or a Maybe of a provisional Single, even where the compiler knows of a Completable.
  for (const { prototype } of [Single, Maybe]) {
    Object.defineProperty(prototype, 'andThen', { value: andThen, writable: true, configurable: true });
  }
  class RemoteResult extends Observable<unknown> {}
  const { constructor: _, ...methodsOfSingle } = Object.getOwnPropertyDescriptors(Single.prototype);
  Object.defineProperties(RemoteResult.prototype, methodsOfSingle);
  return RemoteResult;
}

function andThen(this: Source<unknown>, next: SourceLike): unknown {
  return this.asCompletable().andThen(next);
}
