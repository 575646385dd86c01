import { send } from './events.js';
import { isStackLow } from './hooks.js';
import type { InputHandlers } from './input.js';
import { announceJoin } from './monitors.js';
import { Outlet } from './outlet.js';
import { RxError } from './rx-error.js';
import { type Producer, type Sink, STAGE } from './sink.js';
import { subscribe } from './subscribe.js';

// How much stack a chain takes depends on its operators, on its source and on the engine, and an overflow in the middle
// of an ending loses teardowns. So a long chain has checkpoints, at which it stops while there is still room.

/** Few enough that the stack to spare carries any event from one checkpoint to the next. */
const HOPS_BETWEEN = 24;
/** A look at the stack is slow, so there is none until this many checkpoints are on it. */
const TRUSTED_NESTING = 10;

let nesting = 0;
/** What found no room. The checkpoint beneath it on the stack had room, and takes it up once its own call returns. */
const putOff: (() => void)[] = [];

export function needsCheckpoint(sink: Sink<never>): boolean {
  return sink.depth % STAGE >= HOPS_BETWEEN;
}

/** `subscribe`, by way of a checkpoint if one is due. */
export function descend<T>(source: Producer<T>, sink: Sink<T>): void {
  if (needsCheckpoint(sink) && !sink.isDisposed) checkpoint(source, sink);
  else subscribe(source, sink);
}

/** An ending or a disposal always gets past. An element or a subscription that finds no room fails the chain. */
export function checkpoint<T>(source: Producer<T>, sink: Sink<T>): void {
  const out = new Outlet(sink, 0);
  out.depth -= out.depth % STAGE;
  const fail = (): void => {
    input.dispose();
    putOff.push(() => out.error(new RxError('overflow', "A chain is too deep for the engine's stack")));
  };
  /** Where one element has found room, the next will. */
  let proven = TRUSTED_NESTING;
  const handlers: InputHandlers<T> = {
    next(element): void {
      if (!hasRoom(proven)) fail();
      else {
        proven = Math.max(proven, nesting + 1);
        pass(() => out.next(element));
      }
    },
    end: (ending) => passOrPutOff(() => send(out, ending)),
    isIdle: () => true,
  };
  const input = out.input(handlers);
  out.hold({ dispose: () => passOrPutOff(() => input.dispose()) });
  announceJoin(out, input);
  if (hasRoom(TRUSTED_NESTING)) pass(() => subscribe(source, input));
  else fail();
}

function passOrPutOff(action: () => void): void {
  if (hasRoom(TRUSTED_NESTING)) pass(action);
  else putOff.push(action);
}

function hasRoom(trustedNesting: number): boolean {
  return nesting < trustedNesting || !isStackLow();
}

function pass(action: () => void): void {
  const others = putOff.length;
  nesting++;
  try {
    action();
    while (putOff.length > others) putOff.splice(others, 1)[0]();
  } finally {
    nesting--;
  }
}
