import { Broadcast } from '../../kernel/broadcast.js';
import { runReporting } from '../../kernel/hooks.js';
import { LatestBroadcast } from '../../kernel/replay.js';
import type { Producer } from '../../kernel/sink.js';
import { NONE } from '../../kernel/values.js';
import { awaitsUpgrade, whenDefined } from '../dom/upgrades.js';
import { StandIn, tidy } from './stand-in.js';

type Method = (...args: unknown[]) => unknown;

const interceptions = /* @__PURE__ */ new WeakMap<object, Map<PropertyKey, Interception>>();
/** The method behind each double, for code that saves a method and later puts it back. */
const methods = /* @__PURE__ */ new WeakMap<Method, Method>();

/** The value of `target[key]`, now and after each assignment. */
export function assignments(target: object, key: string): Producer<unknown> {
  return intercepting('observe', target, key, (interception) => {
    // What an accessor gives may have changed without an assignment.
    interception.assigned.latest = interception.standIn.read(target);
    return interception.assigned;
  });
}

/** The arguments of each call of `target[key]`: before it runs for `sentMessage`, and after for `methodInvoked`. */
export function calls(member: 'sentMessage' | 'methodInvoked', target: object, key: PropertyKey): Producer<unknown[]> {
  return intercepting(member, target, key, (interception) => interception[member]);
}

export function cannotIntercept(member: string, key: PropertyKey, reason: string): TypeError {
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
    const leave = (): void => {
      if (interception.isWatched) return;
      byKey.delete(key);
      interception.standIn.remove();
      if (byKey.size === 0) tidy(target);
    };
    let broadcast: Broadcast<T>;
    try {
      const obstacle = interception.standIn.install();
      if (obstacle) throw cannotIntercept(member, key, obstacle);
      broadcast = choose(interception);
    } catch (error) {
      leave();
      sink.error(error);
      return;
    }
    if (!byKey.has(key) && awaitsUpgrade(target)) whenDefined(target, resumeAll);
    interceptions.set(target, byKey.set(key, interception));
    broadcast.feed(sink, { onLeave: leave });
  };
}

/** An upgrade gives an element another prototype, and its properties their first values. */
function resumeAll(element: Element): void {
  for (const { standIn, assigned } of interceptions.get(element)?.values() ?? []) {
    runReporting(() => {
      standIn.install();
      if (!Object.is(standIn.read(element), assigned.latest)) assigned.next(standIn.read(element));
    });
  }
}

/** Tells of the assignments to one property of one object, and of the calls of what it holds, while anyone watches. */
class Interception {
  readonly assigned = new LatestBroadcast<unknown>(NONE);
  readonly sentMessage = new Broadcast<unknown[]>();
  readonly methodInvoked = new Broadcast<unknown[]>();
  readonly standIn: StandIn;
  private spy: { readonly method: Method; readonly double: Method } | undefined = undefined;

  constructor(target: object, key: PropertyKey) {
    const interception = this;
    const standIn: StandIn = new StandIn(target, key, {
      get(this: object): unknown {
        return interception.spyOn(standIn.read(this));
      },
      set(this: object, value: unknown): void {
        if (!standIn.write(this, methods.get(value as Method) ?? value)) return;
        runReporting(() => interception.assigned.next(standIn.read(this)));
      },
    });
    this.standIn = standIn;
  }

  get isWatched(): boolean {
    return this.assigned.hasSinks || this.isSpiedOn;
  }

  private get isSpiedOn(): boolean {
    return this.sentMessage.hasSinks || this.methodInvoked.hasSinks;
  }

  private spyOn(value: unknown): unknown {
    if (typeof value !== 'function' || !this.isSpiedOn) return value;
    if (this.spy?.method !== value) {
      const double: Method = new Proxy(value as Method, {
        apply: (method, receiver, args) => {
          // A replacement that calls the method it replaced makes one call, not two.
          const isCurrent = this.spy?.double === double;
          if (isCurrent) this.sentMessage.next([...args]);
          const result = Reflect.apply(method, receiver, args);
          if (isCurrent) this.methodInvoked.next(args);
          return result;
        },
      });
      this.spy = { method: value as Method, double };
      methods.set(double, this.spy.method);
    }
    return this.spy.double;
  }
}
