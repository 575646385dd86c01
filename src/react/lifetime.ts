import { useEffect, useInsertionEffect, useReducer, useRef, version } from 'react';
import { DisposeBag } from '../disposables/containers.js';
import { checkFunction } from '../kernel/arguments.js';
import { asDisposable } from '../kernel/disposable.js';
import { identity } from '../kernel/values.js';

/** How long a render may take to be committed. React does not say when it drops one. */
const COMMIT_WITHIN_MS = 10_000;

/**
 * Makes a view model in the component's first render, and disposes it when the component unmounts: first the bag that
 * `factory` was given, then the model itself if it has a `dispose` method. For a new model, change the component's `key`.
 *
 * @example
 * ```ts
 * function Clock() {
 *   const model = useViewModel((bag) => {
 *     const seconds = new BehaviorRelay(0);
 *     Observable.interval(1000).bindTo(seconds).disposedBy(bag);
 *     return { seconds };
 *   });
 *   return `${useValue(model.seconds)} s`;
 * }
 * ```
 */
export function useViewModel<Model>(factory: (bag: DisposeBag) => Model): Model {
  checkFunction('useViewModel', 'factory', factory);
  const held = useRef<Lifetime<Model> | undefined>(undefined);
  if (!held.current || held.current.isOver) held.current = new Lifetime(factory);
  const lifetime = held.current;

  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  // Only insertion effects follow the component's real life: StrictMode, Suspense and Activity leave them alone.
  useInsertionEffect(() => {
    lifetime.keep();
    return () => lifetime.endSoon();
  }, [lifetime]);
  useEffect(() => {
    lifetime.keep();
    if (lifetime.isOver) renderAgain();
    return () => lifetime.pause();
  }, [lifetime]);
  return lifetime.model;
}

/**
 * A bag for the subscriptions that a component's effects and handlers make. It is emptied whenever React cleans up the
 * component's effects, as StrictMode does once after mounting, and disposed when the component unmounts.
 *
 * @example
 * ```ts
 * declare const save: Completable;
 * function useSave() {
 *   const bag = useDisposeBag();
 *   return () => save.subscribe().disposedBy(bag);
 * }
 * ```
 */
export function useDisposeBag(): DisposeBag {
  const bag = useViewModel(identity);
  useEffect(() => () => bag.clear(), [bag]);
  return bag;
}

class Lifetime<Model> {
  readonly model: Model;
  /** Apart from the factory's bag, which the model is free to clear. */
  private readonly owned = new DisposeBag();
  private isEnding = false;
  private deadline: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(factory: (bag: DisposeBag) => Model) {
    const bag = new DisposeBag();
    this.owned.insert(bag);
    try {
      this.model = factory(bag);
    } catch (error) {
      this.owned.dispose();
      throw error;
    }
    const disposable = typeof this.model === 'object' && asDisposable(this.model);
    if (disposable) this.owned.insert(disposable);
    // A server never commits.
    if (typeof window === 'undefined') this.endSoon();
    else this.deadline = setTimeout(() => this.owned.dispose(), COMMIT_WITHIN_MS);
  }

  get isOver(): boolean {
    return this.owned.isDisposed;
  }

  keep(): void {
    this.isEnding = false;
    clearTimeout(this.deadline);
  }

  /** Not at once: an insertion effect may not update components, and a teardown might. */
  endSoon(): void {
    this.isEnding = true;
    queueMicrotask(() => this.isEnding && this.owned.dispose());
  }

  /** The component's effects have been cleaned up, for good or for a while. */
  pause(): void {
    if (this.isEnding) this.owned.dispose();
    // Before 19.2, a suspended component's insertion effects are never cleaned up, and only StrictMode resumes the rest.
    else if (/^(18|19\.[01])\./.test(version)) this.endSoon();
  }
}
