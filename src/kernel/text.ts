/** Whether the platform has a `TextDecoder`. Hermes and Jest's jsdom do not. */
export function hasTextDecoder(): boolean {
  return typeof TextDecoder === 'function';
}

/** Decodes `bytes`, less any byte-order mark. Damage becomes U+FFFD, or if it is `fatal`, gives `undefined`. */
export function decodeText(bytes: Uint8Array, encoding: string, fatal?: boolean): string | undefined {
  const decoder = hasTextDecoder() && new TextDecoder(encoding, { fatal });
  if (!decoder && !/^utf-?8/i.test(encoding)) throw new TypeError(`reading ${encoding} needs a TextDecoder polyfill`);
  try {
    // Unless it is streaming, Node takes windows-1252 for ISO-8859-1.
    return decoder ? decoder.decode(bytes, { stream: true }) + decoder.decode() : decodeUtf8(bytes, fatal);
  } catch (error) {
    if (fatal) return undefined;
    throw error;
  }
}

/** Every engine has one UTF-8 decoder: that of addresses. */
function decodeUtf8(bytes: Uint8Array, fatal?: boolean): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte))
    .join('')
    .replace(/^\xef\xbb\xbf/, '')
    .replace(
      /[\xf0-\xf4][\x80-\xbf]{1,3}|[\xe0-\xef][\x80-\xbf]{1,2}|[\xc2-\xdf][\x80-\xbf]|[\x80-\xff]/g,
      (sequence) => {
        try {
          return decodeURIComponent(escape(sequence));
        } catch (error) {
          if (fatal) throw error;
          return '\uFFFD';
        }
      },
    );
}
