import type { Producer } from '../kernel/sink.js';
import { Maybe, Observable, Single } from '../traits/index.js';
import type { SourceLike } from '../traits/inputs.js';
import type { Kind } from '../traits/kinds.js';
import { mixIn } from '../traits/mixin.js';
import type { Source } from '../traits/source.js';
import type { Stream } from '../traits/stream.js';
import { traitOf } from '../traits/trait.js';

// The compiler knows which trait a worker's function returns, but the caller's program learns it only from the first
// reply. So a result is provisionally a Single, and has the methods of every trait that it may turn out to be.

let Result: typeof Observable | undefined;

export function toResult(producer: Producer<unknown>, currentKind: () => Kind): Source<unknown> {
  Result ??= defineResult();
  return new Result(producer, traitOf('single', currentKind));
}

function defineResult(): typeof Observable {
  class RemoteResult<T> extends Observable<T> {}
  const completing = {
    andThen(this: Stream<unknown, Kind>, next: SourceLike): unknown {
      return this.asCompletable().andThen(next);
    },
  };
  mixIn(RemoteResult, Single);
  // Operators make a Single or a Maybe of a provisional Single, even where the compiler knows of a Completable.
  for (const Class of [RemoteResult, Single, Maybe]) mixIn(Class, { prototype: completing });
  return RemoteResult;
}
