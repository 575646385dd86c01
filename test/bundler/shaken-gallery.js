import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, resolve } from 'node:path';
import { treeShake } from 'elver/bundler';
import { build } from 'vite';
import { expect } from 'vitest';
import { createApi } from '../../examples/server/api.js';
import { createChat } from '../../examples/server/chat.js';
import { EXAMPLES } from '../../examples/shell/catalog.js';

// Stands in for the gallery's server. Its shell does without Elver, whose members would otherwise be kept for every example.

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };
const SHELL = `
  globalThis.mounts = {};
  let mounted;
  (onhashchange = async () => {
    const id = location.hash.slice(1) || 'numbers';
    const [markup] = await Promise.all([fetch('/' + id + '/view.html'), import('/' + id + '/main.js')]);
    const root = Object.assign(document.createElement('div'), { className: id, innerHTML: await markup.text() });
    mounted?.dispose();
    document.querySelector('#stage').replaceChildren(root);
    mounted = mounts[id](root);
  })();`;

/** Gives the files of one example's production build, by their URLs. */
async function buildExample(id) {
  const view = resolve(['ts', 'tsx'].map((ending) => `examples/${id}/view.${ending}`).find(existsSync));
  const main = `import { mount } from ${JSON.stringify(view)}; mounts['${id}'] = mount;`;
  const { output } = await build({
    configFile: false,
    root: `examples/${id}`,
    base: `/${id}/`,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    esbuild: { jsxDev: false },
    plugins: [
      {
        name: 'main',
        resolveId: (name) => (name === 'main' ? name : null),
        load: (name) => (name === 'main' ? main : null),
      },
      treeShake.vite(),
    ],
    build: { write: false, rollupOptions: { input: 'main', output: { entryFileNames: 'main.js' } } },
  });
  const files = output.map(({ fileName, code, source }) => [`/${id}/${fileName}`, String(code ?? source)]);
  for (const [url, text] of files) expect(text, `${url} is shaken`).not.toMatch(/\bwithUnretained\(/);
  const markup = `examples/${id}/view.html`;
  return [...files, [`/${id}/view.html`, existsSync(markup) ? readFileSync(markup) : '']];
}

export async function startGallery(port) {
  const links = EXAMPLES.map(({ id }) => `<a href="#${id}">${id}</a>`).join('');
  const page = readFileSync('examples/index.html', 'utf8')
    .replace('/shell/main.ts', '/shell.js')
    .replace('</nav>', `${links}</nav>`);
  const files = new Map([
    ['/index.html', page],
    ['/shell.js', SHELL],
  ]);
  for (const [, url] of page.matchAll(/"(\/[\w/-]+\.css)"/g)) files.set(url, readFileSync(`examples${url}`));
  for (const { id } of EXAMPLES) for (const file of await buildExample(id)) files.set(...file);

  const chat = createChat();
  const api = createApi(chat);
  const server = createServer((request, response) => {
    const url = request.url === '/' ? '/index.html' : request.url;
    if (url.startsWith('/api/')) api(request, response);
    else if (files.has(url)) response.writeHead(200, { 'Content-Type': TYPES[extname(url)] }).end(files.get(url));
    else response.writeHead(404).end();
  });
  server.on('upgrade', (request, ...rest) => chat.upgrade(request, ...rest));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    server,
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      chat.close();
      server.close().closeAllConnections();
    },
  };
}
