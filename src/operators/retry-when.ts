import { Broadcast } from '../kernel/broadcast.js';
import { COMPLETED, type Ending, send } from '../kernel/events.js';
import { Junction } from '../kernel/junction.js';
import { type Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';

export function retryWhen<T>(
  source: Producer<T>,
  makeTrigger: (errors: Producer<unknown>) => Producer<unknown>,
): Producer<T> {
  return trampolined((sink) => {
    const retrier = new Retrier(sink, source);
    let trigger: Producer<unknown>;
    try {
      trigger = makeTrigger(retrier.errors);
    } catch (error) {
      retrier.fail(error);
      return;
    }
    subscribe(trigger, retrier);
    retrier.attempt();
  });
}

/** Its own input is the trigger, which it heeds only between a failure and the next attempt. */
class Retrier<T> extends Junction<unknown, T> {
  readonly errors = new Broadcast<unknown>();
  private current: Attempt<T> | undefined = undefined;
  private isWaiting = false;
  private triggerEnding: Ending | undefined = undefined;
  private isAttemptDue = false;
  private isSubscribing = false;
  private isAnnouncing = false;
  private readonly unannounced: unknown[] = [];

  constructor(
    downstream: Sink<T>,
    private readonly source: Producer<T>,
  ) {
    super(downstream);
  }

  next(): void {
    if (this.isWaiting) this.attempt();
  }

  override error(error: unknown): void {
    this.triggerEnded({ kind: 'error', error });
  }

  override complete(): void {
    this.triggerEnded(COMPLETED);
  }

  // `attempt` and `attemptFailed` call each other through the trigger. Each loops rather than re-enter itself, so any
  // number of synchronous failures takes constant stack.

  attempt(): void {
    this.isWaiting = false;
    this.isAttemptDue = true;
    if (this.isSubscribing) return;
    this.isSubscribing = true;
    while (this.isAttemptDue && !this.isDisposed) {
      this.isAttemptDue = false;
      this.current = new Attempt(this);
      subscribe(this.source, this.current);
    }
    this.isSubscribing = false;
  }

  attemptFailed(error: unknown): void {
    this.unannounced.push(error);
    if (this.isAnnouncing) return;
    this.isAnnouncing = true;
    while (this.unannounced.length > 0) {
      const failure = this.unannounced.shift();
      this.isWaiting = true;
      if (this.triggerEnding) send(this, this.triggerEnding);
      else this.errors.next(failure);
    }
    this.isAnnouncing = false;
  }

  override dispose(): void {
    super.dispose();
    this.current?.dispose();
  }

  private triggerEnded(ending: Ending): void {
    this.triggerEnding = ending;
    if (!this.isWaiting) this.releaseUpstream();
    else if (ending.kind === 'error') super.error(ending.error);
    else this.finish();
  }
}

class Attempt<T> extends Sink<T> {
  constructor(private readonly retrier: Retrier<T>) {
    super(retrier.depth);
  }

  next(element: T): void {
    this.retrier.downstream.next(element);
  }

  error(error: unknown): void {
    this.dispose();
    this.retrier.attemptFailed(error);
  }

  complete(): void {
    this.retrier.finish();
  }
}
