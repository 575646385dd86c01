import { HttpError } from '../bridges/http-error.js';
import { RxError } from '../kernel/rx-error.js';

/** What was thrown, fit to be posted. The platform's own cloning drops an error's custom name and its properties. */
export type PackedError =
  | { readonly value: unknown }
  | { readonly className: string | undefined; readonly fields: readonly Field[] }
  | { readonly headers: [name: string, value: string][] }
  | { readonly items: readonly PackedError[] };

type Field = readonly [key: string, isEnumerable: boolean, value: PackedError];

const STANDARD_KEYS = ['name', 'message', 'stack'];

function knownClasses(): Record<string, new (...args: never[]) => Error> {
  return {
    RxError,
    HttpError,
    TypeError,
    RangeError,
    SyntaxError,
    ReferenceError,
    EvalError,
    URIError,
    AggregateError,
  };
}

/** Never throws: what cannot be cloned is described in words. */
export function packError(thrown: unknown, parents: readonly unknown[] = []): PackedError {
  if (parents.includes(thrown)) return { value: undefined };
  const packPart = (part: unknown): PackedError => packError(part, [...parents, thrown]);
  try {
    if (Array.isArray(thrown)) return { items: thrown.map(packPart) };
    if (typeof Headers === 'function' && thrown instanceof Headers) return { headers: [...thrown] };
    if (!(thrown instanceof Error)) return { value: structuredClone(thrown) };
    const keys = new Set([...STANDARD_KEYS, ...Object.getOwnPropertyNames(thrown)]);
    const enumerable = Object.keys(thrown);
    return {
      className: Object.entries(knownClasses()).find(([, Class]) => thrown instanceof Class)?.[0],
      fields: [...keys].map((key) => [key, enumerable.includes(key), packPart(Reflect.get(thrown, key))]),
    };
  } catch {
    return { value: `${Object.prototype.toString.call(thrown)}, which could not be cloned` };
  }
}

/** Given the platform's own `clone` of the error, mends that. */
export function unpackError(packed: PackedError, clone?: Error): unknown {
  if ('value' in packed) return packed.value;
  if ('items' in packed) return packed.items.map((item) => unpackError(item));
  if ('headers' in packed) return new Headers(packed.headers);
  const error = clone ?? new Error();
  if (packed.className) Object.setPrototypeOf(error, knownClasses()[packed.className].prototype);
  for (const [key, enumerable, value] of packed.fields) {
    Object.defineProperty(error, key, { value: unpackError(value), enumerable, writable: true, configurable: true });
  }
  return error;
}
