import { Broadcast } from '../../kernel/broadcast.js';
import { runReporting } from '../../kernel/hooks.js';
import { LatestBroadcast } from '../../kernel/replay.js';
import type { Producer } from '../../kernel/sink.js';
import { NONE } from '../../kernel/values.js';
import { findDescriptor } from './properties.js';

type Method = (...args: unknown[]) => unknown;

const interceptions = /* @__PURE__ */ new WeakMap<object, Map<PropertyKey, Interception>>();
/** The method behind each stand-in, for code that saves a method and later puts it back. */
const methods = /* @__PURE__ */ new WeakMap<Method, Method>();

/** The value of `target[key]`, now and after each assignment. */
export function assignments(target: object, key: string): Producer<unknown> {
  return intercepting('observe', target, key, (interception) => {
    // What an accessor gives may have changed without an assignment.
    interception.assigned.latest = interception.read(target);
    return interception.assigned;
  });
}

/** The arguments of each call of `target[key]`: before it runs for `sentMessage`, and after for `methodInvoked`. */
export function calls(member: 'sentMessage' | 'methodInvoked', target: object, key: PropertyKey): Producer<unknown[]> {
  return intercepting(member, target, key, (interception) => interception[member]);
}

export function cannotIntercept(member: string, target: object, key: PropertyKey): TypeError {
  let reason = 'the property is not configurable';
  if (!Object.isExtensible(target)) {
    reason = `the object is ${Object.isFrozen(target) ? 'frozen' : Object.isSealed(target) ? 'sealed' : 'not extensible'}`;
  }
  return new TypeError(`${member}: cannot watch '${String(key)}', because ${reason}`);
}

function intercepting<T>(
  member: string,
  target: object,
  key: PropertyKey,
  choose: (interception: Interception) => Broadcast<T>,
): Producer<T> {
  return (sink) => {
    const byKey = interceptions.get(target) ?? new Map<PropertyKey, Interception>();
    const interception = byKey.get(key) ?? new Interception(target, key);
    let broadcast: Broadcast<T>;
    try {
      broadcast = choose(interception);
      if (!byKey.has(key) && !interception.install()) throw cannotIntercept(member, target, key);
    } catch (error) {
      sink.error(error);
      return;
    }
    interceptions.set(target, byKey.set(key, interception));
    broadcast.feed(sink, () => {
      if (interception.isWatched) return;
      byKey.delete(key);
      interception.restore();
    });
  };
}

/** An accessor that stands in for one property of one object, and behaves like it, while anyone watches. */
class Interception {
  readonly assigned = new LatestBroadcast<unknown>(NONE);
  readonly sentMessage = new Broadcast<unknown[]>();
  readonly methodInvoked = new Broadcast<unknown[]>();
  /** What the object would have of its own by now, had it been left alone. */
  private own: PropertyDescriptor | undefined;
  private readonly accessor: PropertyDescriptor;
  private spy: { readonly method: Method; readonly standIn: Method } | undefined = undefined;

  constructor(
    private readonly target: object,
    private readonly key: PropertyKey,
  ) {
    const interception = this;
    this.own = Object.getOwnPropertyDescriptor(target, key);
    this.accessor = {
      configurable: true,
      get(): unknown {
        return interception.spyOn(interception.read(this));
      },
      set(value: unknown): void {
        interception.write(this, methods.get(value as Method) ?? value);
      },
    };
  }

  get isWatched(): boolean {
    return this.assigned.hasSinks || this.isSpiedOn;
  }

  install(): boolean {
    return Reflect.defineProperty(this.target, this.key, {
      ...this.accessor,
      enumerable: this.own?.enumerable ?? false,
    });
  }

  /** Puts the property back, unless other code has deleted or redefined it meanwhile. */
  restore(): void {
    const { target, key, own } = this;
    if (Object.getOwnPropertyDescriptor(target, key)?.get !== this.accessor.get) return;
    if (own) Reflect.defineProperty(target, key, own);
    else Reflect.deleteProperty(target, key);
  }

  read(receiver: object): unknown {
    const { original } = this;
    return original?.get ? original.get.call(receiver) : original?.value;
  }

  private get isSpiedOn(): boolean {
    return this.sentMessage.hasSinks || this.methodInvoked.hasSinks;
  }

  private get original(): PropertyDescriptor | undefined {
    return this.own ?? findDescriptor(Object.getPrototypeOf(this.target), this.key);
  }

  private write(receiver: object, value: unknown): void {
    const { target, key, original, own } = this;
    const isHeir = Object.prototype.isPrototypeOf.call(target, receiver);
    const created = { value, writable: true, enumerable: true, configurable: true };
    if (original?.set) original.set.call(receiver, value);
    else if (original && !original.writable)
      throw new TypeError(`Cannot assign to read-only property '${String(key)}'`);
    else if (isHeir) Object.defineProperty(receiver, key, created);
    else if (own) own.value = value;
    else {
      this.own = created;
      this.install();
    }
    if (!isHeir) runReporting(() => this.assigned.next(this.read(receiver)));
  }

  private spyOn(value: unknown): unknown {
    if (typeof value !== 'function' || !this.isSpiedOn) return value;
    if (this.spy?.method !== value) {
      const standIn: Method = new Proxy(value as Method, {
        apply: (method, receiver, args) => {
          // A replacement that calls the method it replaced makes one call, not two.
          const isCurrent = this.spy?.standIn === standIn;
          if (isCurrent) this.sentMessage.next([...args]);
          const result = Reflect.apply(method, receiver, args);
          if (isCurrent) this.methodInvoked.next(args);
          return result;
        },
      });
      this.spy = { method: value as Method, standIn };
      methods.set(standIn, this.spy.method);
    }
    return this.spy.standIn;
  }
}
