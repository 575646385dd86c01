/** Gives an object for as long as it exists. */
export interface Reference<Target> {
  deref(): Target | undefined;
}

/** A reference that does not keep `target` alive, except on an engine with no `WeakRef`, such as an older Hermes. */
export function weakReference<Target extends object>(target: Target): Reference<Target> {
  return typeof WeakRef === 'function' ? new WeakReference(target) : strongReference(target);
}

export function strongReference<Target>(target: Target): Reference<Target> {
  return { deref: () => target };
}

/** The references that hold their target until the running script is over. */
const inUse: WeakReference<object>[] = [];

/**
 * Making or reading a `WeakRef` keeps its target until the script is over, which the engine notes in a table each time.
 * This keeps the target itself for that long, and so goes to the `WeakRef` once.
 */
class WeakReference<Target extends object> implements Reference<Target> {
  private weak: WeakRef<Target> | undefined = undefined;
  private target: Target | undefined = undefined;

  constructor(target: Target) {
    this.keep(target);
  }

  deref(): Target | undefined {
    return this.target ?? this.keep(this.weak?.deref());
  }

  letGo(): void {
    this.weak ??= new WeakRef(this.target as Target);
    this.target = undefined;
  }

  private keep(target: Target | undefined): Target | undefined {
    this.target = target;
    if (target && inUse.push(this) === 1) Promise.resolve().then(letAllGo);
    return target;
  }
}

function letAllGo(): void {
  inUse.splice(0).forEach((reference) => void reference.letGo());
}
