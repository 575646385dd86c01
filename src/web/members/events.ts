import { whenAborted } from '../../kernel/abort.js';
import { misuse } from '../../kernel/arguments.js';
import { take } from '../../operators/take.js';
import { TRAITS } from '../../traits/index.js';
import { controlEvent } from '../control.js';
import { ControlEvent } from '../control-event.js';
import { listen } from '../dom/listen.js';
import type * as Dom from '../dom/types.js';
import type { EmittedBy, EventsOf } from './event-maps.js';
import { Members } from './members.js';

type Listener = (...args: unknown[]) => void;
type Subscribing = (name: PropertyKey, listener: Listener) => void;

/** Node's EventEmitter, and others of its sort. */
export type Emitter =
  | { on(name: never, listener: never): unknown; off(name: never, listener: never): unknown }
  | { addListener(name: never, listener: never): unknown; removeListener(name: never, listener: never): unknown };

/** What ends a sequence of events before its disposal does. */
type Ending = { once?: boolean; signal?: Dom.AbortSignal };

/** Those of `addEventListener`. */
type ListenerOptions = { capture?: boolean; passive?: boolean; once?: boolean; signal?: Dom.AbortSignal };

/**
 * The members of `rx(eventTarget)`.
 *
 * @droppable listed
 */
export class EventTargetMembers<Base> extends Members<Dom.EventTarget> {
  /** The events of `type`. `options` are those of `addEventListener`; `once` and `signal` complete the sequence. */
  on<Type extends keyof EventsOf<Base> & string>(
    type: Type,
    options?: ListenerOptions | boolean,
  ): ControlEvent<EventsOf<Base>[Type]>;
  /** Events of your own, as in `on<CustomEvent<number>>('rated')`. */
  on<E extends Dom.Event = Dom.Event>(type: string, options?: ListenerOptions | boolean): ControlEvent<E>;
  on(type: string, options?: ListenerOptions | boolean): ControlEvent<unknown> {
    if (typeof type !== 'string') throw misuse('on', 'type', 'the name of an event', type);
    const named = typeof options === 'boolean' ? { capture: options } : options;
    return eventsUntil(named, (send) => listen(this.base, [type], send, named));
  }
}

/**
 * The members of `rx(eventEmitter)`.
 *
 * @droppable listed
 */
export class EmitterMembers<Base> extends Members<Emitter> {
  /** What is emitted under `name`: its argument, or an array if it has several. */
  on<Name extends keyof EmittedBy<Base>>(name: Name, options?: Ending): ControlEvent<EmittedBy<Base>[Name]>;
  /** For an emitter whose type does not say what it sends, as in `on<string>('line')`. */
  on<T>(name: keyof EmittedBy<Base>, options?: Ending): ControlEvent<T>;
  on(name: PropertyKey, options?: Ending): ControlEvent<unknown> {
    if (typeof name !== 'string' && typeof name !== 'symbol') throw misuse('on', 'name', 'the name of an event', name);
    const emitter = this.base;
    const [add, remove] = methodsOf(emitter) as [Subscribing, Subscribing];
    return eventsUntil(options, (send) => {
      const listener: Listener = (...args) => send(args.length > 1 ? args : args[0]);
      add.call(emitter, name, listener);
      return () => remove.call(emitter, name, listener);
    });
  }
}

export function isEmitter(value: object): boolean {
  return methodsOf(value) !== undefined;
}

/** How listeners are added to `value` and removed, if it is an emitter. */
function methodsOf(value: object): readonly [add: Subscribing, remove: Subscribing] | undefined {
  const { on, off, addListener, removeListener } = value as Record<string, Subscribing | undefined>;
  if (typeof on === 'function' && typeof off === 'function') return [on, off];
  return typeof addListener === 'function' && typeof removeListener === 'function'
    ? [addListener, removeListener]
    : undefined;
}

function eventsUntil<T>(ending: Ending | undefined, start: (send: (event: T) => void) => () => void): ControlEvent<T> {
  const events = controlEvent<T>((send, complete) => {
    const stopWaiting = whenAborted(ending?.signal, complete);
    const stop = start(send);
    return () => {
      stopWaiting();
      stop();
    };
  });
  return ending?.once ? new ControlEvent<T>(TRAITS.infallible.wrap(take(events.producer, 1))) : events;
}
