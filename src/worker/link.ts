import { misuse } from '../kernel/arguments.js';
import { hasMethod, noop } from '../kernel/values.js';
import type { Call } from './call.js';
import { seal } from './parcel.js';
import { onMessage, post, type WorkerLike } from './port.js';
import type { Reply, Request } from './protocol.js';
import { watchLifeLock, watchWorker } from './vital-signs.js';

/** The caller's side of one worker, for as long as that lives. */
export class Link {
  /** Why the worker is gone, once it is. */
  death: Error | undefined = undefined;
  isReady = false;
  /** Runs after each change to the link's load or health. */
  onChange: () => void = noop;
  private readonly running = new Map<number, Call>();
  /** Calls wait here, where another worker can still take them, until the worker has confirmed every cancellation. */
  private readonly waiting = new Set<Call>();
  private readonly cancelling = new Set<number>();

  constructor(
    operator: string,
    name: string,
    readonly worker: WorkerLike,
  ) {
    if (!hasMethod(worker, 'postMessage') || !hasMethod(worker, 'terminate')) {
      throw misuse(operator, name, 'a Worker', worker);
    }
    onMessage<Reply>(worker, (reply) => this.receive(reply));
    watchWorker(worker, (error) => this.close(error));
    this.send({ elver: 'hello' });
  }

  /** How many calls it has, counting cancelled ones that may still be at work. */
  get load(): number {
    return this.running.size + this.waiting.size + this.cancelling.size;
  }

  /** Whether the worker's only work is for calls that have been cancelled. */
  get isOnlyCancelling(): boolean {
    return this.cancelling.size > 0 && this.running.size === 0;
  }

  add(call: Call): void {
    if (this.death) throw this.death;
    if (this.isOpen) this.dispatch(call);
    else {
      call.request &&= seal(call.request);
      this.waiting.add(call);
    }
    this.onChange();
  }

  /** Forgets `call`, and cancels it if it is running. */
  remove(call: Call): void {
    if (this.running.delete(call.id)) {
      this.cancelling.add(call.id);
      this.send({ elver: 'cancel', id: call.id });
    } else if (!this.waiting.delete(call)) return;
    this.onChange();
  }

  /** Gives up the calls that the worker has not seen. */
  takeWaiting(): Call[] {
    const calls = [...this.waiting];
    this.waiting.clear();
    return calls;
  }

  /** Terminates the worker, and fails its calls with `error`. */
  close(error: Error): void {
    if (this.death) return;
    this.death = error;
    this.worker.terminate();
    this.onChange();
    const calls = [...this.running.values(), ...this.takeWaiting()];
    this.running.clear();
    for (const call of calls) call.fail(error);
  }

  private get isOpen(): boolean {
    return this.isReady && this.cancelling.size === 0;
  }

  private dispatch(call: Call): void {
    try {
      post(this.worker, call.request ?? {});
      this.running.set(call.id, call);
    } catch (error) {
      call.fail(error);
    }
    call.request = undefined;
  }

  private receive(reply: Reply): void {
    if (this.death) return;
    if (reply.elver === 'next') {
      this.running.get(reply.id)?.receive(reply, this.send);
      return;
    }
    if (reply.elver === 'ready') {
      if (reply.lock && !this.isReady) watchLifeLock(reply.lock, (error) => this.close(error));
      this.isReady = true;
    } else if (reply.elver === 'cancelled') this.cancelling.delete(reply.id);
    else {
      const call = this.running.get(reply.id);
      this.running.delete(reply.id);
      call?.receive(reply, this.send);
    }
    if (this.isOpen) for (const call of this.takeWaiting()) this.dispatch(call);
    this.onChange();
  }

  private readonly send = (message: Request): void => post(this.worker, { message });
}
