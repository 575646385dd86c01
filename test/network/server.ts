import { once } from 'node:events';
import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';

/** A loopback server whose behaviour each test sets, through `onRequest` and `onSocket`. */
export async function startServer() {
  const server = createServer((request, response) => {
    if (request.url === '/' || request.url === '/favicon.ico') response.end('<!doctype html>');
    else control.onRequest(request, response);
  });
  const verifyClient = ({ req }, answer) => answer(!req.url.endsWith('/refused'), 401);
  new WebSocketServer({ server, verifyClient, perMessageDeflate: { threshold: 0 } }).on('connection', (socket) =>
    control.onSocket(socket),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const control = {
    url: `http://127.0.0.1:${server.address().port}`,
    onRequest: (_request, response) => response.writeHead(500).end(),
    onSocket: (socket) => socket.terminate(),
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  return control;
}
