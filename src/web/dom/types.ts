// The platform's types, for the declarations that users see. A program may have no DOM library, and naming one of its
// types there is an error. Each of these is the platform's own type where that exists, and `never` where it does not.

/** The instances of the global class `Name`. */
type Instance<Name extends string> = typeof globalThis extends Record<Name, { prototype: infer T }> ? T : never;

export type AbortSignal = Instance<'AbortSignal'>;
export type Blob = Instance<'Blob'>;
export type Document = Instance<'Document'>;
export type Element = Instance<'Element'>;
export type Event = Instance<'Event'>;
export type EventTarget = Instance<'EventTarget'>;
export type File = Instance<'File'>;
export type GeolocationPosition = Instance<'GeolocationPosition'>;
export type HTMLDataListElement = Instance<'HTMLDataListElement'>;
export type HTMLDetailsElement = Instance<'HTMLDetailsElement'>;
export type HTMLDialogElement = Instance<'HTMLDialogElement'>;
export type HTMLElement = Instance<'HTMLElement'>;
export type HTMLFieldSetElement = Instance<'HTMLFieldSetElement'>;
export type HTMLFormElement = Instance<'HTMLFormElement'>;
export type HTMLInputElement = Instance<'HTMLInputElement'>;
export type HTMLMediaElement = Instance<'HTMLMediaElement'>;
export type HTMLOptGroupElement = Instance<'HTMLOptGroupElement'>;
export type HTMLSelectElement = Instance<'HTMLSelectElement'>;
export type HTMLTemplateElement = Instance<'HTMLTemplateElement'>;
export type HTMLTextAreaElement = Instance<'HTMLTextAreaElement'>;
export type MutationRecord = Instance<'MutationRecord'>;
export type Request = Instance<'Request'>;
export type Response = Instance<'Response'>;
export type SubmitEvent = Instance<'SubmitEvent'>;
export type URL = Instance<'URL'>;
export type Window = Instance<'Window'>;

/** The options of `fetch`, or the commonest of them if it is not declared. */
export type RequestInit = typeof globalThis extends { fetch(input: never, init?: infer Init): unknown }
  ? Init
  : { method?: string; headers?: Record<string, string>; body?: string | null; signal?: AbortSignal | null };

// biome-ignore-start lint/suspicious/noTsIgnore: whether it is an error depends on the program that imports this
/** @ts-ignore Without the DOM library these names are unknown, but then nothing is an element, and nobody looks. */
export type EventMaps = [HTMLElementEventMap, SVGElementEventMap, DocumentEventMap, WindowEventMap];
// biome-ignore-end lint/suspicious/noTsIgnore: see above
