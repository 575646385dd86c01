import type * as Dom from '../dom/types.js';
import type { KnownKeys } from '../objects/properties.js';

/** The events of the EventTarget `Base`, by name. */
export type EventsOf<Base> = MapOf<Base> &
  HandledBy<Base, OtherHandlers<KnownKeys<Base> & `on${string}`, keyof MapOf<Base>>>;

/** These maps are the ones that applications extend, and they have events that no `on…` property stands for. */
type MapOf<Base> = Base extends Dom.HTMLElement
  ? Dom.EventMaps[0]
  : Base extends Dom.Element
    ? Dom.EventMaps[1]
    : Base extends Dom.Document
      ? Dom.EventMaps[2]
      : Base extends Dom.Window
        ? Dom.EventMaps[3]
        : unknown;

/** The `on…` properties among `Keys` that stand for none of `Types`. Most elements share both, and so the answer. */
type OtherHandlers<Keys, Types> = Exclude<Keys, `on${Types & string}`>;

/** What the `on…` properties `Keys` of `Base` are called with. */
type HandledBy<Base, Keys extends keyof Base> = {
  [Key in Keys as Key extends `on${infer Type}` ? Type : never]-?: NonNullable<Base[Key]> extends (
    event: infer E,
  ) => unknown
    ? E
    : Dom.Event;
};

/** What the emitter `Base` sends, by name: from its type argument if it is one of Node's, and from its `on` overloads. */
export type EmittedBy<Base> = [NodeEventMap<Base>] extends [never]
  ? Overloaded<Base extends { on: infer On } ? On : unknown>
  : { [Name in keyof NodeEventMap<Base>]: Packed<NodeEventMap<Base>[Name]> };

// biome-ignore lint/suspicious/noTsIgnore: whether it is an error depends on the program that imports this
/** @ts-ignore A program without Node's types has no such module, and never comes here. */
type NodeEmitter<Events> = import('node:events').EventEmitter<Events>;

/** Of a subclass, the compiler can work out the names but not the arguments. */
type NodeEventMap<Base> = 'setImmediate' extends keyof typeof globalThis
  ? Base extends NodeEmitter<infer Events>
    ? Events extends [never]
      ? never
      : string extends keyof Events
        ? never
        : Events
    : never
  : never;

type Overloaded<On> = {
  [Each in Overloads<On> as Each['name']]: Packed<Each['args']>;
} & Record<string | symbol, unknown>;

/** A pattern matches only as many overloads as it has, from the last. Node's streams and sockets have up to this many. */
type Overloads<On> = On extends {
  (name: infer N1, listener: infer L1): unknown;
  (name: infer N2, listener: infer L2): unknown;
  (name: infer N3, listener: infer L3): unknown;
  (name: infer N4, listener: infer L4): unknown;
  (name: infer N5, listener: infer L5): unknown;
  (name: infer N6, listener: infer L6): unknown;
  (name: infer N7, listener: infer L7): unknown;
  (name: infer N8, listener: infer L8): unknown;
  (name: infer N9, listener: infer L9): unknown;
  (name: infer N10, listener: infer L10): unknown;
  (name: infer N11, listener: infer L11): unknown;
  (name: infer N12, listener: infer L12): unknown;
  (name: infer N13, listener: infer L13): unknown;
  (name: infer N14, listener: infer L14): unknown;
  (name: infer N15, listener: infer L15): unknown;
  (name: infer N16, listener: infer L16): unknown;
}
  ?
      | Named<N1, L1>
      | Named<N2, L2>
      | Named<N3, L3>
      | Named<N4, L4>
      | Named<N5, L5>
      | Named<N6, L6>
      | Named<N7, L7>
      | Named<N8, L8>
      | Named<N9, L9>
      | Named<N10, L10>
      | Named<N11, L11>
      | Named<N12, L12>
      | Named<N13, L13>
      | Named<N14, L14>
      | Named<N15, L15>
      | Named<N16, L16>
  : never;

type Named<Name, Listener> = string extends Name
  ? never
  : Listener extends (...args: infer Args) => unknown
    ? { name: Name & string; args: Args }
    : never;

/** One argument stands for itself, and several come as an array. */
type Packed<Args> = unknown extends Args
  ? unknown
  : Args extends readonly []
    ? undefined
    : Args extends readonly [infer Only]
      ? Only
      : Args extends readonly [unknown, unknown, ...unknown[]]
        ? Args
        : Args extends readonly [(infer Optional)?]
          ? Optional | undefined
          : unknown;
