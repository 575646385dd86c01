import { DisposeBag, Hooks, type RxEvent, type Source } from 'elver';
import { completed, error, next, type Recorded, TestScheduler } from 'elver/testing';
import { environment } from './environment.js';
import { evaluate, explain } from './program.js';
import { clip, type Input, MAX_EVENTS, type Outcome, type Scenario } from './scenario.js';
import { errorName, plain } from './timeline.js';
import { isSequence, traitOf, withTrait } from './traits.js';

/** `debug` starts each line with the real time, which means nothing here. */
const TIMESTAMP = /^\d{4}-\d\d-\d\dT[\d:.]+Z: /;

/** Runs a scenario on the real library, in virtual time. It borrows `console.log`, so runs must not overlap. */
export function run<T>(scenario: Scenario, keep: (element: unknown) => T): Promise<Outcome<T>> {
  return new Run(keep).play(scenario);
}

class Run<T> {
  private readonly scheduler = new TestScheduler({ simulateProcessingDelay: false });
  private readonly bag = new DisposeBag();
  private readonly outcome: Outcome<T> = { outputs: [], printed: [], problems: [], failures: [], isCut: false };
  private room = MAX_EVENTS;

  constructor(private readonly keep: (element: unknown) => T) {}

  async play({ code, inputs, duration }: Scenario): Promise<Outcome<T>> {
    const { scheduler } = this;
    const given = Object.fromEntries(inputs.map((input) => [input.label, this.toSource(input)]));
    const { log } = console;
    const { onUnhandledError } = Hooks;
    console.log = (...values) => this.print(values.map(plain).join(' ').replace(TIMESTAMP, ''));
    Hooks.onUnhandledError = (unhandled) => this.complain(`Unhandled ${explain(unhandled)}`);
    try {
      await scheduler.runAsync(() => {
        // Not awaited: the program may itself be waiting for the clock to move.
        evaluate(code, { ...environment(scheduler), ...given }, (last) => this.watchResult(last)).catch((thrown) =>
          this.complain(explain(thrown)),
        );
        return scheduler.advanceToAsync(duration);
      });
      // What the teardowns print below is no part of the run.
      return { ...this.outcome, printed: [...this.outcome.printed] };
    } finally {
      this.bag.dispose();
      console.log = log;
      Hooks.onUnhandledError = onUnhandledError;
    }
  }

  private toSource({ events, trait }: Input): Source<unknown> {
    const records = events.map((record) =>
      record.event.kind === 'error' ? error(record.time, new Error(String(record.event.error))) : record,
    );
    return withTrait(this.scheduler.createColdObservable(records), trait);
  }

  private watchResult(last: unknown): void {
    if (!isSequence(last)) return;
    this.outcome.trait = traitOf(last);
    this.watch('output', last);
  }

  private watch(label: string, source: Source<unknown>): void {
    const events: Recorded<T>[] = [];
    this.outcome.outputs.push({ label, events });
    source
      .asObservable()
      .materialize()
      .takeWhile(() => this.takeRoom())
      .subscribe((event) => events.push(this.record(event)))
      .disposedBy(this.bag);
  }

  private record(event: RxEvent<unknown>): Recorded<T> {
    const time = this.scheduler.clock;
    if (event.kind === 'completed') return completed(time);
    if (event.kind === 'error') {
      this.outcome.failures.push(explain(event.error));
      return error(time, errorName(event.error));
    }
    if (!isSequence(event.element)) return next(time, this.keep(event.element));
    const label = `#${this.outcome.outputs.length}`;
    this.watch(label, event.element);
    return next(time, this.keep(label));
  }

  private print(text: string): void {
    if (this.takeRoom()) this.outcome.printed.push({ time: this.scheduler.clock, text: clip(text) });
  }

  private complain(problem: string): void {
    if (this.takeRoom() && !this.outcome.problems.includes(problem)) this.outcome.problems.push(problem);
  }

  private takeRoom(): boolean {
    if (this.room-- > 0) return true;
    this.outcome.isCut = true;
    this.scheduler.stop();
    return false;
  }
}
