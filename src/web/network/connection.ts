// What WebSockets and event streams have in common.

/** An `error` event. Browsers tell nothing in it; the classes of Node, React Native and npm do. */
export interface Trouble {
  readonly error?: unknown;
  readonly message?: string | undefined;
}

/** The class that the caller has `given`, or else the platform's. Read on connecting, so that polyfills are found. */
export function platformClass<Class>(operator: string, name: string, given: Class | undefined): Class {
  const found = given ?? Reflect.get(globalThis, name);
  if (!found) throw new TypeError(`${operator}: this platform has no ${name}; pass a class as the option ${name}`);
  return found;
}

/** The error for a connection that has failed, with whatever `trouble` tells as its `cause`. */
export function connectionError(message: string, trouble: Trouble | undefined): Error {
  const cause = trouble?.error ?? (trouble?.message && new Error(trouble.message));
  return new Error(message, cause ? { cause } : undefined);
}
