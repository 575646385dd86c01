import { LatestBroadcast } from '../../kernel/replay.js';
import type { Producer } from '../../kernel/sink.js';
import { NONE } from '../../kernel/values.js';

const obituaries = /* @__PURE__ */ new WeakMap<object, LatestBroadcast<void>>();
let registry: FinalizationRegistry<LatestBroadcast<void>> | undefined;

/** One element and completion once `target` has been collected, also for those who subscribe afterwards. */
export function deallocation(target: object): Producer<void> {
  let obituary = obituaries.get(target);
  if (!obituary) {
    obituary = new LatestBroadcast<void>(NONE);
    obituaries.set(target, obituary);
    // An engine that lacks the class never tells.
    if (typeof FinalizationRegistry === 'function') registry ??= new FinalizationRegistry(announce);
    registry?.register(target, obituary);
  }
  return obituary;
}

function announce(obituary: LatestBroadcast<void>): void {
  obituary.next();
  obituary.complete();
}
