import type { Input } from '../kernel/input.js';
import type { Outlet } from '../kernel/outlet.js';
import { type Sink, STAGE } from '../kernel/sink.js';

// Recursion through `flatMap` adds a level to the chain in each round. A level whose outer sequence has ended, and that
// has one inner left, only passes events on: the inner can take its place.

/** The producer of a flattening operator, in a form that a Driver's share can recognize. */
export class Link<T> {
  readonly isLink = true;

  constructor(readonly feed: (sink: Sink<T>) => void) {}
}

/** Whether `sink` belongs to a stage that may come to do nothing but pass its events on. */
export function isPassage<T>(sink: Sink<T>): sink is Input<T> {
  return (sink as Input<T>).handlers?.isIdle !== undefined;
}

/**
 * Cuts the idle levels out of the way down from `out`, which is about to start an inner. The last of each run of them
 * stays, so that an ending still releases the source before it is passed on. Nothing that is cut out is disposed: it
 * holds nothing, and an event may be on its way through it.
 */
export function shorten<T>(out: Outlet<T>): void {
  if (!isPassage(out.downstream)) return;
  const way: Input<T>[] = [];
  /** The stages from `from` on are an idle level and what follows it. Those from `upTo` on belong to the next level. */
  let from = -1;
  let upTo = -1;
  for (let input: Sink<T> = out.downstream; isPassage(input); input = outletOf(input).downstream) {
    const { handlers } = input;
    way.push(input);
    if (!handlers.isIdle?.(input)) from = -1;
    else if (handlers.role === 'witness') upTo = way.length - 1;
    else if (handlers.role === 'inner') {
      if (from >= 0) {
        way.splice(from, (upTo > from ? upTo : way.length - 1) - from);
        const feeder = from === 0 ? out : outletOf(way[from - 1]);
        feeder.downstream = way[from];
        way[from].upstream = feeder;
      }
      from = way.length - 1;
      upTo = -1;
    }
  }
  for (const input of way.reverse()) input.depth = renumber(outletOf(input));
  renumber(out);
}

function outletOf<T>(input: Input<T>): Outlet<T> {
  return input.onward as Outlet<T>;
}

/** No outlet is more than one stage and one hop deeper than its downstream. */
function renumber<T>(out: Outlet<T>): number {
  out.depth = Math.min(out.depth, out.downstream.depth + STAGE + 1);
  return out.depth;
}
