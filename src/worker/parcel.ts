import { type PackedError, packError, unpackError } from './errors.js';

/** A message, with the parts of it that are to be moved rather than copied. */
export interface Parcel<Message> {
  readonly message: Message;
  readonly transfer: object[];
}

const TRANSFERABLE_CLASSES = [
  'MessagePort',
  'ReadableStream',
  'WritableStream',
  'TransformStream',
  'ImageBitmap',
  'OffscreenCanvas',
  'VideoFrame',
  'AudioData',
];

/** The errors inside a message, each with what cloning drops. Cloning keeps identity, so they can be mended in place. */
type Repairs = [error: Error, packed: PackedError][];

/** Wraps `message` with every transferable in `payload`, however deep. Throws if a buffer has been moved before. */
export function toParcel<Message>(message: Message, payload: unknown): Parcel<Message> {
  if (!isObject(payload)) return { message, transfer: [] };
  const transfer = new Set<object>();
  const repairs: Repairs = [];
  // A set visits what is added to it meanwhile, and each thing once: no recursion, and no trouble with cycles.
  const reached = new Set<object>([payload]);
  for (const value of reached) {
    if (value instanceof ArrayBuffer) transfer.add(checkAttached(value));
    else if (ArrayBuffer.isView(value)) {
      // A view of part of a buffer shares it with others, as Node's small Buffers do, so that buffer has to stay.
      if (value.byteLength === value.buffer.byteLength) reached.add(value.buffer);
    } else if (isTransferable(value)) transfer.add(value);
    else if (value instanceof Error) repairs.push([value, packError(value)]);
    else for (const part of partsOf(value)) if (isObject(part)) reached.add(part);
  }
  return { message: repairs.length > 0 ? { ...message, repairs } : message, transfer: [...transfer] };
}

/** Makes whole the errors in a message that has arrived. */
export function mend({ repairs }: { repairs?: Repairs }): void {
  if (repairs) for (const [error, packed] of repairs) unpackError(packed, error);
}

/** A parcel for later, made as if it were posted now: what it holds is copied or moved at once. */
export function seal<Message>({ message, transfer }: Parcel<Message>): Parcel<Message> {
  return structuredClone({ message, transfer }, { transfer: transfer as Transferable[] });
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isTransferable(value: object): boolean {
  if (Array.isArray(value) || value.constructor === Object) return false;
  return TRANSFERABLE_CLASSES.some((name) => name in globalThis && value instanceof Reflect.get(globalThis, name));
}

function partsOf(value: object): Iterable<unknown> {
  if (Array.isArray(value) || value instanceof Set) return value;
  if (value instanceof Map) return [...value.keys(), ...value.values()];
  return Object.values(value);
}

/** Node 20 would post a detached buffer as an empty one, in silence. */
function checkAttached(buffer: ArrayBuffer): ArrayBuffer {
  try {
    new DataView(buffer);
  } catch (cause) {
    throw new TypeError('A buffer can be sent only once, because it is moved: send a copy to keep it', { cause });
  }
  return buffer;
}
