import { ActionDisposable, type Disposable } from '../kernel/disposable.js';
import { RxError } from '../kernel/rx-error.js';
import { create } from '../sources/create.js';
import type { ElementOf, KindOf } from '../traits/inputs.js';
import { type After, after, type Kind } from '../traits/kinds.js';
import type { Source } from '../traits/source.js';
import type { Of } from '../traits/trait.js';
import { Call } from './call.js';
import { toResult } from './result.js';

/**
 * A worker's `Functions`, as their caller has them. Each gives the trait that it returns in the worker, except that a
 * worker can crash: what could not fail becomes an Observable. Disposing it terminates the workers.
 */
export type Remote<Functions> = Disposable & {
  readonly [Name in keyof Functions]: Functions[Name] extends (...args: infer Args) => infer S
    ? (...args: Args) => Of<After<KindOf<S>, 'fallible'>, ElementOf<S>>
    : never;
};

/** Whatever finds a worker for a call. */
export interface Dispatcher {
  add(call: Call): void;
  remove(call: Call): void;
  close(error: Error): void;
}

/** Names that cannot stand for a function: a disposable's members, and those that `await` and JSON look for. */
export const RESERVED_NAMES: readonly string[] = [
  'dispose',
  'isDisposed',
  'disposedBy',
  'unsubscribe',
  'then',
  'toJSON',
];

export function remote<Functions>(dispatcher: Dispatcher): Remote<Functions> {
  const disposed = (): RxError => new RxError('disposed', 'The connection to the worker has been disposed');
  const lifetime = new ActionDisposable(() => dispatcher.close(disposed()));

  const callLazily = (name: string, args: readonly unknown[]): Source<unknown> => {
    let kind: Kind = 'observable';
    const learnKind = (remoteKind: Kind): void => {
      kind = after(remoteKind, 'fallible');
    };
    const producer = create((emitter) => {
      if (lifetime.isDisposed) throw disposed();
      const call = new Call(name, args, emitter, learnKind);
      dispatcher.add(call);
      return () => {
        call.stop();
        dispatcher.remove(call);
      };
    });
    return toResult(producer, () => kind);
  };

  const functions = new Map<string, unknown>();
  return new Proxy({} as Remote<Functions>, {
    get(target, name): unknown {
      // Vue asks any object for its flags, and would take a function for a yes.
      if (name in target || String(name).startsWith('__v_')) return Reflect.get(target, name);
      if (typeof name === 'symbol' || RESERVED_NAMES.includes(name)) {
        const member = Reflect.get(lifetime, name);
        return typeof member === 'function' ? member.bind(lifetime) : member;
      }
      // Kept, so that a function is the same each time, as React's dependency lists expect.
      if (!functions.has(name)) functions.set(name, (...args: unknown[]) => callLazily(name, args));
      return functions.get(name);
    },
  });
}
