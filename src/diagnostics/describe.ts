/** How much of a value is described: levels of nesting, items of each collection, and characters in all. */
interface Limits {
  readonly depth: number;
  readonly items: number;
  readonly length: number;
}

const IN_BRIEF: Limits = { depth: 3, items: 12, length: 200 };
export const IN_FULL: Limits = { depth: 8, items: 1000, length: 4000 };

/** One short line for `value`, however large or cyclic it is. It never throws, and calls none of an object's getters. */
export function describe(value: unknown, limits = IN_BRIEF): string {
  try {
    return shorten(describeWithin(limits, value), limits.length);
  } catch {
    return '[unreadable]';
  }
}

/** Like `describe`, but text goes without quotes unless it would be invisible. */
export function caption(value: unknown, limits = IN_BRIEF): string {
  return typeof value === 'string' && value.trim() ? oneLine(value, limits) : describe(value, limits);
}

/** Cuts `text` to `length` characters. A cut text is a copy, since a slice would keep the whole alive. */
export function shorten(text: string, length: number): string {
  const characters = Array.from(text.slice(0, 2 * length + 1));
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

/** How many columns `text` takes in a fixed-width font. */
export function columnsOf(text: string): number {
  const wide = text.match(/[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60]/gu) ?? [];
  return Array.from(text.replace(/\p{Mark}/gu, '')).length + wide.length;
}

/** Spells out what would break a line, drive a terminal or make XML ill-formed. */
function oneLine(text: string, { length } = IN_BRIEF): string {
  return shorten(text, length).replace(/[\p{Control}\p{Surrogate}\ufffe\uffff]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function describeWithin(limits: Limits, value: unknown): string {
  if (typeof value === 'string') return `'${oneLine(value, limits)}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[function ${oneLine(value.name || 'anonymous')}]`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : oneLine(String(value));
  return describeObject(limits, value);
}

function describeObject(limits: Limits, value: object): string {
  // By tag rather than `instanceof`, which fails for the objects of a frame or of Jest's sandbox.
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (value instanceof Error || /^(Error|RegExp|URL)$/.test(tag)) return oneLine(String(value), limits);
  if (tag === 'Date') return (value as Date).toJSON() ?? 'Invalid Date';
  if (typeof Element === 'function' && value instanceof Element) return `<${value.localName}>`;
  const type = oneLine(Object.getPrototypeOf(value)?.constructor?.name ?? '');
  if (typeof Event === 'function' && value instanceof Event) return `${type}(${oneLine(value.type)})`;

  const prefix = /^(Object|Array|)$/.test(type) ? '' : `${type} `;
  const isList = Array.isArray(value) || tag === 'Set' || (ArrayBuffer.isView(value) && tag !== 'DataView');
  if (limits.depth === 0) return prefix + (isList ? '[…]' : '{…}');
  const inner = (item: unknown): string => describeWithin({ ...limits, depth: limits.depth - 1 }, item);
  if (isList) return `${prefix}[${list(limits, value as Iterable<unknown>, inner)}]`;
  if (tag === 'Map')
    return `${prefix}{${list(limits, value as Map<unknown, unknown>, (pair) => pair.map(inner).join(' => '))}}`;
  const field = (key: string): string => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    return `${oneLine(key)}: ${property?.get ? '(getter)' : inner(property?.value)}`;
  };
  return `${prefix}{${list(limits, Object.keys(value), field)}}`;
}

function list<T>(limits: Limits, items: Iterable<T>, show: (item: T) => string): string {
  const shown: string[] = [];
  let length = 0;
  for (const item of items) {
    if (shown.length === limits.items || length > limits.length) return [...shown, '…'].join(', ');
    const text = show(item);
    shown.push(text);
    length += text.length;
  }
  return shown.join(', ');
}
