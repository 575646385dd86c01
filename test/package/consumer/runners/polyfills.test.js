const { createServer } = require('node:http');

// As in React Native: fetch over XMLHttpRequest with no streams, signals with no reason, and no TextDecoder.
for (const name of ['fetch', 'Request', 'Response', 'TextDecoder', 'TextEncoder', 'DOMException', 'WeakRef'])
  delete globalThis[name];
const { AbortController, AbortSignal } = require('abort-controller/dist/abort-controller.js');
Object.assign(globalThis, { AbortController, AbortSignal });
require('whatwg-fetch');

const { Observable } = require('elver');
const { http } = require('elver/web');

const TEXT = '{"name":"élan 🐟"}';
const BYTES = [...Buffer.from(TEXT)];

const server = createServer(({ url }, response) => {
  response.setHeader('Access-Control-Allow-Origin', '*');
  if (url !== '/slow') response.writeHead(url === '/missing' ? 404 : 200).end(TEXT);
});
const at = (path) => `http://127.0.0.1:${server.address().port}${path}`;

beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
afterAll(() => server.close().closeAllConnections());

test('text, json and data give the body', async () => {
  expect(await http.text(at('/')).value()).toBe(TEXT);
  expect(await http.json(at('/')).value()).toEqual(JSON.parse(TEXT));
  expect([...(await http.data(at('/')).value())]).toEqual(BYTES);
});

test('download gives every byte', async () => {
  const { loaded, data } = (await http.download(at('/')).toArray().value()).at(-1);
  expect([loaded, [...data]]).toEqual([BYTES.length, BYTES]);
});

test('a bad status fails with its body', () =>
  expect(http.data(at('/missing')).value()).rejects.toMatchObject({ status: 404, body: TEXT }));

test.each([
  ['a request', (signal) => http.text(at('/slow'), { signal }).value()],
  ['value()', (signal) => Observable.never().asSingle().value({ signal })],
  ['a Completable', (signal) => Observable.never().asCompletable().value({ signal })],
])('aborting %s gives an AbortError, before or after it starts', async (_, start) => {
  const controller = new AbortController();
  const outcome = start(controller.signal);
  controller.abort();
  await expect(outcome).rejects.toMatchObject({ name: 'AbortError' });
  await expect(start(controller.signal)).rejects.toMatchObject({ name: 'AbortError' });
});

test('decode reads bytes, and blames only bad ones', async () => {
  const decoded = (bytes) => Observable.just(Uint8Array.from(bytes)).decode().asSingle().value();
  expect(await decoded(BYTES)).toEqual(JSON.parse(TEXT));
  await expect(decoded([0x22, 0xff, 0x22])).rejects.toMatchObject({ code: 'decoding' });
});
