import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { createServer as createVite } from 'vite';
import { sourceAliases } from '../../scripts/source-aliases.js';
import { createApi } from './api.js';
import { createChat } from './chat.js';

// No `unsafe-eval` and nothing inline. The blobs are the tour's audio and Vite's reloader.
const POLICY = "default-src 'self'; media-src blob:; worker-src 'self' blob:";

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Serves the gallery and its API on loopback. Port 0 takes any that is free. */
export async function startGallery(port) {
  const server = createServer();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const chat = createChat();
  const api = createApi(chat);
  // Any other is Vite's.
  server.on(
    'upgrade',
    (request, ...rest) => request.url === '/api/chat' && chat.upgrade(request, ...rest),
  );
  const pages = createVite({
    configFile: false,
    root: fromHere('..'),
    publicDir: fromHere('../../docs/public'),
    cacheDir: fromHere('../../node_modules/.vite-gallery'),
    logLevel: 'warn',
    resolve: { alias: sourceAliases },
    server: { middlewareMode: true, hmr: { server } },
    // Listed, since Vite reloads the page if it comes upon a package later.
    optimizeDeps: {
      noDiscovery: true,
      include: [
        'lit',
        'lit/async-directive.js',
        'lit/directive-helpers.js',
        'lit/directives/repeat.js',
        'react',
        'react/jsx-dev-runtime',
        'react-dom/client',
        'valibot',
      ],
    },
  });
  server.on('request', async (request, response) => {
    response.setHeader('Content-Security-Policy', POLICY);
    if (request.url.startsWith('/api/')) api(request, response);
    else (await pages).middlewares(request, response);
  });
  const vite = await pages;
  return {
    server,
    url: `http://127.0.0.1:${server.address().port}/`,
    async close() {
      chat.close();
      await vite.close();
      server.close().closeAllConnections();
    },
  };
}
