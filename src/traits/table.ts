import { Broadcast } from '../kernel/broadcast.js';
import { LatestBroadcast } from '../kernel/replay.js';
import { NONE } from '../kernel/values.js';
import { Multicast } from '../operators/multicast.js';
import { Just } from '../sources/immediate.js';
import { type ElementOf, toOperand } from './inputs.js';
import type { Kind } from './kinds.js';
import { Completable, Maybe, Single } from './one-shots.js';
import { Source } from './source.js';
import { Driver, Infallible, Observable, Signal } from './streams.js';
import { type Make, Trait, type Traits } from './trait.js';

/**
 * How a sequence of each trait is made. Each has a function of its own, since the engine inlines a `new` only if it
 * always makes the same class. No operator turns another trait into a Driver or a Signal without naming it.
 *
 * @droppable
 */
export const TRAITS: Traits = {
  /** @keep */
  observable: /* @__PURE__ */ define('observable', (producer, trait) => new Observable(producer, trait)),
  /** @keep */
  single: /* @__PURE__ */ define('single', (producer, trait) => new Single(producer, trait)),
  /** @keep */
  maybe: /* @__PURE__ */ define('maybe', (producer, trait) => new Maybe(producer, trait)),
  /** @keep */
  completable: /* @__PURE__ */ define('completable', (producer, trait) => new Completable(producer, trait)),
  /** @keep */
  infallible: /* @__PURE__ */ define('infallible', (producer, trait) => new Infallible(producer, trait)),
  // A lone element that is there at once has no work to share, and every subscriber gets it anyway.
  driver: /* @__PURE__ */ define(
    'driver',
    (producer, trait) =>
      new Driver(producer instanceof Just ? producer : new Multicast(producer, latest, trait), trait),
  ),
  signal: /* @__PURE__ */ define(
    'signal',
    (producer, trait) => new Signal(new Multicast(producer, fresh, trait), trait),
  ),
};

function define<K extends Kind>(kind: K, make: Make): Trait<K> {
  return new Trait(kind, make, () => TRAITS);
}

const latest = (): Broadcast<never> => new LatestBroadcast<never>(NONE);
const fresh = (): Broadcast<never> => new Broadcast();

/** `input` as one of Elver's sequences. An operator that only subscribes to it needs no more than `toOperand`. */
export function toSource<S>(operator: string, name: string, input: S): Source<ElementOf<S>> {
  if (input instanceof Source) return input;
  const { producer, trait } = toOperand(operator, name, input);
  return (TRAITS[trait.kind] as Trait).wrap(producer);
}
