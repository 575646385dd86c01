/** A `Uint8Array` over an `ArrayBuffer`, spelled so that compilers on which it is not generic agree. */
export type Bytes = ReturnType<Uint8Array['slice']>;

/** A reply's whole body, and the decoder for the encoding that it is marked with. */
export interface Body {
  readonly bytes: Bytes;
  readonly decoder: TextDecoder;
}

export async function readBody(response: Response): Promise<Body> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  const charset = response.headers.get('content-type')?.match(/;\s*charset="?([^";\s]+)/i)?.[1];
  return { bytes, decoder: decoderFor(byteOrderMark(bytes) ?? charset) };
}

export async function readText(response: Response): Promise<string> {
  const { bytes, decoder } = await readBody(response);
  return decoder.decode(bytes);
}

/** Reads the body piece by piece, and says after each how many bytes have come. */
export async function readInPieces(response: Response, onProgress: (loaded: number) => void): Promise<Bytes> {
  const pieces: Uint8Array[] = [];
  let loaded = 0;
  const reader = response.body?.getReader();
  for (let step = await reader?.read(); step?.value; step = await reader?.read()) {
    pieces.push(step.value);
    loaded += step.value.length;
    onProgress(loaded);
  }
  const bytes = new Uint8Array(loaded);
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

/** The size that the headers promise. That of a compressed body says nothing of what will be read. */
export function expectedSize({ headers }: Response): number | undefined {
  const isCompressed = (headers.get('content-encoding') ?? 'identity') !== 'identity';
  const length = headers.get('content-length');
  return length === null || isCompressed ? undefined : Number(length);
}

function byteOrderMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

function decoderFor(encoding: string | undefined): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    // As in a browser, a charset that nobody knows counts as none.
    return new TextDecoder();
  }
}
