/** Tells the watchers of an object of a change for which the platform has no event. */
export class Notices<Target extends object> {
  private readonly listeners = new WeakMap<Target, Set<() => void>>();

  /** Returns the function that stops listening. */
  listen(target: Target, listener: () => void): () => void {
    const listeners = this.listeners.get(target) ?? new Set();
    this.listeners.set(target, listeners.add(listener));
    return () => listeners.delete(listener);
  }

  post(target: Target): void {
    for (const listener of [...(this.listeners.get(target) ?? [])]) listener();
  }
}
