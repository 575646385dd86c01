import { Junction } from '../kernel/junction.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { NONE, type None } from '../kernel/values.js';

export function sample<T>(source: Producer<T>, sampler: Producer<unknown>, fallback: T | None): Producer<T> {
  return trampolined((sink) => {
    const sampled = new SampleSink(sink);
    const tick = (): void => sampled.tick(fallback);
    subscribe(source, sampled);
    sampled.watch(sampler, tick, tick);
  });
}

class SampleSink<T> extends Junction<T> {
  private unsent: T | None = NONE;
  private hasCompleted = false;

  next(element: T): void {
    this.unsent = element;
  }

  override complete(): void {
    this.hasCompleted = true;
    this.releaseUpstream();
  }

  tick(fallback: T | None): void {
    const element = this.unsent === NONE ? fallback : this.unsent;
    this.unsent = NONE;
    if (element !== NONE) this.downstream.next(element);
    if (this.hasCompleted && this.unsent === NONE) this.finish();
  }
}
