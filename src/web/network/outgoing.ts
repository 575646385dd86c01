import { misuse } from '../../kernel/arguments.js';
import type * as Dom from '../dom/types.js';

/** What a WebSocket can send. */
export type Outgoing = string | ArrayBuffer | ArrayBufferView | Dom.Blob;

/** `message` as it is now. The caller may reuse its bytes, and a queue, or `ws` when it compresses, reads them later. */
export function snapshot(name: string, message: Outgoing): Outgoing {
  if (typeof message === 'string') return message;
  if (ArrayBuffer.isView(message))
    return new Uint8Array(message.buffer, message.byteOffset, message.byteLength).slice();
  // By its tag, since the class may be another realm's.
  const tag = Object.prototype.toString.call(message);
  if (tag === '[object ArrayBuffer]') return (message as ArrayBuffer).slice(0);
  if (/Blob|File\]/.test(tag) || (typeof Blob === 'function' && message instanceof Blob)) return message;
  // The platform would send it as text, such as `[object Object]`.
  throw misuse('webSocket', name, 'text or bytes', message);
}
