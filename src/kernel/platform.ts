// The platform's types that the core's declarations name. A program may have neither the DOM library nor Node's types,
// and then each of these is left unchecked rather than an error.

// biome-ignore-start lint/suspicious/noTsIgnore: whether it is an error depends on the program that imports this
/** @ts-ignore */
export type AbortSignal = globalThis.AbortSignal;
/** @ts-ignore */
export type ReadableStream<T> = globalThis.ReadableStream<T>;
// biome-ignore-end lint/suspicious/noTsIgnore: see above
