import type { Resource } from '../kernel/sink.js';
import { MainScheduler } from '../schedulers/main.js';
import type { Emitter } from '../sources/create.js';
import type { Kind } from '../traits/kinds.js';
import { unpackError } from './errors.js';
import { type Parcel, toParcel } from './parcel.js';
import { CANCELLED, type CallReply, type CallRequest, type Request, WINDOW } from './protocol.js';

// Counted across connections, since two of them may share a worker.
let lastId = 0;

/** The caller's side of one call: it passes on the worker's events, and returns credit for the elements. */
export class Call {
  readonly id: number = ++lastId;
  /** The request, until it is posted. */
  request: Parcel<CallRequest> | undefined;
  private readonly cell = makeCell();
  private owed = 0;
  private repayment: Resource | undefined = undefined;

  constructor(
    name: string,
    args: readonly unknown[],
    private readonly emitter: Emitter<unknown>,
    private readonly learnKind: (kind: Kind) => void,
  ) {
    this.request = toParcel({ elver: 'call', id: this.id, name, args, cell: this.cell }, args);
  }

  receive(reply: CallReply, send: (request: Request) => void): void {
    this.learnKind(reply.kind);
    if (reply.elver === 'completed') this.emitter.onCompleted();
    else if (reply.elver === 'success') this.emitter.onSuccess(reply.element);
    else if (reply.elver === 'error') this.fail(unpackError(reply.error));
    else {
      // In a later task, so that this thread's timers, input and painting come before the next window of elements.
      if (++this.owed === WINDOW / 2) this.repayment = MainScheduler.asyncInstance.schedule(() => this.repay(send));
      this.emitter.onNext(reply.element);
    }
  }

  fail(error: unknown): void {
    this.emitter.onError(error);
  }

  stop(): void {
    this.repayment?.dispose();
    if (!this.cell) return;
    Atomics.store(this.cell, 0, CANCELLED);
    Atomics.notify(this.cell, 0);
  }

  private repay(send: (request: Request) => void): void {
    if (this.cell) {
      Atomics.add(this.cell, 0, this.owed);
      Atomics.notify(this.cell, 0);
    }
    send({ elver: 'credit', id: this.id, count: this.owed });
    this.owed = 0;
  }
}

/** A page can share memory only if it is cross-origin isolated. */
function makeCell(): Int32Array | undefined {
  const canShare = typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false;
  return canShare ? new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) : undefined;
}
