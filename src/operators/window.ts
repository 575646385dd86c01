import { Broadcast } from '../kernel/broadcast.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { Alarm } from '../schedulers/alarm.js';
import type { CheckedLimits } from './buffer.js';
import { Splitter } from './splitter.js';

export function window<T, Window>(
  source: Producer<T>,
  limits: CheckedLimits,
  makeWindow: (elements: Producer<T>) => Window,
): Producer<Window> {
  return trampolined((sink) => {
    const splitter = new WindowSink(sink, limits, makeWindow);
    splitter.rotate();
    subscribe(source, splitter);
  });
}

class WindowSink<T, Window> extends Splitter<T, Window> {
  private current = new Broadcast<T>();
  private size = 0;
  private readonly alarm: Alarm;

  constructor(
    downstream: Sink<Window>,
    private readonly limits: CheckedLimits,
    private readonly makeWindow: (elements: Producer<T>) => Window,
  ) {
    super(downstream);
    this.alarm = new Alarm(limits.clock(), () => this.rotate());
  }

  next(element: T): void {
    this.current.next(element);
    if (++this.size === this.limits.count) this.rotate();
  }

  /** Closes the current window and opens the next. */
  rotate(): void {
    this.size = 0;
    this.current.complete();
    if (this.hasEnded) return;
    this.current = new Broadcast();
    this.outer.next(this.makeWindow(this.producerOf(this.current)));
    this.alarm.set(this.limits.timeSpan);
  }

  override dispose(): void {
    super.dispose();
    this.alarm.dispose();
  }

  protected openBranches(): Iterable<Broadcast<T>> {
    return [this.current];
  }
}
