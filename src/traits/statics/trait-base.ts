import type { Producer } from '../../kernel/sink.js';
import type { Kind } from '../kinds.js';
import { Stream } from '../stream.js';
import { TRAITS, type Trait } from '../trait.js';
import { Creating } from './creating.js';
import { Joining } from './joining.js';

type Statics<K extends Kind> = Creating<K> & Joining<K>;

const ANY = ['create', 'never', 'deferred', 'using', 'amb'] as const;
const WITH_ELEMENTS = [...ANY, 'just', 'from', 'timer', 'combineLatest', 'zip'] as const;
const FALLIBLE = ['error', 'catch'] as const;
const INFALLIBLE = [
  ...WITH_ELEMENTS,
  ...(['empty', 'fromOptional', 'of', 'range', 'repeatElement', 'generate', 'interval', 'merge', 'concat'] as const),
] as const;

/** The statics that keep each trait's promise. */
const STATICS = {
  observable: [...INFALLIBLE, ...FALLIBLE, 'fromPull'],
  single: [...WITH_ELEMENTS, ...FALLIBLE, 'fromAsync'],
  maybe: [...WITH_ELEMENTS, ...FALLIBLE, 'fromAsync', 'empty', 'fromOptional'],
  completable: [...ANY, ...FALLIBLE, 'fromAsync', 'empty', 'merge', 'concat'],
  infallible: INFALLIBLE,
  driver: INFALLIBLE,
  signal: INFALLIBLE,
} as const;

/** What the class of the trait `K` extends: all the methods, and the statics that keep its promise. */
export type TraitBase<K extends Kind> = (new <T>(
  producer: Producer<T>,
  trait: Trait<K>,
) => Stream<T, K>) &
  Pick<Statics<K>, (typeof STATICS)[K][number]>;

export function traitBase<K extends Kind>(kind: K): TraitBase<K> {
  const base = class<T> extends Stream<T, K> {};
  for (const name of STATICS[kind]) {
    const { prototype } = name in Creating.prototype ? Creating : Joining;
    // Bound, so that a static can be passed around, as in `flatMap(Observable.just)`.
    const value = Reflect.get(prototype, name).bind(Object.assign(Object.create(prototype), { trait: TRAITS[kind] }));
    Object.defineProperty(base, name, { value, writable: true, configurable: true });
  }
  return base as TraitBase<K>;
}
