import { checkCount, checkFunction, checkOptionalFunction, checkOptions } from '../../kernel/arguments.js';
import type { Broadcast } from '../../kernel/broadcast.js';
import type { Disposable } from '../../kernel/disposable.js';
import { LatestBroadcast, replaying } from '../../kernel/replay.js';
import type { Producer } from '../../kernel/sink.js';
import { trampolined } from '../../kernel/subscribe.js';
import { NONE } from '../../kernel/values.js';
import { Multicast, multicastWithin, type ShareScope, share } from '../../operators/multicast.js';
import type { Subject } from '../../subjects/subject.js';
import type { Observable } from '../index.js';
import { type ElementOf, type SourceLike, toOperand } from '../inputs.js';
import { type After, isOneShot, type Kind } from '../kinds.js';
import type { Sequence } from '../sequence.js';
import { SubjectAdapter, type SubjectLike } from '../subject-adapter.js';
import type { Of, Trait } from '../trait.js';
import { Recovering } from './recovering.js';

type AnySubject<T> = Subject<T> | SubjectLike<T>;

/** A sequence whose subscribers only listen. Its source runs while it is connected. */
export type Connectable<T, K extends Kind = 'observable'> = Of<K, T> & {
  /**
   * Subscribes to the source, unless that is running already. Disposing the result disconnects.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * const published = numbers.publish();
   * Observable.timer(200).subscribe(() => published.connect());
   * published;
   * // → 0, 1, 2
   * ```
   */
  connect(): Disposable;
  /**
   * A sequence that keeps this connected for as long as it has subscribers.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * numbers.publish().refCount();
   * // → 0, 1, 2
   * ```
   */
  refCount(): Of<K, T>;
};

/**
 * The methods that let several subscribers use one run of a sequence.
 *
 * @droppable
 */
export abstract class Sharing<T, K extends Kind> extends Recovering<T, K> {
  /**
   * Runs the source once for all the subscribers there are at a time, and replays its last `replay` elements to a
   * newcomer. These are forgotten on disconnection, unless `scope` is `'forever'`. A Single or Maybe always replays.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * const shared = numbers.share({ replay: 1 });
   * Observable.merge(shared, shared.map((n) => `+${n}`).delaySubscription(250));
   * // → 0, 1, '+1', 2, '+2'
   * ```
   */
  share(options: { replay?: number | undefined; scope?: ShareScope | undefined } = {}): Of<K, T> {
    const { replay = 0, scope } = checkOptions('share', options);
    const { trait } = this;
    const makeSubject = replay === 0 && isOneShot(trait.kind) ? () => new OutcomeBroadcast<T>(trait) : undefined;
    return trait.settle(share(this.sealed, replay, scope, makeSubject));
  }

  /**
   * Makes the sequence connectable. A subscriber hears only what comes after it has joined.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * const published = numbers.publish();
   * published.connect();
   * published.delaySubscription(350);
   * // → 3, 4
   * ```
   */
  publish(): Connectable<T, After<K, 'relayed'>> {
    return this.replay(0);
  }

  /**
   * Makes the sequence connectable, and replays the connection's last `bufferSize` elements to a newcomer.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * const replayed = numbers.replay(1);
   * replayed.connect();
   * replayed.delaySubscription(350);
   * // → 2, 3, 4
   * ```
   */
  replay(bufferSize: number): Connectable<T, After<K, 'relayed'>> {
    checkCount('replay', 'bufferSize', bufferSize);
    return connectable(this.trait.after('relayed'), this.sealed, () => replaying(bufferSize));
  }

  /**
   * Makes the sequence connectable, and replays all of the connection's elements to a newcomer.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * const replayed = numbers.replayAll();
   * replayed.connect();
   * replayed.delaySubscription(350);
   * // → 0, 1, 2, 3, 4
   * ```
   */
  replayAll(): Connectable<T, After<K, 'relayed'>> {
    return this.replay(Infinity);
  }

  /**
   * Makes the sequence connectable through `subject`, or through a new one for each connection. With a `selector`, each
   * subscription connects by itself, and the selector may use the shared sequence any number of times. The subject
   * may be a subclass, RxJS's, or any observer with a `subscribe` method.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(4);
   * numbers.multicast(
   *   () => new PublishSubject<number>(),
   *   (shared) => Observable.zip([shared, shared.skip(1)], (previous, n) => previous + n),
   * );
   * // → 1, 3, 5
   * ```
   */
  multicast<U>(this: Sequence<U>, subject: AnySubject<U> | (() => AnySubject<U>)): Connectable<U>;
  multicast<U, S extends SourceLike>(
    this: Sequence<U>,
    makeSubject: () => AnySubject<U>,
    selector: (shared: Observable<U>) => S,
  ): Observable<ElementOf<S>>;
  multicast(subject: AnySubject<T> | (() => AnySubject<T>), selector?: (shared: Observable<T>) => SourceLike): unknown {
    checkOptionalFunction('multicast', 'selector', selector);
    if (selector) checkFunction('multicast', 'makeSubject', subject);
    const adapt = (each: AnySubject<T>): Broadcast<T> => new SubjectAdapter(each as SubjectLike<T>, this);
    const given = typeof subject === 'function' ? undefined : adapt(subject);
    const makeSubject = (): Broadcast<T> => given ?? adapt((subject as () => AnySubject<T>)());
    const { observable } = this.trait.all;
    if (!selector) return connectable(observable, this.sealed, makeSubject);
    const select = (shared: Producer<T>): Producer<unknown> =>
      toOperand('multicast', "the selector's result", selector(observable.wrap(shared))).sealed;
    return observable.wrap(multicastWithin(this.sealed, makeSubject, select));
  }
}

function connectable<T, K extends Kind>(
  trait: Trait<K>,
  source: Producer<T>,
  makeSubject: () => Broadcast<T>,
): Connectable<T, K> {
  const multicast = new Multicast(source, makeSubject);
  const listening = trait.wrap<T>((sink) => multicast.listen(sink));
  return Object.assign(listening, {
    connect: () => multicast.connect(),
    refCount: () => trait.wrap(trampolined<T>(multicast)),
  });
}

/** Replays the element of a Single or Maybe, or a subscriber that joined just after it would see an empty sequence. */
class OutcomeBroadcast<T> extends LatestBroadcast<T> {
  constructor(private readonly trait: Trait) {
    super(NONE);
  }

  protected override backlog(): readonly T[] | undefined {
    return isOneShot(this.trait.current) ? super.backlog() : undefined;
  }
}
