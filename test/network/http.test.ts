import { getEventListeners, once } from 'node:events';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { Single } from 'elver';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { HttpError, http } from '../../src/web/network/index.js';
import { testLikeFetch } from './like-fetch.js';
import { onEachPlatform } from './platforms.js';
import { testOddReplies } from './replies.js';
import { startServer } from './server.js';

const reply =
  (status, body, headers = {}) =>
  (_, response) =>
    response.writeHead(status, headers).end(body);

/** Starts a body and never ends it. `?started` answers once it has, and `?dropped` once the client has hung up. */
function stalling({ sendsHeaders }) {
  let start: (response: unknown) => void;
  const started = new Promise((resolve) => {
    start = resolve;
  });
  const dropped = started.then((response) => once(response, 'close'));
  return async (request, response) => {
    if (request.url.includes('?')) {
      await (request.url.endsWith('started') ? started : dropped);
      response.end();
    } else if (sendsHeaders)
      response.writeHead(200, { 'content-type': 'application/json' }).write('[', () => start(response));
    else start(response);
  };
}

await onEachPlatform(({ server, run }) => {
  testLikeFetch({ server, run });
  testOddReplies({ server, run });

  test('gives the body as bytes, text and JSON', async () => {
    server.onRequest = reply(200, '["é"]');
    const results = await run(async ({ http, url }) => [
      [...(await http.data(url).value())],
      await http.text(new URL(url)).value(),
      await http.json(new Request(url)).value(),
    ]);
    expect(results).toEqual([[...Buffer.from('["é"]')], '["é"]', ['é']]);
  });

  test('sends nothing until subscribed, and a Request with a body anew for each attempt', async () => {
    const received = [];
    server.onRequest = async (request, response) => {
      received.push(`${request.method} ${request.headers['x-kind']} ${await text(request)}`);
      response.writeHead(received.length < 3 ? 503 : 200).end('saved');
    };
    const result = await run(({ http, url }) => {
      http.text(url);
      const request = new Request(url, { method: 'PUT', body: 'draft' });
      return http
        .text(request, { headers: { 'x-kind': 'note' } })
        .retry(3)
        .value();
    });
    expect(result).toBe('saved');
    expect(received).toEqual(Array(3).fill('PUT note draft'));
  });

  test('response gives any status, with a body that outlives the signal', async () => {
    server.onRequest = (request, response) =>
      (request.url === '/moved' ? reply(404, 'gone') : reply(302, '', { location: '/moved' }))(request, response);
    const result = await run(async ({ http, url }) => {
      const controller = new AbortController();
      const response = await http.response(url, { signal: controller.signal }).value();
      controller.abort();
      globalThis.gc?.();
      await new Promise((resolve) => setTimeout(resolve));
      return [response.status, response.redirected, response.url, await response.text()];
    });
    expect(result).toEqual([404, true, `${server.url}/moved`, 'gone']);
  });

  test('all but response fail with an HttpError, whose message leaves out the query', async () => {
    server.onRequest = reply(429, 'slow down', { 'retry-after': '7' });
    const errors = await run(({ http, HttpError, url }) =>
      Promise.all(
        ['data', 'text', 'json', 'download'].map((method) =>
          http[method](`${url}?token=secret`)
            .toArray()
            .value()
            .catch((e) => [e instanceof HttpError, e.status, e.body, e.headers.get('retry-after'), e.message]),
        ),
      ),
    );
    const message = expect.stringMatching(/^HTTP 429 from http:\/\/127\.0\.0\.1:\d+\/\d+$/);
    expect(errors).toEqual(Array(4).fill([true, 429, 'slow down', '7', message]));
  });

  test.each([204, 205])('an empty %i reply is no error', async (status) => {
    server.onRequest = reply(status);
    const results = await run(async ({ http, url }) => [
      await http.json(url).value(),
      await http.text(url).value(),
      (await http.data(url).value()).length,
      (await http.response(url).value()).status,
      (await http.download(url).takeLast(1).asSingle().value()).data.length,
    ]);
    expect(results).toEqual([undefined, '', 0, status, 0]);
  });

  test.each([['<html>'], [''], [Buffer.from('"caf\xe9"', 'latin1')]])('%j is a decoding error', async (body) => {
    server.onRequest = reply(200, body);
    const { error } = await run(({ http, url, outcome }) => outcome(http.json(url).value()));
    expect(error).toMatchObject({ name: 'RxError', code: 'decoding', message: expect.stringMatching(/JSON|UTF-8/) });
  });

  test.each([
    ['UTF-8 with a mark', Buffer.from('\uFEFF"café"'), 'text/plain; charset=iso-8859-1'],
    ['UTF-16LE with a mark', Buffer.from('\uFEFF"café"', 'utf16le'), 'application/json; charset=utf-8'],
    ['UTF-16BE with a mark', Buffer.from('\uFEFF"café"', 'utf16le').swap16(), 'application/json'],
    ['a declared charset', Buffer.from('"café"', 'latin1'), 'application/json; Charset="ISO-8859-1"'],
    ['an unknown charset', Buffer.from('"café"'), 'application/json; charset=utf8mb4'],
  ])('text and json read %s', async (_, body, type) => {
    server.onRequest = reply(200, body, { 'content-type': type });
    const results = await run(({ http, url }) => Promise.all([http.text(url).value(), http.json(url).value()]));
    expect(results).toEqual(['"café"', 'café']);
  });

  test('a connection that breaks in mid-body fails every kind of request', async () => {
    server.onRequest = (_, response) =>
      response.writeHead(200, { 'content-length': 9 }).write('1', () => response.destroy());
    const results = await run(({ http, url, outcome }) =>
      Promise.all(Object.values(http).map((method) => outcome(method(url).toArray().value()))),
    );
    expect(results.map(({ error }) => error?.name)).toEqual(Array(5).fill('TypeError'));
  });

  for (const sendsHeaders of [false, true]) {
    const when = sendsHeaders ? 'in mid-body' : 'before the headers';

    test.each(Object.keys(http))(`disposing http.%s ${when} hangs up`, async (method) => {
      server.onRequest = stalling({ sendsHeaders });
      const endings = await run(
        async ({ http, url, method }) => {
          const endings = [];
          const subscription = http[method](url)
            .ignoreElements()
            .materialize()
            .subscribe((e) => endings.push(e));
          await fetch(`${url}?started`);
          subscription.dispose();
          await fetch(`${url}?dropped`);
          return endings;
        },
        { method },
      );
      expect(endings).toEqual([]);
    });

    test(`the caller's abort ${when} hangs up, and fails with its reason`, async () => {
      server.onRequest = stalling({ sendsHeaders });
      const result = await run(async ({ http, url, outcome }) => {
        const controller = new AbortController();
        const result = outcome(http.text(url, { signal: controller.signal }).value());
        await fetch(`${url}?started`);
        controller.abort('enough');
        await fetch(`${url}?dropped`);
        return result;
      });
      expect(result).toEqual({ error: 'enough' });
    });
  }

  test("an aborted signal, a Request's too, sends nothing", async () => {
    let requests = 0;
    server.onRequest = (_, response) => response.end(String(++requests));
    const results = await run(async ({ http, url, outcome }) => {
      const signal = AbortSignal.abort('too late');
      return [
        await outcome(http.text(url, { signal }).value()),
        await outcome(http.text(new Request(url, { signal })).value()),
        await outcome(http.text(new Request(url, { signal }), { signal: null }).value()),
      ];
    });
    expect(results).toEqual([{ error: 'too late' }, { error: 'too late' }, { value: '1' }]);
  });

  test('download reports each piece as it comes, and then the data', async () => {
    const pieces = ['abc', 'de'];
    let body: import('node:http').ServerResponse;
    server.onRequest = (request, response) => {
      if (request.url.endsWith('?more')) response.end();
      else body = response.writeHead(200, { 'content-length': 5, 'content-type': 'application/octet-stream' });
      body[pieces.length > 1 ? 'write' : 'end'](pieces.shift());
    };
    const progress = await run(({ http, url }) =>
      http
        .download(url)
        .do({ onNext: ({ loaded }) => loaded === 3 && fetch(`${url}?more`) })
        .map(({ loaded, total, data }) => [loaded, total, data && new TextDecoder().decode(data)])
        .toArray()
        .value(),
    );
    expect(progress).toEqual([
      [0, 5, undefined],
      [3, 5, undefined],
      [5, 5, undefined],
      [5, 5, 'abcde'],
    ]);
  });

  test('download does not take a compressed size for the total', async () => {
    const body = gzipSync('a'.repeat(1000));
    server.onRequest = reply(200, body, { 'content-encoding': 'gzip', 'content-length': body.length });
    const totals = await run(({ http, url }) =>
      http
        .download(url)
        .map(({ total }) => total)
        .distinctUntilChanged()
        .toArray()
        .value(),
    );
    expect(totals).toEqual([undefined, 1000]);
  });
});

async function serve(onRequest) {
  const server = Object.assign(await startServer(), { onRequest });
  onTestFinished(() => server.close());
  return `${server.url}/resource`;
}

test('a schema shapes the value, and a mismatch names its path and cause', async () => {
  const url = await serve(reply(200, '{"items":[{"id":"7"}]}'));
  const schemaWith = (id) => z.object({ items: z.array(z.object({ id })) });
  expect(await http.json(url, { schema: schemaWith(z.coerce.number()) }).value()).toEqual({ items: [{ id: 7 }] });
  await expect(http.json(url, { schema: schemaWith(z.number()) }).value()).rejects.toMatchObject({
    code: 'decoding',
    message: expect.stringMatching(/items\.0\.id: .*expected number/),
  });
});

test('json posts beside a Request that names no method', async () => {
  const url = await serve(async (request, response) => response.end(`${request.method} ${await text(request)}`));
  expect(await http.text(new Request(url), { json: 1 }).value()).toBe('POST 1');
  expect(await http.text(new Request(url, { method: 'PUT' }), { json: 1 }).value()).toBe('PUT 1');
  await expect(http.text(url, { method: 'GET', json: 1 }).value()).rejects.toBeInstanceOf(TypeError);
});

test('a schema also has its say on a reply with no content', async () => {
  const url = await serve(reply(204));
  expect(await http.json(url, { schema: z.string().default('none') }).value()).toBe('none');
  await expect(http.json(url, { schema: z.string() }).value()).rejects.toMatchObject({ code: 'decoding' });
});

test("no listener is left on the caller's signal", async () => {
  const url = await serve(reply(200, 'ok'));
  const { signal } = new AbortController();
  await http.text(url, { signal }).value();
  http.text(url, { signal }).subscribe().dispose();
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('bad arguments throw at the call', () => {
  expect(() => http.text(undefined)).toThrow('http.text: url must be a string or a URL, but is undefined');
  expect(() => http.data('/a', 'POST')).toThrow('http.data: options must be');
  expect(() => http.download('/a', { signal: new AbortController() })).toThrow('http.download: signal must be');
  expect(() => http.json('/a', { schema: {} })).toThrow('schema must be a Standard Schema');
  expect(() => http.json('/a', { json: 1, body: '1' })).toThrow('http.json: body must be left out when there is json');
  expect(() => http.json('/a', { json: () => 1 })).toThrow('http.json: json must be a value that JSON can hold');
  expect(() => http.json('/a', z.string())).toThrow('http.json: options must be');
});

test('an HttpError can be made from a status alone', () => {
  expect(new HttpError(503)).toMatchObject({ name: 'HttpError', message: 'HTTP 503', status: 503, body: '' });
});

test.each([
  ['120', 120_000],
  ['0', 0],
  ['Sun, 06 Nov 1994 08:49:37 GMT', 7000],
  ['Sunday, 06-Nov-94 08:49:37 GMT', 7000],
  ['Sun Nov  6 08:49:37 1994', 7000],
  ['Sun, 06 Nov 1994 08:00:00 GMT', 0],
  ...['', '-1', '1.5', '1e3', 'soon', 'May 5'].map((value) => [value, undefined]),
])("Retry-After: %j is %s ms, by the server's clock or else by this one", (value, ms) => {
  const date = 'Sun, 06 Nov 1994 08:49:30 GMT';
  expect(new HttpError(503, '', { headers: { 'retry-after': value, date } }).retryAfter).toBe(ms);
  onTestFinished(() => vi.restoreAllMocks());
  vi.spyOn(Date, 'now').mockReturnValue(Date.parse(date));
  expect(new HttpError(503, '', { headers: { 'retry-after': value } }).retryAfter).toBe(ms);
});

test.each([
  ['comes slowly is read whole', 3, 'xxx'],
  ['never ends is read for three seconds', Infinity, 'xxx'],
])("a failure's body that %s", async (_, pieces, body) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers().unstubAllGlobals());
  let sent = 0;
  async function pull(stream) {
    await new Promise((resolve) => setTimeout(resolve, 900));
    stream.enqueue(Buffer.from('x'));
    if (++sent === pieces) stream.close();
  }
  vi.stubGlobal('fetch', async () => new Response(new ReadableStream({ pull }), { status: 500 }));
  const failure = http.text('/slow').catch(Single.just).value();
  await vi.advanceTimersByTimeAsync(3000);
  expect(await failure).toMatchObject({ status: 500, body });
});
