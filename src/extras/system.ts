import { checkFunction } from '../kernel/arguments.js';
import { junction } from '../kernel/operator.js';
import { Queue } from '../kernel/queue.js';
import { LatestBroadcast } from '../kernel/replay.js';
import type { Producer } from '../kernel/sink.js';
import { merge } from '../operators/merge.js';
import { Driver, TRAITS } from '../traits/index.js';
import { flatten, type KindOf, type SourceLike } from '../traits/inputs.js';
import type { Either } from '../traits/kinds.js';
import type { Of } from '../traits/trait.js';

/**
 * A feedback loop. The state starts as `initial`, and `reduce` folds each event into it. The events come from
 * `feedbacks`, which are given the state, so that what happens next can depend on it. Every feedback sees every state,
 * in order. The result is a Driver if no feedback can fail, and completes when they all have.
 *
 * @example
 * ```ts
 * system(
 *   0,
 *   (count: number, step: number) => count + step,
 *   (state) => state.takeWhile((count) => count < 3).flatMap(() => Driver.timer(100).map(() => 1)),
 * ); // → 0, 1, 2, 3
 * ```
 */
export function system<State, Event, Feedbacks extends ((state: Driver<State>) => SourceLike<Event>)[]>(
  initial: State,
  reduce: (state: State, event: Event) => State,
  // The second type adds nothing but the state's type, for a feedback such as `react({…})` to infer from.
  ...feedbacks: Feedbacks | ((state: Driver<NoInfer<State>>) => SourceLike<NoInfer<Event>>)[]
): Of<Either<'driver', KindOf<ReturnType<Feedbacks[number]>>>, State> {
  checkFunction('system', 'reduce', reduce);
  for (const feedback of feedbacks) checkFunction('system', 'each feedback', feedback);
  type Events = ReturnType<Feedbacks[number]>;
  // `flatten` is here to follow the traits of what the feedbacks return.
  return flatten(
    'system',
    Driver.never(),
    (open: () => Events) => open(),
    (_, select) =>
      loop<State, Event>(initial, reduce, (state) =>
        merge(feedbacks.map((feedback) => select(() => feedback(state) as Events) as Producer<Event>)),
      ),
  );
}

/** The state that a feedback is given. */
export class SystemState<State> extends Driver<State> {
  /** @param whenSettled Runs a step once no event is left to reduce. */
  constructor(
    states: Producer<State>,
    readonly whenSettled: (step: () => void) => void,
  ) {
    super(states, TRAITS.driver);
  }
}

function loop<State, Event>(
  initial: State,
  reduce: (state: State, event: Event) => State,
  eventsFor: (state: Driver<State>) => Producer<Event>,
): Producer<State> {
  return junction((out) => {
    const state = new LatestBroadcast(initial);
    // Events wait for the one being reduced, and at first for every feedback to have seen the initial state.
    const steps = new Queue<() => void>();
    const lastSteps = new Queue<() => void>();
    let isStepping = true;
    const runSteps = (): void => {
      isStepping = true;
      try {
        while (steps.size + lastSteps.size > 0 && !out.isDisposed) (steps.size > 0 ? steps : lastSteps).shift()();
      } catch (error) {
        out.fail(error);
      }
      isStepping = false;
    };
    const submit = (step: () => void, queue = steps): void => {
      queue.push(step);
      if (!isStepping) runSteps();
    };
    out.listen(state);
    submit(() =>
      out.watch(eventsFor(new SystemState<State>(state, (step) => submit(step, lastSteps))), {
        next: (event: Event) => submit(() => state.next(reduce(state.latest as State, event))),
        complete: () => submit(() => out.complete()),
      }),
    );
    runSteps();
  });
}
