import { report } from './hooks.js';
import { Input, type InputHandlers, NOWHERE } from './input.js';
import { type Producer, type Resource, Sink, STAGE } from './sink.js';
import { subscribe } from './subscribe.js';
import { NONE } from './values.js';

/** What a callback threw, while it is on its way down. Unlike a source's error, it is news even after the end. */
let travelling: unknown = NONE;

/** Whether the error that is arriving was sent by `Outlet.fail`. */
export function wasThrown(error: unknown): boolean {
  return error === travelling;
}

/** Sends what a callback threw, in such a way that a stage which has ended meanwhile reports it. */
export function sendThrown(sink: Sink<never>, error: unknown): void {
  if (sink === NOWHERE) report(error);
  travelling = error;
  sink.error(error);
  travelling = NONE;
}

/**
 * The output of a running operator, and the owner of its inputs and timers. It ends once, says nothing afterwards, and
 * then lets go of everything. Sources feed its inputs, never the outlet itself.
 *
 * It is linked to its downstream before anything is subscribed, so disposal reaches even a producer that is still
 * inside its subscribe call.
 *
 * @droppable
 */
export class Outlet<T> extends Sink<T> {
  /** A callback may dispose the subscription, so read this after calling one, never before. */
  downstream: Sink<T>;
  owned: Resource[] | undefined = undefined;

  /** @param stages How many of the user's operators it stands for. */
  constructor(downstream: Sink<T>, stages = 1) {
    super(downstream.depth + stages * STAGE + 1);
    this.downstream = downstream;
    downstream.upstream = this;
  }

  /** Whether it has ended or been disposed. */
  get isSilent(): boolean {
    return this.downstream === NOWHERE;
  }

  next(element: T): void {
    this.downstream.next(element);
  }

  error(error: unknown): void {
    const downstream = this.detach();
    if (downstream === NOWHERE && wasThrown(error)) report(error);
    downstream.error(error);
    // It has come out now, though it may come this way again through another group or share.
    travelling = NONE;
    if (downstream !== NOWHERE) this.dispose();
  }

  complete(): void {
    const downstream = this.detach();
    downstream.complete();
    if (downstream !== NOWHERE) this.dispose();
  }

  /** Ends with one last element. Whatever its handler sends to this operator comes too late. */
  completeWith(element: T): void {
    const downstream = this.detach();
    downstream.next(element);
    if (!this.isDisposed) downstream.complete();
    if (downstream !== NOWHERE) this.dispose();
  }

  /** Ends with what a callback threw, or reports it if this output or a later one has ended already. */
  fail(error: unknown): void {
    const downstream = this.detach();
    sendThrown(downstream, error);
    if (downstream !== NOWHERE) this.dispose();
  }

  /** Ties `resource` to this operator's life. For a fixed number of resources: none is dropped before the end. */
  own<R extends Resource>(resource: R): R {
    if (this.isDisposed) resource.dispose();
    // An array that starts empty grows to seventeen places at the first push.
    else if (this.owned === undefined) this.owned = [resource];
    else this.owned.push(resource);
    return resource;
  }

  /** A sink for an inner source, which the caller must see disposed. */
  input<In = T>(handlers: InputHandlers<In>): Sink<In> {
    return new Input(this.depth, handlers, this as Outlet<unknown> as Outlet<In>);
  }

  /** The sink for the main source, which is the first thing to be released. */
  mainInput<In = T>(handlers: InputHandlers<In>): Sink<In> {
    const input = this.input(handlers);
    this.hold(input);
    return input;
  }

  /** Subscribes to the main source. */
  listen<In = T>(source: Producer<In>, handlers: InputHandlers<In> = {}): void {
    subscribe(source, this.mainInput(handlers));
  }

  /** Subscribes to a further source. */
  watch<In = T>(source: Producer<In>, handlers: InputHandlers<In> = {}): void {
    subscribe(source, this.own(this.input(handlers)));
  }

  override dispose(): void {
    if (this.isDisposed === true) return;
    // Not left to `super`, whose frame would be one more for every stage of a long chain.
    const { upstream, owned } = this;
    this.isDisposed = true;
    this.downstream = NOWHERE;
    this.upstream = this.owned = undefined;
    if (upstream !== undefined) upstream.dispose();
    if (owned !== undefined) for (let index = 0; index < owned.length; index++) owned[index].dispose();
  }

  private detach(): Sink<T> {
    const { downstream } = this;
    this.downstream = NOWHERE;
    return downstream;
  }
}
