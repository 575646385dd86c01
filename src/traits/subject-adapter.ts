import { misuse } from '../kernel/arguments.js';
import { Broadcast } from '../kernel/broadcast.js';
import type { Ending, Receiver, RxEvent } from '../kernel/events.js';
import { report } from '../kernel/hooks.js';
import type { Host } from '../kernel/roster.js';
import type { Sink } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { hasMethod } from '../kernel/values.js';
import { dispatch } from '../observers/observer.js';
import { create, type OptionalTeardown } from '../sources/create.js';
import { using } from '../sources/deferred.js';
import { type Handlers, type ObserverType, toHandlers } from './handlers.js';
import { Sequence } from './sequence.js';

/** A subject of your own making, or another library's: an observer that can be subscribed to. */
export type SubjectLike<T> = (ObserverType<T> | Receiver<T>) & {
  /** Adds `observer`, which has the methods of Elver's observers and of RxJS's. Returns what removes it. */
  subscribe(observer: ObserverType<T> & Receiver<T> & { on(event: RxEvent<T>): void }): OptionalTeardown;
};

/** Lets a connection use any subject through its public methods, which a subclass may have overridden. */
export class SubjectAdapter<T> extends Broadcast<T> {
  private readonly handlers: Handlers<T>;
  /** Where the usual `subscribe` would put an observer. Joining it directly keeps the order of teardown. */
  private readonly direct: Broadcast<T> | undefined;

  /** @param source The sequence that is being shared, which has the usual `subscribe`. */
  constructor(
    private readonly subject: SubjectLike<T>,
    source: Sequence<T>,
  ) {
    super();
    const observer = hasMethod(subject, 'asObserver') ? subject.asObserver() : subject;
    if (!hasMethod(subject, 'subscribe') || !['onNext', 'next', 'accept'].some((name) => hasMethod(observer, name))) {
      throw misuse('multicast', 'subject', 'a subject', subject);
    }
    this.handlers = toHandlers('multicast', observer, source.trait.all.observable);
    const isUsual = subject instanceof Sequence && subject.subscribe === Reflect.get(source, 'subscribe');
    this.direct = isUsual && subject.producer instanceof Broadcast ? subject.producer : undefined;
  }

  override next(element: T): void {
    try {
      this.handlers.onNext?.(element);
    } catch (error) {
      report(error);
    }
  }

  override end(ending: Ending): void {
    try {
      if (ending.kind === 'error') (this.handlers.onError ?? report)(ending.error);
      else this.handlers.onCompleted?.();
    } catch (error) {
      report(error);
    }
  }

  override feed(sink: Sink<T>, host?: Host): void {
    if (this.direct) {
      this.direct.feed(sink, host);
      return;
    }
    const events = create<T>(({ onNext, onError, onCompleted }) => {
      const observer = { onNext, onError, onCompleted };
      const on = (event: RxEvent<T>): void => dispatch(event, observer);
      return this.subject.subscribe({ ...observer, on, next: onNext, error: onError, complete: onCompleted });
    });
    const untilLeft = using(
      () => () => host?.onLeave(),
      () => events,
    );
    subscribe(untilLeft, sink);
  }
}
