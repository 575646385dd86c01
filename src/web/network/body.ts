import { decodeText, hasTextDecoder, mendUtf8 } from '../../kernel/text.js';
import type * as Dom from '../dom/types.js';

/** A `Uint8Array` over an `ArrayBuffer`, spelled so that compilers on which it is not generic agree. */
export type Bytes = ReturnType<Uint8Array['slice']>;

export async function readBytes(message: Dom.Request | Dom.Response): Promise<Bytes> {
  let buffer: Promise<ArrayBuffer>;
  try {
    buffer = message.arrayBuffer();
  } catch {
    // A mock may have only `text` or `json`, and a polyfill may refuse to make bytes of text. Neither has a TextEncoder.
    const text = (await message.text?.()) ?? JSON.stringify(await message.json?.()) ?? '';
    return Uint8Array.from(unescape(encodeURIComponent(text)), (byte) => byte.charCodeAt(0));
  }
  return new Uint8Array(await buffer);
}

/** The value of a header, or `''`. A mock may have no headers. */
function header({ headers }: Response, name: string): string {
  return headers?.get?.(name) ?? '';
}

/** Reads the body into `pieces`, and says how many bytes have come: at first, and after each piece. */
export async function readPieces(
  response: Dom.Response,
  pieces: Uint8Array[],
  onProgress: (loaded: number) => void,
): Promise<void> {
  let loaded = 0;
  const add = (piece: Uint8Array): void => {
    pieces.push(piece);
    loaded += piece.length;
    if (piece.length > 0) onProgress(loaded);
  };
  onProgress(0);
  // A polyfill's reply has a body but no stream.
  const reader = response.body?.getReader?.();
  if (!reader) return add(await readBytes(response));
  for (let step = await reader.read(); !step.done; step = await reader.read()) add(step.value);
}

export function join(pieces: readonly Uint8Array[]): Bytes {
  const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

/** The size that the headers promise. That of a compressed body says nothing of what will be read. */
export function expectedSize(response: Dom.Response): number | undefined {
  const isCompressed = (header(response, 'content-encoding') || 'identity') !== 'identity';
  const length = header(response, 'content-length');
  return length && !isCompressed ? Number(length) : undefined;
}

export function toText(bytes: Uint8Array, response: Dom.Response): string {
  return decodeText(bytes, encodingOf(bytes, response), mendUtf8) as string;
}

/**
 * The encoding of a body: by its byte-order mark, else its charset, else UTF-8. But JSON is UTF-8 by its standard, and
 * servers add a legacy charset out of habit, so that counts only for bytes that cannot be UTF-8.
 */
export function encodingOf(bytes: Uint8Array, response: Dom.Response, isJson?: boolean): string {
  const type = header(response, 'content-type');
  const declared = byteOrderMark(bytes) ?? canonical(/;\s*charset=["']?([^"';,\s]+)/i.exec(type)?.[1] ?? 'utf-8');
  // Text in these would pass for UTF-8, whatever it says.
  if (/^(utf|iso-2022)/.test(declared)) return declared;
  const prefersUtf8 = isJson || /^[^;]*json/i.test(type) || !hasTextDecoder();
  return prefersUtf8 && decodeText(bytes, 'utf-8') !== undefined ? 'utf-8' : declared;
}

function byteOrderMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

function canonical(charset: string): string {
  try {
    return hasTextDecoder() ? new TextDecoder(charset).encoding : charset.toLowerCase();
  } catch {
    // As in a browser, a charset that nobody knows counts as none.
    return 'utf-8';
  }
}
