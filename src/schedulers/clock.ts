/** The monotonic clock, or the system's on a bare engine. It is looked up at each use, so that a fake takes effect. */
export function readClock(): number {
  return (globalThis.performance ?? Date).now();
}
