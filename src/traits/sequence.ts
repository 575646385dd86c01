import { captureCallSite } from '../kernel/call-sites.js';
import { Hooks } from '../kernel/hooks.js';
import type { Producer } from '../kernel/sink.js';
import { containErrors } from '../operators/contain-errors.js';
import type { Kind } from './kinds.js';
import type { Trait } from './trait.js';

export declare const types: unique symbol;

/** Where each sequence was built, while `Hooks.recordCallSites` is on. */
export const buildSites: WeakMap<object, string> = /* @__PURE__ */ new WeakMap();

/**
 * A sequence without its methods: what produces the events, and what it promises of them. Signatures name this type
 * rather than `Source`, since the compiler then has one property to compare.
 */
export abstract class Sequence<out T, out K extends Kind = Kind> {
  /** Exists only for the compiler, which tells the traits apart by it. */
  declare readonly [types]: { readonly element: T; readonly kind: K };
  /** @internal */
  readonly producer: Producer<T>;
  /** @internal */
  readonly trait: Trait<K>;

  /** Sequences come from `create` and the other statics. */
  constructor(producer: Producer<T>, trait: Trait<K>) {
    this.producer = producer;
    this.trait = trait;
    // One test and a call, which keeps this constructor small enough to be inlined.
    if (trait === undefined || Hooks.recordCallSites || interopKey() !== adoptedKey) attendTo(this);
  }

  /** @internal Vue proxies only what passes for a plain object, and a proxy would split the identity of the insides. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** @internal The producer, made to keep the trait's promise even if a callback throws. */
  get sealed(): Producer<T> {
    if (this.trait.kind !== 'infallible') return this.producer;
    return containErrors(this.producer, this.trait.containment(buildSites.get(this)));
  }
}

function interopKey(): symbol | undefined {
  return (Symbol as { observable?: symbol }).observable;
}

let adoptedKey: symbol | undefined;

/** The rare work of making a sequence. */
function attendTo(sequence: Sequence<unknown>): void {
  if (!sequence.trait) throw new TypeError('To make a sequence, call create: Observable.create(subscribe)');
  if (Hooks.recordCallSites) buildSites.set(sequence, captureCallSite());
  // A polyfill, loaded before or after Elver, brings a key of its own, which is then the only one that RxJS looks for.
  adoptedKey = interopKey();
  if (adoptedKey) Reflect.set(Sequence.prototype, adoptedKey, Reflect.get(sequence, '@@observable'));
}
