import type { Driver, Observable, Single } from 'elver';
import { http, webSocket } from 'elver/web';
import * as v from 'valibot';

const Message = v.object({ id: v.number(), author: v.string(), text: v.string() });
const Messages = v.array(Message);

export type Message = v.InferOutput<typeof Message>;

/** A chat room. Ids count up from 0, with no gaps. */
export interface Room {
  /** The latest few messages on connecting, then each new one. */
  readonly news: Observable<Message[]>;
  readonly isOpen: Driver<boolean>;
  before(id: number): Single<Message[]>;
  say(text: string): void;
}

export function joinRoom(): Room {
  const socket = webSocket(`ws://${location.host}/api/chat`);
  return {
    news: socket.decode(Messages),
    isOpen: socket.isOpen,
    before: (id) => http.json(`/api/messages?before=${id}`, { schema: Messages }),
    say: socket.send,
  };
}
