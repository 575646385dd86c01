// An accessor that an object inherits is watched from a prototype that is slipped in for that object alone. One on the
// object itself would show: Lit, for one, takes it for a class field that hides its own.

const layers = /* @__PURE__ */ new WeakSet<object>();

/** The prototype that `target` would have, had it been left alone. */
export function parentOf(target: object): object | null {
  const prototype = Object.getPrototypeOf(target);
  return layers.has(prototype) ? Object.getPrototypeOf(prototype) : prototype;
}

/** The layer of `target`, unless its prototype cannot be changed. */
export function openLayer(target: object): object | undefined {
  const prototype = Object.getPrototypeOf(target);
  if (layers.has(prototype)) return prototype;
  const layer = Object.create(prototype);
  layers.add(layer);
  return Reflect.setPrototypeOf(target, layer) ? layer : undefined;
}

/** Takes the layer of `target` away, if nothing is left in it. */
export function closeLayer(target: object): void {
  const prototype = Object.getPrototypeOf(target);
  if (layers.has(prototype) && Reflect.ownKeys(prototype).length === 0)
    Reflect.setPrototypeOf(target, parentOf(target));
}
