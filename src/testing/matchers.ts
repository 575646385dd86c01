import { describe } from '../diagnostics/describe.js';
import { checkRecords, type Recorded, type SubscriptionSpan } from '../diagnostics/timeline.js';
import { alignTimelines, eventText, type Mark } from '../diagnostics/timeline-text.js';
import { misuse } from '../kernel/arguments.js';
import { type MarbleOptions, marbles } from './marbles.js';
import { ResourceTracker } from './track-resources.js';

/** How many records to show before the first difference, and from it on. */
const CONTEXT = { before: 8, after: 16 };

/** The types of `matchers`. Have the runner's own `Matchers` interface extend this one. */
export interface ElverMatchers<R = void> {
  /** Checks an observer, or its `events`, against records. Elements and errors are compared as by `toEqual`. */
  toHaveEvents(expected: readonly Recorded<unknown>[]): R;
  /** Checks an observer, or its `events`, against a diagram. The arguments are those of `marbles`. */
  toHaveEvents(diagram: string, values?: object, options?: MarbleOptions | Error): R;
  /** Checks when a hot or cold source was subscribed to. */
  toHaveSubscriptions(expected: readonly SubscriptionSpan[]): R;
  /** Checks that nothing which `trackResources()` counted is still live, and lists what is. */
  toHaveNoLeaks(): R;
}

/** What Vitest and Jest both give a matcher as `this`. */
interface Runner {
  readonly customTesters?: readonly unknown[];
  readonly utils: {
    readonly iterableEquality: unknown;
    diff(expected: unknown, actual: unknown): string | null | undefined;
  };
  equals(actual: unknown, expected: unknown, testers: unknown[]): boolean;
}

interface Verdict {
  pass: boolean;
  message(): string;
}

/**
 * Matchers for `expect.extend`, in Vitest or Jest. A failure shows the expected and actual timelines, aligned.
 *
 * @example
 * ```ts
 * import { expect } from 'vitest';
 *
 * expect.extend(matchers);
 * ```
 */
export const matchers: { readonly [Name in keyof ElverMatchers]: (received: unknown, ...args: unknown[]) => Verdict } =
  {
    toHaveEvents(this: Runner, received, expectation, values, options) {
      const actual = listIn(received, 'events');
      const expected =
        typeof expectation === 'string'
          ? marbles(expectation, values as object, options as MarbleOptions)
          : expectation;
      checkRecords('toHaveEvents', 'received', actual);
      checkRecords('toHaveEvents', 'expected', expected);
      return compare(
        this,
        'events',
        expected as Recorded<unknown>[],
        actual as Recorded<unknown>[],
        ({ time, event }) => [{ time, text: eventText(event, describe) }],
      );
    },

    toHaveSubscriptions(this: Runner, received, expected) {
      const actual = toSpans('received', listIn(received, 'subscriptions'));
      return compare(this, 'subscriptions', toSpans('expected', expected), actual, (span) => [
        { time: span.subscribe, text: 'subscribe' },
        { time: span.unsubscribe, text: span.unsubscribe === Infinity ? 'still open' : 'unsubscribe' },
      ]);
    },

    toHaveNoLeaks(received) {
      if (!(received instanceof ResourceTracker)) {
        throw misuse('toHaveNoLeaks', 'received', 'the result of trackResources()', received);
      }
      const leaks = received.leaks().map(({ kind, stack }) => `A ${kind} is still live:\n${stack}`);
      return { pass: leaks.length === 0, message: () => leaks.join('\n\n') || 'Expected a leak, but there is none.' };
    },
  };

function compare<Item>(
  runner: Runner,
  noun: string,
  expected: readonly Item[],
  actual: readonly Item[],
  toMarks: (item: Item) => Mark[],
): Verdict {
  const testers = [...(runner.customTesters ?? []), runner.utils.iterableEquality];
  const longer = expected.length > actual.length ? expected : actual;
  const index = longer.findIndex((_, at) => !runner.equals(actual[at], expected[at], testers));
  const [from, to] = [Math.max(index - CONTEXT.before, 0), index + CONTEXT.after];
  const row = (label: string, items: readonly Item[]): { label: string; marks: Mark[] } => ({
    label,
    marks: items
      .slice(from, to)
      .flatMap((item, at) => toMarks(item).map((mark) => ({ ...mark, isFlagged: from + at === index }))),
  });
  if (index < 0) {
    return {
      pass: true,
      message: () => `Expected other ${noun} than these:\n\n${alignTimelines([row('actual', actual)])}`,
    };
  }
  const message = (): string => {
    const counts = `expected ${expected.length}, actual ${actual.length}`;
    const window = from > 0 || to < longer.length ? `; showing ${from} to ${Math.min(to, longer.length) - 1}` : '';
    return [
      `The ${noun} differ from index ${index} on (${counts}${window}).`,
      alignTimelines([row('expected', expected), row('actual', actual)]),
      // A timeline shortens large elements, perhaps just where they differ.
      runner.utils.diff(expected.slice(index, index + 1), actual.slice(index, index + 1)),
    ].join('\n\n');
  };
  return { pass: false, message };
}

function listIn(received: unknown, key: string): unknown {
  return Array.isArray(received) ? received : (Object(received)[key] ?? received);
}

function toSpans(name: string, spans: unknown): SubscriptionSpan[] {
  const isSpan = (span?: SubscriptionSpan): boolean =>
    typeof span?.subscribe === 'number' && typeof span.unsubscribe === 'number';
  if (Array.isArray(spans) && spans.every(isSpan)) return spans;
  throw misuse('toHaveSubscriptions', name, 'an array of {subscribe, unsubscribe}', spans);
}
