/** Gives an object for as long as it exists. */
export interface Reference<Target> {
  deref(): Target | undefined;
}

/** A reference that does not keep `target` alive, except on an engine with no `WeakRef`, such as an older Hermes. */
export function weakReference<Target extends object>(target: Target): Reference<Target> {
  return typeof WeakRef === 'function' ? new WeakRef(target) : strongReference(target);
}

export function strongReference<Target>(target: Target): Reference<Target> {
  return { deref: () => target };
}
