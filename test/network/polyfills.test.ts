import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { AbortController } from 'abort-controller/dist/abort-controller.js';
import { Observable, Single } from 'elver';
import { HttpError, http } from 'elver/web';
import fc from 'fast-check';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as whatwg from 'whatwg-fetch';
import { startServer } from './server.js';

// React Native's network: `whatwg-fetch` over an XMLHttpRequest, `abort-controller`, and no `TextDecoder`.

const NativeDecoder = TextDecoder;
// Node loads its own `fetch` on first use, and needs a TextDecoder for that.
new Response();
const server = await startServer();
const url = `${server.url}/resource`;
afterAll(() => server.close());

/** As much of the class as `whatwg-fetch` needs for a GET. */
class XMLHttpRequest {
  responseType = '';
  open = (_, url) => Object.assign(this, { responseURL: url });
  getAllResponseHeaders = () =>
    Object.entries(this.headers)
      .map((pair) => pair.join(': '))
      .join('\r\n');
  abort = () => this.request.destroy();
  send() {
    this.request = get(this.responseURL, async (reply) => {
      const response = new Uint8Array(await buffer(reply)).buffer;
      Object.assign(this, { status: reply.statusCode, headers: reply.headers, response }).onload();
    }).on('error', () => this.onabort());
  }
}

beforeEach(() => {
  const { fetch, Headers, Request, Response } = whatwg;
  const globals = { fetch, Headers, Request, Response, AbortController, XMLHttpRequest, TextDecoder: undefined };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
});
afterEach(() => vi.unstubAllGlobals());

function answer(status, body, type = 'application/json') {
  server.onRequest = (_, response) => response.writeHead(status, { 'content-type': type }).end(body);
}

test.each(['application/json', 'text/plain; charset=UTF-8', 'text/plain; charset=ISO-8859-1'])(
  'every function gives the right data for %s',
  async (type) => {
    answer(200, '"é🐟"', type);
    const bytes = new Uint8Array(Buffer.from('"é🐟"'));
    expect(await http.json(new Request(url)).value()).toBe('é🐟');
    expect(await http.text(url).value()).toBe('"é🐟"');
    expect(await http.data(url).value()).toEqual(bytes);
    expect(new Uint8Array(await (await http.response(url).value()).arrayBuffer())).toEqual(bytes);
    expect((await http.download(url).toArray().value()).at(-1)).toEqual({ loaded: 8, total: 8, data: bytes });
  },
);

test('a failure is an HttpError, even if its body cannot be read', async () => {
  answer(404, 'pas trouvé');
  await expect(http.json(url).value()).rejects.toMatchObject({ status: 404, body: 'pas trouvé' });
  answer(500, Buffer.from('é', 'latin1'), 'text/plain; charset=latin1');
  await expect(http.json(url).value()).rejects.toBeInstanceOf(HttpError);
});

test('an abort is an AbortError', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  server.onRequest = () => controller.abort();
  const work = [
    http.text(url, { signal }).value(),
    Single.never().value({ signal }),
    Observable.never().values({ signal }).next(),
  ];
  const outcomes = await Promise.allSettled(work);
  expect(outcomes.map(({ reason }) => reason instanceof Error && reason.name)).toEqual(Array(3).fill('AbortError'));
});

test('UTF-8 is read, or refused, as a TextDecoder would', async () => {
  const piece = fc.oneof(
    {
      weight: 8,
      arbitrary: fc.string({ unit: 'binary', maxLength: 3 }).map((text) => JSON.stringify(text).slice(1, -1)),
    },
    { weight: 1, arbitrary: fc.array(fc.integer({ min: 0x80, max: 0xff }), { maxLength: 3 }) },
  );
  const oneMark = (text) => text.replace(/\uFFFD+/g, '\uFFFD');
  const property = fc.asyncProperty(fc.constantFrom('', '\uFEFF'), fc.array(piece), async (mark, pieces) => {
    const bytes = new Uint8Array(Buffer.concat([`${mark}"x`, ...pieces, '"'].map((each) => Buffer.from(each))));
    const text = new NativeDecoder().decode(bytes);
    vi.stubGlobal('fetch', async () => new Response(bytes));
    expect(oneMark(await http.text(url).value())).toBe(oneMark(text));
    const decoded = Single.just(bytes).decode().value();
    if (Buffer.from(mark + text).equals(bytes)) expect(await decoded).toBe(JSON.parse(text));
    else await expect(decoded).rejects.toThrow('not valid UTF-8');
  });
  await fc.assert(property, { seed: 13, numRuns: 200 });
});

test('other encodings name what is missing', async () => {
  await expect(Single.just(Buffer.from('7', 'utf16le')).decode().value()).rejects.toThrow('needs a TextDecoder');
  answer(200, Buffer.from('"é"', 'latin1'), 'application/json; charset=latin1');
  await expect(http.json(url).value()).rejects.toThrow('reading latin1 needs a TextDecoder');
});

test('a mock of fetch needs no Request, and sees the address and the options', async () => {
  const fetch = vi.fn(async () => new whatwg.Response(new Uint8Array([55])));
  vi.stubGlobal('Request', undefined).stubGlobal('Response', undefined).stubGlobal('fetch', fetch);
  expect(await http.json('/count', { json: [1], next: { tags: ['a'] } }).value()).toBe(7);
  expect(fetch).toHaveBeenCalledWith(
    '/count',
    expect.objectContaining({ method: 'POST', body: '[1]', next: { tags: ['a'] } }),
  );
});

test.each([
  ['only json', { json: async () => ['é🐟'] }],
  ['only text', { text: async () => '["é🐟"]' }],
  ['headers that are a plain object', { headers: { 'x-kind': 'fish' }, json: () => ['é🐟'] }],
  ['headers that are only a get', { headers: { get: vi.fn() }, json: () => ['é🐟'] }],
])("a mock's reply may have %s", async (_, parts) => {
  const reply = { ok: true, status: 200, ...parts };
  vi.stubGlobal('fetch', async () => reply);
  const data = new Uint8Array(Buffer.from('["é🐟"]'));
  expect(await http.json('/fish').value()).toEqual(['é🐟']);
  expect(await http.text('/fish').value()).toBe('["é🐟"]');
  expect(await http.data('/fish').value()).toEqual(data);
  expect((await http.download('/fish').toArray().value()).at(-1).data).toEqual(data);
  expect(await http.response('/fish').value()).toBe(reply);
  Object.assign(reply, { ok: false, status: 422 });
  await expect(http.json('/fish').value()).rejects.toMatchObject({ name: 'HttpError', status: 422, body: '["é🐟"]' });
});

test("a mock's reply may have no body", async () => {
  vi.stubGlobal('fetch', async () => ({ ok: true, status: 204 }));
  expect(await http.json('/fish').value()).toBeUndefined();
  vi.stubGlobal('fetch', async () => ({ ok: false, status: 500 }));
  await expect(http.json('/fish').value()).rejects.toMatchObject({ status: 500, body: '' });
});

test("a polyfill's reply that was made from text is read", async () => {
  vi.stubGlobal('fetch', async () => new Response('"é"'));
  expect(await http.json('/fish').value()).toBe('é');
  expect(await (await http.response('/fish').value()).text()).toBe('"é"');
});
