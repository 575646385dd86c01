import { Broadcast } from '../kernel/broadcast.js';
import { Forwarder } from '../kernel/operator.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { NONE, type None } from '../kernel/values.js';
import { Alarm } from '../schedulers/alarm.js';
import type { CheckedLimits } from './buffer.js';
import { Splitter } from './splitter.js';

export function window<T, Window>(
  source: Producer<T>,
  limits: CheckedLimits,
  makeWindow: (elements: Producer<T>) => Window,
): Producer<Window> {
  return trampolined((sink) => {
    // What a handler sends while one window gives way to the next would fall between them, so events take turns.
    const turns = new Broadcast<T | None>();
    const splitter = new WindowSink(sink, limits, makeWindow, () => turns.next(NONE));
    turns.feed(splitter);
    const input = new Forwarder<T>(splitter);
    input.downstream = turns;
    turns.next(NONE);
    subscribe(source, input);
  });
}

/** Its input is the elements, and `NONE` each time a window is due. */
class WindowSink<T, Window> extends Splitter<T, Window> {
  private current = new Broadcast<T>();
  private size = 0;
  private readonly alarm: Alarm;

  constructor(
    downstream: Sink<Window>,
    private readonly limits: CheckedLimits,
    private readonly makeWindow: (elements: Producer<T>) => Window,
    onTimeUp: () => void,
  ) {
    super(downstream);
    this.alarm = new Alarm(limits.clock(), onTimeUp);
  }

  next(input: T | None): void {
    if (input !== NONE) {
      this.current.next(input);
      if (++this.size < this.limits.count) return;
    }
    this.size = 0;
    this.current.complete();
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
