import { WebSocketServer } from 'ws';

const PAGE = 30;
const PAST = 2000;
const LONGEST_TEXT = 2000;
/** How often somebody else speaks while anybody listens, in milliseconds. */
const CHATTER = 5000;

const AUTHORS = ['Heron', 'Otter', 'Pike', 'Dipper'];
const SENTENCES = [
  'The river is up again.',
  'Glass eels at the weir tonight!',
  'I counted forty in the trap before the lamp gave out.',
  'Is the pass clear?',
  'They wait for a spring tide and a dark night, and then they all come at once.',
  'Bring waders.',
  'The water is at nine degrees, which is just about warm enough for them to climb.',
];

/** A made-up message of one to four sentences. */
function remark(id) {
  const length = 1 + (((id * id) % 11) % 4);
  const sentences = Array.from(
    { length },
    (_, each) => SENTENCES[(id * 3 + each) % SENTENCES.length],
  );
  return {
    id,
    author: AUTHORS[(id + (id >> 2)) % AUTHORS.length],
    text: sentences.join(' '),
  };
}

/** One room. A message's id is its place in the history. */
export function createChat() {
  const messages = Array.from({ length: PAST }, (_, id) => remark(id));
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 8 * LONGEST_TEXT });

  function post(message) {
    messages.push(message);
    for (const socket of sockets.clients) socket.send(JSON.stringify([message]));
  }

  function welcome(socket) {
    socket.send(JSON.stringify(messages.slice(-PAGE)));
    socket.on('error', () => socket.terminate());
    socket.on('message', (data) => {
      const text = String(data).trim().slice(0, LONGEST_TEXT);
      if (text) post({ id: messages.length, author: 'You', text });
    });
  }

  const timer = setInterval(
    () => sockets.clients.size > 0 && post(remark(messages.length)),
    CHATTER,
  );
  return {
    /** The page of messages that come before the one with `id`. */
    before: (id) => messages.slice(Math.max(0, id - PAGE), id),
    /** Takes over a request for a WebSocket, which gets the last page and then each new message, all as arrays. */
    upgrade(request, socket, head) {
      // Any page that the browser shows may open a socket to loopback, so only the gallery's own is let in.
      const { origin, host } = request.headers;
      if (origin && origin !== `http://${host}`) socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      else sockets.handleUpgrade(request, socket, head, welcome);
    },
    close() {
      clearInterval(timer);
      for (const socket of sockets.clients) socket.terminate();
    },
  };
}
