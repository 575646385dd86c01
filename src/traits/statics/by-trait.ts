import type { InfallibleKind, Kind } from '../kinds.js';
import type { Trait } from '../trait.js';
import { type Awaiting, awaiting, type Pulling, pulling } from './async.js';
import { type Creating, creating } from './creating.js';
import { type Choosing, choosing, type Merging, merging } from './joining.js';
import {
  type Completing,
  completing,
  type Emitting,
  emitting,
  type Failing,
  failing,
  type Unwrapping,
  unwrapping,
} from './outcomes.js';
import { type Pairing, pairing } from './pairing.js';
import { type Streaming, streaming } from './streaming.js';

// Each trait has the statics that keep its promise. None needs `this`, so `flatMap(Observable.just)` works.

type WithElements<K extends Kind> = Creating<K> & Choosing<K> & Emitting<K> & Pairing<K>;

function withElements<K extends Kind>(trait: Trait<K>): WithElements<K> {
  return { ...creating(trait), ...choosing(trait), ...emitting(trait), ...pairing(trait) };
}

export type StreamStatics<K extends Kind> = WithElements<K> & Completing<K> & Unwrapping<K> & Streaming<K> & Merging<K>;

export function streamStatics<K extends 'observable' | InfallibleKind>(trait: Trait<K>): StreamStatics<K> {
  return { ...withElements(trait), ...completing(trait), ...unwrapping(trait), ...streaming(trait), ...merging(trait) };
}

export type ObservableStatics = StreamStatics<'observable'> & Failing<'observable'> & Pulling<'observable'>;

export function observableStatics(trait: Trait<'observable'>): ObservableStatics {
  return { ...streamStatics(trait), ...failing(trait), ...pulling(trait) };
}

export type SingleStatics<K extends Kind = 'single'> = WithElements<K> & Failing<K> & Awaiting<K>;

export function singleStatics<K extends 'single' | 'maybe'>(trait: Trait<K>): SingleStatics<K> {
  return { ...withElements(trait), ...failing(trait), ...awaiting(trait) };
}

export type MaybeStatics = SingleStatics<'maybe'> & Completing<'maybe'> & Unwrapping<'maybe'>;

export function maybeStatics(trait: Trait<'maybe'>): MaybeStatics {
  return { ...singleStatics(trait), ...completing(trait), ...unwrapping(trait) };
}

type WithoutElements<K extends Kind> = Creating<K> &
  Choosing<K> &
  Completing<K> &
  Failing<K> &
  Merging<K> &
  Awaiting<K> &
  Pulling<K>;

/** The statics of Completable. */
export interface CompletableStatics extends WithoutElements<'completable'> {
  /**
   * Runs all of `sources` at once, and completes when they all have. The same as `merge`.
   *
   * @example
   * ```ts
   * const saved = Single.timer(200).asCompletable();
   * const synced = Single.timer(400).asCompletable();
   * Completable.zip(saved, synced);
   * // → nothing
   * ```
   */
  readonly zip: Merging<'completable'>['merge'];
}

export function completableStatics(trait: Trait<'completable'>): CompletableStatics {
  /** @droppable */
  const own = { zip: merging(trait).merge };
  return {
    ...creating(trait),
    ...choosing(trait),
    ...completing(trait),
    ...failing(trait),
    ...awaiting(trait),
    ...pulling(trait),
    ...merging(trait),
    ...own,
  };
}
