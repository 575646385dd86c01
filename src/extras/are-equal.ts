type Pair = [unknown, unknown];
type IsAssumed = (first: object, second: object) => boolean;

/**
 * Compares plain data by value, as `==` does Swift's structs: arrays, plain objects, Maps, Sets, Dates, URLs, regular
 * expressions and binary data, to any depth. Anything else, such as an instance of your class, equals only itself.
 * `NaN` equals `NaN`.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(4);
 * numbers.map((n) => [n >> 1]).distinctUntilChanged(areEqual); // → [0], [1]
 * ```
 */
export function areEqual<T>(first: T, second: T): boolean {
  return areAllEqual([[first, second]], () => false);
}

/** A loop, so that depth costs no stack. A pair that comes round again is assumed equal, which is what ends a cycle. */
function areAllEqual(pending: Pair[], wasAssumed: IsAssumed): boolean {
  const partners = new Map<object, Set<object>>();
  const isAssumed: IsAssumed = (first, second) => partners.get(first)?.has(second) || wasAssumed(first, second);
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [first, second] = pair;
    if (first === second || Object.is(first, second)) continue;
    if (!isObject(first) || !isObject(second)) return false;
    if (isAssumed(first, second)) continue;
    partners.set(first, (partners.get(first) ?? new Set<object>()).add(second));
    const parts = sortOf(first) === sortOf(second) && pairParts(first, second, isAssumed);
    if (!parts) return false;
    for (const part of parts) pending.push(part);
  }
  return true;
}

/** The parts that must be equal for two objects of one sort to be, or `false` if they cannot be. */
function pairParts(first: object, second: object, isAssumed: IsAssumed): Pair[] | false {
  if (ArrayBuffer.isView(first)) return haveSameBytes(first, second as ArrayBufferView) && [];
  switch (sortOf(first)) {
    case 'Array': {
      const [items, others] = [first, second] as unknown[][];
      return items.length === others.length && Array.from(items, (item, index) => [item, others[index]]);
    }
    case 'Object':
      return isPlain(first) && isPlain(second) && pairFields(first, second);
    case 'Map':
    case 'Set':
      return pairEntries(first as Collection, second as Collection, isAssumed);
    case 'ArrayBuffer':
      return [[new Uint8Array(first as ArrayBuffer), new Uint8Array(second as ArrayBuffer)]];
    case 'Date':
      return [[Number(first), Number(second)]];
    case 'RegExp':
    case 'URL':
    case 'URLSearchParams':
      return [[String(first), String(second)]];
    default:
      return false;
  }
}

function pairFields(first: object, second: object): Pair[] | false {
  const keys = keysOf(first);
  if (keys.length !== keysOf(second).length || !keys.every((key) => hasField(second, key))) return false;
  return keys.map((key) => [Reflect.get(first, key), Reflect.get(second, key)]);
}

type Collection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** Order does not count. An object as a key may match any equal one, and so has to be searched for. */
function pairEntries(first: Collection, second: Collection, isAssumed: IsAssumed): Pair[] | false {
  if (first.size !== second.size) return false;
  const unmatched = new Map(second.entries());
  const parts: Pair[] = [];
  const takeEqual = (key: object, value: unknown): boolean => {
    const matches = (other: unknown): boolean =>
      areAllEqual(
        [
          [value, unmatched.get(other)],
          [key, other],
        ],
        isAssumed,
      ) && unmatched.delete(other);
    if (unmatched.has(key) && matches(key)) return true;
    for (const other of unmatched.keys()) if (matches(other)) return true;
    return false;
  };
  for (const [key, value] of first.entries()) {
    if (!isObject(key)) parts.push([value, unmatched.get(key)]);
    if (!(isObject(key) ? takeEqual(key, value) : unmatched.delete(key))) return false;
  }
  return parts;
}

function haveSameBytes(...views: [ArrayBufferView, ArrayBufferView]): boolean {
  const [bytes, others] = views.map(
    ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength),
  );
  return bytes.length === others.length && bytes.every((byte, index) => byte === others[index]);
}

/** Unlike `instanceof`, these two also know the objects of another frame, or of a test runner's sandbox. */
function sortOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function keysOf(value: object): PropertyKey[] {
  return Reflect.ownKeys(value).filter((key) => hasField(value, key));
}

function hasField(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}
