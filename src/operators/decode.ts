import { checkOptionalFunction, misuse } from '../kernel/arguments.js';
import { RxError } from '../kernel/rx-error.js';
import type { Producer } from '../kernel/sink.js';
import { decodeText } from '../kernel/text.js';
import { hasMethod } from '../kernel/values.js';
import { just } from '../sources/immediate.js';
import { fromPromise } from '../sources/promise.js';
import { flatMap } from './merge.js';

/** Text, or the bytes of text. */
export type Encoded = string | ArrayBufferLike | ArrayBufferView;

/** Any validator that follows the Standard Schema specification, as Zod, Valibot and ArkType do. */
export interface Schema<Output = unknown> {
  /** The specification's entry point. */
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict | PromiseLike<Verdict>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

interface Verdict {
  readonly value?: unknown;
  readonly issues?: readonly Issue[] | undefined;
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export function decode<T, R>(
  source: Producer<T>,
  schema: Schema<R> | undefined,
  decoder: (input: T) => unknown = parseJson,
): Producer<R> {
  checkSchema('decode', schema);
  checkOptionalFunction('decode', 'decoder', decoder);
  const decodeOne = (input: T): Producer<R> => {
    const verdict = judge(input, decoder, schema);
    // Not `instanceof Promise`, which misses another realm's.
    if (hasMethod(verdict, 'then'))
      return fromPromise(Promise.resolve(verdict as PromiseLike<Verdict>).then(accept<R>));
    return just(accept<R>(verdict as Verdict));
  };
  return flatMap(source, decodeOne, 1);
}

export function checkSchema(operator: string, schema: Schema | undefined): void {
  if (schema !== undefined && !hasMethod(schema?.['~standard'], 'validate')) {
    throw misuse(operator, 'schema', 'a Standard Schema', schema);
  }
}

/** What `schema` says, now or later, of the value that `decoder` finds in `input`. */
export function judge<T>(
  input: T,
  decoder: (input: T) => unknown,
  schema: Schema | undefined,
): Verdict | PromiseLike<Verdict> {
  let value: unknown;
  try {
    value = decoder(input);
  } catch (cause) {
    throw new RxError('decoding', `decode: ${(cause as Error | undefined)?.message ?? cause}`, { cause });
  }
  return schema ? schema['~standard'].validate(value) : { value };
}

/** The value of a verdict, unless that has complaints. */
export function accept<R>({ value, issues }: Verdict): R {
  if (!issues) return value as R;
  const complaints = issues.map(({ message, path }) => {
    const keys = Array.from(path ?? [], (segment) => String(typeof segment === 'object' ? segment.key : segment));
    return `${keys.join('.') || '(root)'}: ${message}`;
  });
  throw new RxError('decoding', `decode: ${complaints.join('; ')}`, { cause: issues });
}

export function parseJson(input: unknown): unknown {
  return JSON.parse(typeof input === 'string' ? input.replace(/^\uFEFF/, '') : readText(input as ArrayBuffer));
}

function readText(input: ArrayBuffer | ArrayBufferView): string {
  if (input?.byteLength === undefined) throw misuse('JSON', 'an element', 'text or bytes', input);
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
  const encoding = detectEncoding(bytes);
  const text = decodeText(bytes, encoding);
  if (text === undefined) throw new Error(`the bytes are not valid ${encoding}; save the text as UTF-8 or UTF-16`);
  return text;
}

/** JSON starts with an ASCII character, so UTF-16 shows itself by a byte-order mark or else by a zero byte. */
function detectEncoding([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'UTF-16BE';
  return first === 0xff || second === 0 ? 'UTF-16LE' : 'UTF-8';
}
