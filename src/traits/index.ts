import type { Producer } from '../kernel/sink.js';
import { Completable } from './completable.js';
import { Driver } from './driver.js';
import { Infallible } from './infallible.js';
import { Maybe } from './maybe.js';
import { Observable } from './observable.js';
import { Signal } from './signal.js';
import { Single } from './single.js';
import { addStatics } from './statics/by-trait.js';
import { TRAITS, type Trait } from './trait.js';

// The classes inherit methods that return one another, so they meet only here, once all exist. Code outside this
// folder takes them, and TRAITS, from this module: it is the one that bundlers are told to keep.
define(TRAITS.observable, Observable, (producer, trait) => new Observable(producer, trait));
define(TRAITS.single, Single, (producer, trait) => new Single(producer, trait));
define(TRAITS.maybe, Maybe, (producer, trait) => new Maybe(producer, trait));
define(TRAITS.infallible, Infallible, (producer, trait) => new Infallible(producer, trait));
define(TRAITS.driver, Driver, (producer, trait) => new Driver(producer, trait));
define(TRAITS.signal, Signal, (producer, trait) => new Signal(producer, trait));
define(TRAITS.completable, Completable, (producer, trait) => new Completable(producer as Producer<never>, trait));

/** Each class gets its own `make`, since the engine inlines a `new` only if it always makes the same class. */
function define(trait: Trait, Class: object, make: Trait['make']): void {
  trait.make = make;
  addStatics(Class, trait);
}

export { Completable, Driver, Infallible, Maybe, Observable, Signal, Single, TRAITS };
