import type { Resource } from '../kernel/sink.js';

/** A claim on a shared resource. */
export interface Lease<R> extends Resource {
  readonly resource: R;
}

/** One resource for each key: opened for the first lease, and disposed with the last. The key keeps them all alive. */
export class Leases<Key extends object, R extends Resource> {
  private readonly entries = new WeakMap<Key, { readonly resource: R; readonly leases: Set<Resource> }>();

  constructor(private readonly open: (key: Key) => R) {}

  /** The resource of `key`, if it is open. */
  peek(key: Key): R | undefined {
    return this.entries.get(key)?.resource;
  }

  acquire(key: Key): Lease<R> {
    const entry = this.entries.get(key) ?? { resource: this.open(key), leases: new Set() };
    const lease: Lease<R> = {
      resource: entry.resource,
      dispose: () => {
        if (!entry.leases.delete(lease) || entry.leases.size > 0) return;
        this.entries.delete(key);
        entry.resource.dispose();
      },
    };
    entry.leases.add(lease);
    this.entries.set(key, entry);
    return lease;
  }
}
