/** The descriptor that `target[key]` goes by, whether it is the object's own or inherited. */
export function findDescriptor(target: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  for (let owner = target; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/** Whether `key` is a property that can be assigned, and not a method. One that is absent may be an optional one. */
export function isWritable(target: object, key: string | symbol): boolean {
  const descriptor = findDescriptor(target, key);
  if (!descriptor) return typeof key === 'string' && Object.isExtensible(target);
  if (descriptor.get || descriptor.set) return descriptor.set !== undefined;
  // On a form or a document, an element named `action` or `title` hides that property, but only from reading.
  if (!descriptor.writable)
    return 'nodeType' in target && Boolean(findDescriptor(Object.getPrototypeOf(target), key)?.set);
  return typeof descriptor.value !== 'function' || (Object.hasOwn(target, key) && !isShorthand(descriptor.value, key));
}

/** Tells `{ save() {} }` from a property that holds a callback, which nothing but the source does. */
function isShorthand(action: () => void, key: string | symbol): boolean {
  return /^(?:async\b)?[\s*]*([\w$]+)\s*\(/.exec(String(action))?.[1] === key;
}

/** `keyof`, but for a string index signature, such as a form has, which would swallow the other keys. */
export type KnownKeys<Base> = keyof Base &
  (string extends keyof Base ? keyof { [Key in keyof Base as string extends Key ? never : Key]: 0 } : unknown);
