import { checkFunction, checkOptions } from '../kernel/arguments.js';
import { send } from '../kernel/events.js';
import { operator } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { distinctUntilChanged } from '../operators/distinct-until-changed.js';
import { map } from '../operators/map.js';
import { flatMapLatest } from '../operators/switch.js';
import { empty } from '../sources/immediate.js';
import type { Driver } from '../traits/index.js';
import { type Expecting, type Flattened, flatten, type Like, type SourceLike, type Stated } from '../traits/inputs.js';
import { areEqual as areEqualByValue } from './are-equal.js';
import { SystemState } from './system.js';

/** What a feedback made by `react` looks for in the state, and what it does about it. */
export interface ReactOptions<State, Request, Events> {
  /** What the state asks to have done, or `undefined` or `null` for nothing. */
  readonly request: (state: State) => Request | undefined | null;
  /** Does it, and gives the events that come of it. */
  readonly effects: (request: Request) => Events;
  /** Whether a request is the one that is being served already. By default they are compared by value. */
  readonly areEqual?: ((previous: Request, current: Request) => boolean) | undefined;
}

/**
 * A feedback for `system` that runs `effects(request)` for as long as the state has that request. It starts over only
 * when the request changes by value, and no event of a cancelled effect reaches the state.
 *
 * @example
 * ```ts
 * system(
 *   1,
 *   (page: number, step: number) => page + step,
 *   react({ request: (page) => (page < 4 ? { page } : undefined), effects: () => Driver.timer(100).map(() => 1) }),
 * ).take(4); // → 1, 2, 3, 4
 * ```
 */
export function react<
  State,
  Request,
  Wanted = never,
  Events extends SourceLike = Stated<'observable', Wanted>,
  Unset = never,
>(
  options: ReactOptions<State, Request, Like<'observable', Wanted, Events>>,
): (state: Driver<State>) => Flattened<'driver', Events> | Expecting<Wanted, Unset> {
  const { request, effects, areEqual = areEqualByValue } = checkOptions('react', options);
  checkFunction('react', 'request', request);
  checkFunction('react', 'effects', effects);
  checkFunction('react', 'areEqual', areEqual);
  const isSame = (previous: Request | undefined, current: Request | undefined): boolean =>
    previous === undefined || current === undefined ? previous === current : areEqual(previous, current);
  return (state) =>
    flatten('react', state, effects as (request: Request) => Events, (states, run) => {
      const requests = distinctUntilChanged(
        map(states, (each) => request(each) ?? undefined),
        isSame,
      );
      return flatMapLatest(requests, (wanted) => (wanted === undefined ? empty : oneByOne(run(wanted), state)));
    });
}

/** Holds each event until the system has reduced those before it, any of which may cancel the effect. */
function oneByOne<Event>(events: Producer<Event>, state: Driver<unknown>): Producer<Event> {
  if (!(state instanceof SystemState)) return events;
  return operator(events, (out) => ({
    next: (event) => state.whenSettled(() => out.next(event)),
    end: (ending) => state.whenSettled(() => send(out, ending)),
  }));
}
