import { Completable } from './completable.js';
import { Driver } from './driver.js';
import { Infallible } from './infallible.js';
import { Maybe } from './maybe.js';
import { Observable } from './observable.js';
import { Signal } from './signal.js';
import { Single } from './single.js';
import { TRAITS } from './trait.js';

// The classes inherit methods that return one another, so they meet only here, once all exist. Code outside this
// folder takes them, and TRAITS, from this module: it is the one that bundlers are told to keep.
TRAITS.observable.Class = Observable;
TRAITS.single.Class = Single;
TRAITS.maybe.Class = Maybe;
TRAITS.completable.Class = Completable;
TRAITS.infallible.Class = Infallible;
TRAITS.driver.Class = Driver;
TRAITS.signal.Class = Signal;

export { Completable, Driver, Infallible, Maybe, Observable, Signal, Single, TRAITS };
