import { Operator } from '../kernel/operator.js';
import { type Producer, Sink } from '../kernel/sink.js';
import { operate, subscribe } from '../kernel/subscribe.js';
import type { Select } from './merge.js';

export function flatMapLatest<T, R>(source: Producer<T>, select: Select<T, R>): Producer<R> {
  return (sink) => operate(source, new SwitchSink(sink, select));
}

class SwitchSink<T, R> extends Operator<T, R> {
  private newest: Sink<R> | undefined = undefined;
  private hasCompleted = false;

  constructor(
    downstream: Sink<R>,
    private readonly select: Select<T, R>,
  ) {
    super(downstream);
  }

  next(element: T): void {
    // Made the newest first: if the selector or the old inner's teardown sends a newer element, that disposes this one.
    const previous = this.newest;
    const sink = new SwitchInner(this);
    this.newest = sink;
    let inner: Producer<R> | undefined;
    try {
      inner = this.select(element);
    } catch (error) {
      this.fail(error);
    }
    previous?.dispose();
    if (inner) subscribe(inner, sink);
  }

  override complete(): void {
    this.hasCompleted = true;
    if (this.newest) this.releaseUpstream();
    else super.complete();
  }

  innerCompleted(inner: Sink<R>): void {
    inner.dispose();
    if (inner !== this.newest) return;
    this.newest = undefined;
    if (this.hasCompleted) super.complete();
  }

  override dispose(): void {
    super.dispose();
    this.newest?.dispose();
  }
}

class SwitchInner<R> extends Sink<R> {
  constructor(private readonly outer: Operator<never, R> & { innerCompleted(inner: Sink<R>): void }) {
    super(outer.depth);
  }

  next(element: R): void {
    this.outer.downstream.next(element);
  }

  error(error: unknown): void {
    this.outer.error(error);
  }

  complete(): void {
    this.outer.innerCompleted(this);
  }
}
