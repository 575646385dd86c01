/** Whether the platform has a `TextDecoder`. Hermes and Jest's jsdom do not. */
export function hasTextDecoder(): boolean {
  return typeof TextDecoder === 'function';
}

/**
 * Decodes `bytes`, less any byte-order mark, or gives `undefined` if they are damaged. Given `mend`, damage becomes
 * U+FFFD instead: without a TextDecoder, that function does the reading, from a string of one character for each byte.
 */
export function decodeText(bytes: Uint8Array, encoding: string, mend?: (binary: string) => string): string | undefined {
  const decoder = hasTextDecoder() && new TextDecoder(encoding, { fatal: !mend });
  if (!decoder && !/^utf-?8/i.test(encoding)) throw new TypeError(`reading ${encoding} needs a TextDecoder polyfill`);
  try {
    // Unless it is streaming, Node takes windows-1252 for ISO-8859-1.
    if (decoder) return decoder.decode(bytes, { stream: true }) + decoder.decode();
    return (mend ?? readUtf8)(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')).replace(/^\uFEFF/, '');
  } catch (error) {
    if (mend) throw error;
    return undefined;
  }
}

/** Every engine has one UTF-8 decoder: that of addresses. */
function readUtf8(binary: string): string {
  return decodeURIComponent(escape(binary));
}

/** Reads each sequence of UTF-8 by itself, so that a damaged one spoils no other. */
export function mendUtf8(binary: string): string {
  return binary.replace(
    /[\xf0-\xf4][\x80-\xbf]{1,3}|[\xe0-\xef][\x80-\xbf]{1,2}|[\xc2-\xdf][\x80-\xbf]|[\x80-\xff]/g,
    (sequence) => {
      try {
        return readUtf8(sequence);
      } catch {
        return '\uFFFD';
      }
    },
  );
}
