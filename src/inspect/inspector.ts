import type { Timeline } from '../diagnostics/timeline.js';
import { checkCount, checkOptionalFunction, checkOptions, checkTime, misuse } from '../kernel/arguments.js';
import { Disposable } from '../kernel/disposable.js';
import { runReporting } from '../kernel/hooks.js';
import { monitors } from '../kernel/monitors.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { canOpenPanel, openPanel } from './panel/panel.js';
import { startPrinting } from './printer.js';
import { Recorder } from './recorder.js';
import { toReport } from './report.js';
import { narrow } from './snapshot.js';

/** What to inspect, and where to show it. */
export interface InspectOptions {
  /** How many events each timeline keeps: 200 by default. */
  readonly history?: number;
  /** Shows only what has this text in its label or place. In a page, it is the filter field's first value. */
  readonly filter?: string;
  /** The milliseconds after which a subscription that is in no bag may be listed as a leak: 30,000 by default. */
  readonly leakAge?: number;
  /** Takes the reports, in place of the panel or of `console.log`. */
  readonly print?: (report: string) => void;
  /** Whose clock gives the times: by default, that of the timed operators. */
  readonly scheduler?: Scheduler;
}

/** A running inspector. Disposing it stops the recording and closes the panel; the timelines stay readable. */
export class Inspector extends Disposable {
  private readonly recorder: Recorder;
  private readonly filter: string;
  private readonly close: () => void;

  /** @internal */
  constructor({ history = 200, filter = '', leakAge = 30_000, print, scheduler }: InspectOptions) {
    super();
    checkCount('inspect', 'history', history, 1);
    checkTime('inspect', 'leakAge', leakAge);
    checkOptionalFunction('inspect', 'print', print);
    if (typeof filter !== 'string') throw misuse('inspect', 'filter', 'a string', filter);
    const clock = timedScheduler('inspect', scheduler)();
    const start = clock.now;
    this.filter = filter;
    this.recorder = new Recorder(() => Math.round(clock.now - start), history, leakAge);
    this.close =
      !print && canOpenPanel()
        ? openPanel(() => this.recorder.snapshot(), filter)
        : startPrinting(() => this.report(), print ?? ((report) => console.log(report)));
    monitors.push(this.recorder);
  }

  /**
   * What the `debug(label)` streams have done, ready for `renderSVG`. Times count from the call of `inspect`. Elements
   * other than numbers, booleans, `null` and `undefined` are given as text, and so are errors.
   */
  timelines(): Timeline[] {
    return [...narrow({ timelines: this.recorder.streams.timelines(), origins: [] }, this.filter).timelines];
  }

  /** The timelines, the tree of live subscriptions and the likely leaks, as text. */
  report(): string {
    return toReport(narrow(this.recorder.snapshot(), this.filter));
  }

  /** @internal */
  protected override release(): void {
    monitors.splice(monitors.indexOf(this.recorder), 1);
    runReporting(this.close);
  }
}

/**
 * Shows a timeline for each `debug(label)` stream, the subscriptions that are made from now on and are still live, and
 * those that look like leaks. In a page it opens a panel; elsewhere it prints. Until it is called it costs nothing.
 *
 * @example
 * ```ts
 * const inspector = inspect();
 * Observable.of(1, 2, 3).debug('numbers').subscribe();
 * inspector.dispose();
 * ```
 */
export function inspect(options: InspectOptions = {}): Inspector {
  return new Inspector(checkOptions('inspect', options));
}
