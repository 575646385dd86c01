import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { search } from './atlas.js';
import { highlight } from './highlight.js';
import { withImports } from './imports.js';

/** The examples' API. It takes its time on purpose, so that waiting can be seen. */
export function createApi(chat) {
  const names = new Set(['admin', 'elver', 'root']);

  const routes = {
    async 'GET names'({ argument: name }) {
      await sleep(400);
      if (name === 'crash') throw refusal(500, 'This name always fails');
      return { free: !names.has(name.toLowerCase()) };
    },

    async 'POST accounts'({ request }) {
      const { name, password } = (await json(request).catch(() => null)) ?? {};
      if (typeof name !== 'string' || typeof password !== 'string') {
        throw refusal(400, 'Send JSON with a name and a password');
      }
      await sleep(800);
      if (names.has(name.toLowerCase())) throw refusal(409, 'That name is taken');
      names.add(name.toLowerCase());
      return { name };
    },

    async 'GET primes'({ argument }) {
      const number = Number(argument);
      if (!Number.isInteger(number) || number < 2 || number > 1e12) {
        throw refusal(400, 'Give a whole number from 2 to a trillion');
      }
      // Long numbers take longer, so answers would overtake one another if not queued.
      await sleep(200 + 80 * String(number).length);
      return { smallestFactor: smallestFactor(number) };
    },

    async 'GET search'({ query }) {
      await sleep(250);
      return search(query.get('q') ?? '', Math.max(0, Number(query.get('offset')) || 0));
    },

    'GET imports': ({ query }) => withImports((query.get('of') ?? '').split(',')),

    async 'GET messages'({ query }) {
      const before = query.get('before');
      if (!/^\d+$/.test(before)) throw refusal(400, 'Give the id of a message as before');
      await sleep(250);
      return chat.before(Number(before));
    },

    async 'GET source'({ argument: path }) {
      const tokens = await highlight(path);
      if (!tokens) throw refusal(404, `No example has a file ${path}`);
      return tokens;
    },
  };

  return async (request, response) => {
    try {
      const { pathname, searchParams: query } = new URL(request.url, 'http://localhost');
      const [, , resource, ...rest] = pathname.split('/');
      const route = routes[`${request.method} ${resource}`];
      if (!route) throw refusal(404, `The API has no ${request.method} ${pathname}`);
      const argument = decodeURIComponent(rest.join('/'));
      const body = JSON.stringify(await route({ request, query, argument }));
      response.writeHead(200, { 'Content-Type': 'application/json' }).end(body);
    } catch (error) {
      const status = error.status ?? (error instanceof URIError ? 400 : 500);
      response.writeHead(status, { 'Content-Type': 'text/plain' }).end(error.message);
    }
  };
}

function refusal(status, message) {
  return Object.assign(new Error(message), { status });
}

function smallestFactor(number) {
  for (let factor = 2; factor * factor <= number; factor++) {
    if (number % factor === 0) return factor;
  }
  return number;
}
