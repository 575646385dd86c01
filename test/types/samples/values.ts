import type { Completable, Driver, Infallible, Maybe, Observable, Scheduler, Signal, Single } from 'elver';

export declare const observable: Observable<number>;
export declare const single: Single<number>;
export declare const maybe: Maybe<number>;
export declare const completable: Completable;
export declare const infallible: Infallible<number>;
export declare const driver: Driver<number>;
export declare const signal: Signal<number>;

export declare const texts: Observable<string>;
export declare const scheduler: Scheduler;

/** Compiles only if `value` may be assigned to a `T`. */
export declare function accept<T>(value: T): void;
