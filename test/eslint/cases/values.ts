import type { BehaviorRelay, Driver, Observable, Signal, Single } from 'elver';

export declare const numbers: Observable<number>;
export declare const driver: Driver<number>;
export declare const signal: Signal<number>;
export declare const relay: BehaviorRelay<number>;
export declare const optional: Observable<number> | undefined;
export declare const flag: boolean;
export declare function log(value: unknown): void;
export declare function load(id: number): Single<string>;

declare const types: unique symbol;

/** Another library's types, under Elver's names. */
export declare class Disposable {
  dispose(): void;
  disposedBy(bag: unknown): void;
}

export declare class Lookalike<T> {
  static of(...elements: unknown[]): Lookalike<unknown>;
  readonly [types]: { element: T; kind: 'observable' };
  subscribe(): Disposable;
  debounce(ms: number): Lookalike<T>;
  distinctUntilChanged(): Lookalike<T>;
}

export declare const lookalike: Lookalike<{ id: number }>;
