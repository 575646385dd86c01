import { SingleAssignmentDisposable } from '../disposables/holders.js';
import { report } from '../kernel/hooks.js';
import { LatestBroadcast } from '../kernel/replay.js';
import { NONE } from '../kernel/values.js';
import { PublishRelay } from '../subjects/relays.js';
import { Driver, Observable, TRAITS, toSource } from '../traits/index.js';
import type { SourceLike } from '../traits/inputs.js';
import type { Source } from '../traits/source.js';

/**
 * A view model in the manner of ReactorKit. Actions come in, `mutate` turns each into mutations, and `reduce` folds
 * those into the state. It starts when `action`, `state` or `currentState` is first read, and runs until it is disposed.
 *
 * @example
 * ```ts
 * class Counter extends Reactor<'up' | 'down', number, number> {
 *   mutate(action: 'up' | 'down') {
 *     return Observable.just(action === 'up' ? 1 : -1);
 *   }
 *   reduce(count: number, step: number) {
 *     return count + step;
 *   }
 * }
 * const counter = new Counter(0);
 * counter.action.accept('up');
 * console.log(counter.currentState); // → 1
 * ```
 */
export abstract class Reactor<Action, Mutation, State> {
  /** The state before any mutation. */
  readonly initialState: State;
  /** In one field, which leaves subclasses their choice of names. */
  private readonly circuit = new Circuit<Action, State>(() => {
    const transformed = <T>(name: string, result: SourceLike<T>): Observable<T> =>
      toSource('Reactor', `${name}'s result`, result).asObservable() as Observable<T>;
    const mutate = (action: Action): Observable<Mutation> => transformed('mutate', this.mutate(action));
    const actions = transformed('transformAction', this.transformAction(this.action.asObservable()));
    const mutations = actions.flatMap((action) => reporting(() => mutate(action)));
    const states = folding(
      transformed('transformMutation', this.transformMutation(mutations)),
      this.initialState,
      (state, mutation) => this.reduce(state, mutation),
    );
    return transformed('transformState', this.transformState(states));
  });

  /** Makes a reactor that has not started. */
  constructor(initialState: State) {
    this.initialState = initialState;
  }

  /** Takes the actions. Bind a view's events to it, or call `accept`. */
  get action(): PublishRelay<Action> {
    return this.circuit.started().action;
  }

  /** The current state, and each one that follows. */
  get state(): Driver<State> {
    return this.circuit.started().state;
  }

  /** The newest state. */
  get currentState(): State {
    const { latest } = this.circuit.started().states;
    return latest === NONE ? this.initialState : latest;
  }

  /** Cancels the running mutations and completes `state`. Later actions are ignored. */
  dispose(): void {
    this.circuit.dispose();
  }

  /** The mutations that `action` leads to. If they fail, the error is reported and the reactor goes on. */
  protected abstract mutate(action: Action): SourceLike<Mutation>;

  /** The state that follows from `mutation`. If it throws, the error is reported and the state stays as it is. */
  protected abstract reduce(state: State, mutation: Mutation): State;

  /** Override it to add, drop or pace actions. */
  protected transformAction(actions: Observable<Action>): Source<Action> {
    return actions;
  }

  /** Override it to merge in mutations from elsewhere, such as a service's events. */
  protected transformMutation(mutations: Observable<Mutation>): Source<Mutation> {
    return mutations;
  }

  /** Override it to watch or adjust the states on their way out. */
  protected transformState(states: Observable<State>): Source<State> {
    return states;
  }
}

/** The two ends of a reactor, and the one subscription between them. */
class Circuit<Action, State> {
  readonly action = new PublishRelay<Action>();
  readonly states = new LatestBroadcast<State>(NONE);
  readonly state = new Driver<State>(this.states, TRAITS.driver);
  private readonly subscription = new SingleAssignmentDisposable();
  private hasStarted = false;

  constructor(private readonly build: () => Observable<State>) {}

  /** Keeps Vue from making a proxy of it. */
  get [Symbol.toStringTag](): string {
    return 'Circuit';
  }

  /** The transforms may read the reactor's state and actions, and so come back here while it starts. */
  started(): this {
    if (this.hasStarted) return this;
    this.hasStarted = true;
    this.subscription.setDisposable(reporting(this.build).subscribe((state) => this.states.next(state)));
    return this;
  }

  dispose(): void {
    this.hasStarted = true;
    this.subscription.dispose();
    this.states.complete();
  }
}

/** The sequence that `make` returns, with a failure or a throw reported instead. */
function reporting<T>(make: () => Observable<T>): Observable<T> {
  return Observable.deferred(make).catch((error) => {
    report(error);
    return Observable.empty<T>();
  });
}

/** Like `scan` from `initial`, but passes over a mutation on which `reduce` throws. */
function folding<Mutation, State>(
  mutations: Observable<Mutation>,
  initial: State,
  reduce: (state: State, mutation: Mutation) => State,
): Observable<State> {
  return Observable.deferred(() => {
    let state = initial;
    const isApplied = (mutation: Mutation): boolean => {
      try {
        state = reduce(state, mutation);
        return true;
      } catch (error) {
        report(error);
        return false;
      }
    };
    return mutations
      .filter(isApplied)
      .map(() => state)
      .startWith(initial);
  });
}
