import type { Producer } from '../../kernel/sink.js';
import type { Kind } from '../kinds.js';
import type { Stream } from '../stream.js';
import type { Trait } from '../trait.js';
import { Creating } from './creating.js';
import { Joining } from './joining.js';

const ANY = ['create', 'from', 'never', 'deferred', 'using', 'amb', 'catch'] as const;
const WITH_ELEMENTS = [...ANY, 'just', 'timer', 'combineLatest', 'zip'] as const;
const MANY = ['of', 'range', 'repeatElement', 'generate', 'interval', 'merge', 'concat'] as const;
const INFALLIBLE = [...WITH_ELEMENTS, ...MANY, 'empty', 'fromOptional'] as const;

/** The statics that keep each trait's promise. */
const STATICS = {
  observable: [...INFALLIBLE, 'error', 'fromPull'],
  single: [...WITH_ELEMENTS, 'error', 'fromAsync'],
  maybe: [...WITH_ELEMENTS, 'error', 'fromAsync', 'empty', 'fromOptional'],
  completable: [...ANY, 'error', 'fromAsync', 'fromPull', 'empty', 'merge', 'concat'],
  infallible: INFALLIBLE,
  driver: INFALLIBLE,
  signal: INFALLIBLE,
} as const;

/** What the class of the trait `K` extends: all the methods, and the statics that `addStatics` gives it. */
export type TraitBase<K extends Kind> = (new <T>(
  producer: Producer<T>,
  trait: Trait<K>,
) => Stream<T, K>) &
  Pick<Creating<K> & Joining<K>, (typeof STATICS)[K][number]>;

export function addStatics(target: object, trait: Trait): void {
  for (const name of STATICS[trait.kind]) {
    const statics = name in Creating.prototype ? new Creating(trait) : new Joining(trait);
    // Bound, so that a static can be passed around, as in `flatMap(Observable.just)`.
    Reflect.set(target, name, Reflect.get(statics, name).bind(statics));
  }
}
