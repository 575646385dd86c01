import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';

// The same random inputs and options go through `fetch` and through `http`, and the server must see the same request.

/** The one part of a form's encoding that is random. */
const BOUNDARY = /-+(WebKitFormBoundary|formdata-undici-|geckoformboundary)\w+/gi;

const some = (...choices) => fc.constantFrom(...choices);
const OPTIONS = {
  method: some('GET', 'post', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', undefined),
  headers: fc.tuple(some('object', 'pairs', 'Headers'), some('x-kind', 'Content-Type', 'accept'), some('a/b', 'c')),
  body: some('text', 'bytes', 'blob', 'form', 'query', null),
  json: some({ name: 'é' }, 0, null, ''),
  referrer: some('', 'about:client', '/from?here'),
  referrerPolicy: some('', 'no-referrer', 'origin', 'unsafe-url'),
  mode: some('cors', 'same-origin', 'no-cors'),
  credentials: some('omit', 'include'),
  cache: some('no-store', 'reload', 'no-cache'),
  redirect: some('follow', 'manual', 'error'),
  integrity: some('', 'sha256-AAAA'),
  priority: some('low'),
  signal: some('live', null),
  unknown: some(1),
};
/** A few options at a time, and often none: `fetch` treats no options as a case of its own. */
const options = (names) =>
  fc
    .uniqueArray(some(...names), { maxLength: 3 })
    .chain((chosen) => fc.record(Object.fromEntries(chosen.map((name) => [name, OPTIONS[name]]))));
const standard = options(Object.keys(OPTIONS).filter((name) => name !== 'json'));
const upload = fc.record({ method: some('POST', 'PUT'), body: OPTIONS.body });
const either = (first) =>
  fc.oneof(
    first,
    fc.tuple(first, upload).map((parts) => Object.assign({}, ...parts)),
  );
const CASE = fc.record({
  call: some('response', 'data', 'text', 'json', 'download'),
  path: some('/a?b=é', '/redirect/302', '/redirect/307'),
  input: some('string', 'URL', 'spelled', 'Request', 'Request', 'Request'),
  request: fc.tuple(either(standard), options(['referrer', 'referrerPolicy'])).map(([a, b]) => ({ ...a, ...b })),
  shape: some('plain', 'plain', 'plain', 'inherited', 'getters', 'Request', 'absent', 'null'),
  init: fc.oneof(either(standard), options(Object.keys(OPTIONS))),
});

async function sendBothWays({ http, url, cases }) {
  const isBrowser = 'document' in globalThis;
  if (isBrowser) {
    history.replaceState(null, '', '/?secret');
    // biome-ignore lint/suspicious/noDocumentCookie: so that `credentials` has something to send
    document.cookie = 'session=1';
  }
  const form = new FormData();
  form.append('file', new Blob(['é']), 'a.txt');
  const bodies = {
    text: 'é',
    bytes: new Uint8Array([0, 1, 255]).subarray(1),
    blob: new Blob(['é'], { type: 'x/y' }),
    form,
    query: new URLSearchParams('a=é'),
  };
  function build(description) {
    const init = { ...description };
    if (init.body) init.body = bodies[init.body];
    if (init.signal) init.signal = new AbortController().signal;
    if (init.referrer?.startsWith('/')) init.referrer = new URL(init.referrer, url).href;
    if (init.headers) {
      const [shape, ...pair] = init.headers;
      init.headers = { object: Object.fromEntries([pair]), pairs: [pair], Headers: new Headers([pair]) }[shape];
    }
    return init;
  }
  function toArguments({ path, input, request, shape, init: description }, way, index) {
    const address = `${url}/${way}/${index}${path}`;
    const first = {
      string: () => address,
      URL: () => new URL(address),
      spelled: () => ({ toString: () => address }),
      Request: () => new Request(address, build(request)),
    }[input]();
    const init = build(description);
    if (way === 'fetch' && 'json' in init && shape !== 'Request') {
      if (init.body) throw new TypeError('both');
      init.body = JSON.stringify(init.json);
      init.method ??= (first.method ?? 'GET') === 'GET' ? 'POST' : first.method;
      init.headers = new Headers(init.headers ?? first.headers);
      if (!init.headers.has('content-type')) init.headers.set('content-type', 'application/json');
    }
    const getters = Object.entries(init).map(([name, value]) => [name, { get: () => value }]);
    const second = {
      plain: () => init,
      inherited: () => Object.create(init),
      getters: () => Object.create(Object.defineProperties({}, Object.fromEntries(getters))),
      Request: () => new Request(url, init),
      absent: () => undefined,
      null: () => null,
    }[shape]();
    return [first, second];
  }
  async function byFetch(input, init) {
    // A browser would stream this body, which it cannot over HTTP/1.1. Its bytes are what must arrive.
    if (isBrowser && init instanceof Request && init.body) {
      Object.defineProperty(init, 'body', { value: await init.arrayBuffer() });
    }
    const response = await fetch(input, init);
    await response.arrayBuffer();
    return response.status;
  }
  const byHttp = (call, input, init) =>
    http[call](input, init)
      .toArray()
      .value()
      .then(
        ([first]) => first?.status ?? 200,
        (error) => error.status ?? Promise.reject(error),
      );
  const outcomes = { fetch: [], http: [] };
  for (const [index, each] of cases.entries()) {
    const attempt = async (way, send) => send(...toArguments(each, way, index));
    const ways = { fetch: byFetch, http: (input, init) => byHttp(each.call, input, init) };
    const run = async ([way, send]) => outcomes[way].push(await attempt(way, send).catch((error) => error.name));
    await Promise.all(Object.entries(ways).map(run));
  }
  return outcomes;
}

export function testLikeFetch({ server, run }) {
  test('sends the same request as fetch, whatever the input and the options', async () => {
    const seed = Number(process.env.SEED ?? 15);
    const cases = JSON.parse(JSON.stringify(fc.sample(CASE, { seed, numRuns: Number(process.env.RUNS ?? 80) })));
    const seen = { fetch: cases.map(() => []), http: cases.map(() => []) };
    server.onRequest = async (request, response) => {
      const [, base, way, index, path] = request.url.match(/^(\/\d+\/(\w+)\/(\d+))(.*)/);
      const body = (await buffer(request)).toString('latin1');
      const described = JSON.stringify({ method: request.method, path, headers: request.headers, body });
      seen[way][index].push(JSON.parse(described.replace(BOUNDARY, '')));
      const redirect = path.match(/redirect\/(\d+)/)?.[1];
      response.writeHead(Number(redirect ?? 200), { location: `${base}/moved` }).end('1');
    };
    const outcomes = await run(sendBothWays, { cases });
    for (const [index, each] of cases.entries()) {
      const [actual, expected] = ['http', 'fetch'].map((way) => [outcomes[way][index], seen[way][index]]);
      expect(actual, JSON.stringify(each)).toEqual(expected);
    }
    expect(outcomes.fetch.filter((status) => status === 200).length).toBeGreaterThan(cases.length / 3);
  });

  test('a Request that forbids a Referer sends none, also beside options that fetch does not know', async () => {
    server.onRequest = (request, response) => response.end(JSON.stringify(request.headers.referer ?? 'none'));
    const heard = await run(({ http, url }) => {
      const request = new Request(url, { referrerPolicy: 'no-referrer' });
      return http.json(request, { schema: undefined, method: undefined }).value();
    });
    expect(heard).toBe('none');
  });

  test('a Request in the place of the options is sent whole, for each attempt', async () => {
    const received = [];
    server.onRequest = async (request, response) => {
      received.push(`${request.method} ${request.headers['x-kind']} ${await buffer(request)}`);
      response.writeHead(received.length < 2 ? 503 : 201).end();
    };
    await run(({ http, url }) => {
      const request = new Request(`${url}/other`, { method: 'PUT', headers: { 'x-kind': 'note' }, body: 'draft' });
      return http.json(url, request).retry(2).value();
    });
    expect(received).toEqual(Array(2).fill('PUT note draft'));
  });
}
