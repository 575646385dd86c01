import type { Kind } from '../traits/kinds.js';
import type { PackedError } from './errors.js';

// The messages between a caller and a worker. Each has the key `elver`, so a program's own can share the channel.

/** How many elements of one call may be on their way to the caller. Each takes one credit, which the caller returns. */
export const WINDOW = 256;

/** What a caller leaves in a call's shared cell to cancel it. Otherwise the cell holds the credit it has returned. */
export const CANCELLED = -1;

export interface CallRequest {
  readonly elver: 'call';
  readonly id: number;
  readonly name: string;
  readonly args: readonly unknown[];
  /** Where memory can be shared, the way to reach a worker that is too busy to read messages. */
  readonly cell: Int32Array | undefined;
}

export type Request =
  | { readonly elver: 'hello' }
  | CallRequest
  | { readonly elver: 'credit'; readonly id: number; readonly count: number }
  | { readonly elver: 'cancel'; readonly id: number };

export type CallEvent =
  | { readonly elver: 'next'; readonly element: unknown }
  /** The only element and the completion in one, so that a call is over by the time its result is seen. */
  | { readonly elver: 'success'; readonly element: unknown }
  | { readonly elver: 'error'; readonly error: PackedError }
  | { readonly elver: 'completed' };

/** `kind` is the trait that the function returned, which the caller's compiler knows but its program does not. */
export type CallReply = CallEvent & { readonly id: number; readonly kind: Kind };

export type Reply =
  /** `lock` names a Web Lock that the worker holds for as long as it lives. */
  | { readonly elver: 'ready'; readonly lock: string | undefined }
  | CallReply
  | { readonly elver: 'cancelled'; readonly id: number };
