import { once } from 'node:events';
import { expect, test } from 'vitest';

/** Replies that are mislabelled, empty or unfinished. */
export function testOddReplies({ server, run }) {
  const answer = (status, body, headers = {}) => {
    server.onRequest = (_, response) => response.writeHead(status, headers).end(body);
  };
  const textAndJson = () => run(({ http, url }) => Promise.all([http.text(url).value(), http.json(url).value()]));

  test.each([
    ['UTF-8 JSON', 'application/json; charset=ISO-8859-1', [0xc3, 0xa9], 'é', 'é'],
    ['UTF-8 JSON', 'application/problem+json; charset=shift_jis', [0xc3, 0xa9], 'é', 'é'],
    ['UTF-8', 'text/plain; charset=us-ascii', [0xc3, 0xa9], 'Ã©', 'é'],
    ['windows-1252', 'application/json; charset=windows-1252', [0x80, 0x93, 0x94], '€“”', '€“”'],
    ['windows-1252', 'text/plain; charset=latin1', [0x80, 0x81, 0x9f, 0xff], '€\x81Ÿÿ', '€\x81Ÿÿ'],
    ['Shift JIS', 'application/json; charset=shift_jis', [0x82, 0xa0], 'あ', 'あ'],
    ['a seven-bit code', 'application/json; charset=iso-2022-jp', [27, 36, 66, 36, 34, 27, 40, 66], 'あ', 'あ'],
  ])('reads %s labelled %s', async (_, type, bytes, text, value) => {
    answer(200, Buffer.from([34, ...bytes, 34]), { 'content-type': type });
    expect(await textAndJson()).toEqual([`"${text}"`, value]);
  });

  test.each([201, 202])('an empty %i is undefined, and a full one is read', async (status) => {
    answer(status);
    expect(await textAndJson()).toEqual(['', undefined]);
    answer(status, '7');
    expect(await textAndJson()).toEqual(['7', 7]);
  });

  test('a reply to HEAD is undefined, however the method was given', async () => {
    answer(200, '7');
    const results = await run(({ http, url }) => {
      const head = new Request(url, { method: 'HEAD' });
      const calls = [[url, { method: 'head' }], [head], [url, head], [head, { method: 'GET' }]];
      return Promise.all(calls.map((call) => http.json(...call).value()));
    });
    expect(results).toEqual([undefined, undefined, undefined, 7]);
  });

  test('a failure whose body is cut or stalls is still an HttpError, and the client hangs up', async () => {
    const closes = [];
    server.onRequest = (request, response) => {
      closes.push(once(response, 'close'));
      response.writeHead(503, { 'content-type': 'application/json', 'content-length': 99, 'retry-after': 2 });
      response.write('busy', () => request.url.endsWith('cut') && response.socket.end());
    };
    const errors = await run(({ http, url }) => {
      const describe = (e) => [e.name, e.status, e.retryAfter, e.body];
      const fail = (method, how) => http[method](`${url}/${method}/${how}`).toArray().value().catch(describe);
      return Promise.all([fail('json', 'cut'), fail('data', 'cut'), fail('text', 'stall'), fail('download', 'stall')]);
    });
    // A stream that breaks may drop what it had not yet handed over.
    const bodies = [expect.stringMatching(/^(busy)?$/), 'busy'].flatMap((body) => [body, body]);
    expect(errors).toEqual(bodies.map((body) => ['HttpError', 503, 2000, body]));
    await Promise.all(closes);
  });
}
