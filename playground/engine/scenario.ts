import { next } from 'elver/testing';
import { literal, plain, type Timeline } from './timeline.js';
import type { TraitName } from './traits.js';

/** A cold sequence that the program knows by its label. Its error, if it has one, is a message. */
export interface Input extends Timeline {
  readonly trait: TraitName;
}

/** A program, what it is given, and for how many virtual milliseconds it runs. */
export interface Scenario {
  code: string;
  inputs: Input[];
  duration: number;
}

/** What a run did. `T` is what has been kept of each element. */
export interface Outcome<T> {
  /** The trait of the last expression, if that is a sequence. */
  trait?: TraitName;
  /** The events of that sequence, and then those of each sequence that it emitted. */
  outputs: Timeline<T>[];
  printed: { time: number; text: string }[];
  /** What the program threw, and the errors that found no handler. */
  problems: string[];
  /** The message of each error that ended an output. */
  failures: string[];
  /** Whether the run was stopped for making more events or lines than can be shown. */
  isCut: boolean;
}

/** An element as text, in both of the forms of `timeline.ts`. */
export interface Shown {
  readonly plain: string;
  readonly literal: string;
}

/** How many events and printed lines a run may make. */
export const MAX_EVENTS = 200;

const MAX_TEXT = 2000;

/** Keeps a huge text from slowing the page. */
export function clip(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}

export function show(element: unknown): Shown {
  return { plain: clip(plain(element)), literal: clip(literal(element)) };
}

/** The rows to draw for an outcome: its outputs or, if it has none, what it printed. */
export function plainRows({ outputs, printed }: Outcome<Shown>): Timeline[] {
  if (outputs.length === 0 && printed.length > 0) {
    return [{ label: 'printed', events: printed.map(({ time, text }) => next(time, text)) }];
  }
  return outputs.map(({ label, events }) => ({
    label,
    events: events.map(({ time, event }) =>
      event.kind === 'next' ? next(time, event.element.plain) : { time, event },
    ),
  }));
}
