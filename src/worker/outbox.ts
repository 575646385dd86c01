import { Queue } from '../kernel/queue.js';
import { RxError } from '../kernel/rx-error.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { Subscriber } from '../kernel/subscriber.js';
import { TRAITS } from '../traits/index.js';
import { isOneShot } from '../traits/kinds.js';
import type { Source } from '../traits/source.js';
import type { Trait } from '../traits/trait.js';
import { packError } from './errors.js';
import type { Pacer } from './pacer.js';
import { type Parcel, seal, toParcel } from './parcel.js';
import { type Port, post } from './port.js';
import { CANCELLED, type CallEvent, type CallReply, type CallRequest, WINDOW } from './protocol.js';

/** The most elements kept for a producer that can be neither suspended nor blocked. */
const MAX_BACKLOG = 1_000_000;
/** How often such a producer may send a window of elements without credit, which it cannot hear. */
const TRICKLE_MS = 50;

/**
 * The worker's side of one call: it subscribes, and posts the events no faster than the caller takes them.
 *
 * When the credit is spent, the pacer suspends sequences and async iterables. A producer that goes on regardless, such
 * as a loop in `create`, fills the backlog, and then the thread blocks on the shared cell, if there is one.
 */
export class Outbox {
  private readonly id: number;
  private readonly cell: Int32Array | undefined;
  private readonly subscriber = new Subscriber<unknown>((element) => this.next(element), {
    onError: (error) => this.fail(error),
    onCompleted: () => this.complete(),
  });
  private trait: Trait = TRAITS.observable;
  private credit = WINDOW;
  private backlog = new Queue<Parcel<CallReply>>();
  /** The ending, which for a Single or a Maybe includes the element. */
  private outcome: CallEvent = { elver: 'completed' };
  private ending: Parcel<CallReply> | undefined = undefined;
  private isClosed = false;
  private lastTrickle = 0;

  constructor(
    { id, cell }: CallRequest,
    private readonly port: Port,
    private readonly pacer: Pacer,
    private readonly onClosed: () => void,
  ) {
    this.id = id;
    this.cell = cell;
  }

  /** Subscribes to what `call` returns, unless the caller has cancelled already. */
  start(call: () => Source<unknown>): void {
    this.poll();
    if (this.isClosed) return;
    let producer: Producer<unknown>;
    try {
      const source = call();
      this.trait = source.trait;
      producer = source.sealed;
    } catch (error) {
      this.fail(error);
      return;
    }
    this.subscriber.start(
      trampolined((sink) => {
        subscribe(producer, sink);
        this.pacer.join();
      }),
    );
  }

  /** Takes the credit in a message. With a shared cell, the message only says to look there. */
  receiveCredit(count: number): void {
    if (this.cell) this.poll();
    else this.addCredit(count);
  }

  /** Takes what the caller has left in the shared cell. */
  poll(): void {
    if (!this.cell || Atomics.load(this.cell, 0) === 0) return;
    const news = Atomics.exchange(this.cell, 0, 0);
    if (news === CANCELLED) this.close();
    else this.addCredit(news);
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.backlog = new Queue();
    this.pacer.setLagging(this, false);
    this.onClosed();
    this.subscriber.dispose();
  }

  private next(element: unknown): void {
    this.poll();
    if (this.isClosed) return;
    if (isOneShot(this.trait.current)) {
      this.outcome = { elver: 'success', element };
      return;
    }
    try {
      const parcel = toParcel(this.address({ elver: 'next', element }), element);
      if (this.credit > 0) this.send(parcel);
      else this.keep(Object(element) === element || typeof element === 'symbol' ? seal(parcel) : parcel);
    } catch (error) {
      this.fail(error);
    }
    this.pacer.join();
  }

  private keep(parcel: Parcel<CallReply>): void {
    this.backlog.push(parcel);
    if (this.cell) {
      while (this.backlog.size > WINDOW) {
        Atomics.wait(this.cell, 0, 0);
        this.poll();
      }
    } else if (this.backlog.size > MAX_BACKLOG) {
      throw new RxError('overflow', `A worker function ran more than ${MAX_BACKLOG} elements ahead of its caller`);
    } else if (this.pacer.busyFor > TRICKLE_MS && performance.now() - this.lastTrickle > TRICKLE_MS) {
      this.lastTrickle = performance.now();
      this.flush(WINDOW);
    }
  }

  private send(parcel: Parcel<CallReply>): void {
    post(this.port, parcel);
    if (--this.credit <= 0) this.pacer.setLagging(this, true);
  }

  private addCredit(count: number): void {
    this.credit += count;
    this.flush(this.credit);
    if (this.credit > 0) this.pacer.setLagging(this, false);
  }

  private fail(error: unknown): void {
    this.end({ message: this.address({ elver: 'error', error: packError(error) }), transfer: [] });
  }

  private complete(): void {
    try {
      this.end(toParcel(this.address(this.outcome), this.outcome));
    } catch (error) {
      this.fail(error);
    }
  }

  private end(ending: Parcel<CallReply>): void {
    this.ending = ending;
    this.subscriber.dispose();
    this.flush(0);
  }

  /** Sends up to `count` elements of the backlog, and the ending once nothing is before it. */
  private flush(count: number): void {
    for (let sent = 0; sent < count && this.backlog.size > 0; sent++) this.send(this.backlog.shift());
    if (this.isClosed || !this.ending || this.backlog.size > 0) return;
    post(this.port, this.ending);
    this.close();
  }

  private address(event: CallEvent): CallReply {
    return Object.assign({ id: this.id, kind: this.trait.current }, event);
  }
}
