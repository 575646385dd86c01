import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { promisify, stripVTControlCharacters } from 'node:util';
import { Observable } from 'elver';
import { EventSource } from 'eventsource';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { eventSource, webSocket } from '../../src/web/network/index.js';
import { takeReported } from '../support/reported.js';
import { onEachPlatform } from './platforms.js';
import { startServer } from './server.js';

const EVENT_STREAM = { 'content-type': 'text/event-stream' };

await onEachPlatform(({ server, run }) => {
  /** Echoes on every connection, and gives the promises of their close codes. */
  function echo() {
    const closes = [];
    server.onSocket = (socket) => {
      closes.push(once(socket, 'close').then(([code]) => code));
      socket.on('message', (data, binary) => socket.send(data, { binary }));
    };
    return closes;
  }

  test('webSocket sends in order what came before it opened, and closes when the last subscriber leaves', async () => {
    const closes = echo();
    const result = await run(async ({ webSocket, Observable, url, classes }) => {
      const channel = webSocket(url.replace('http', 'ws'), classes);
      const states = [];
      const watching = channel.isOpen.drive((isOpen) => states.push(isOpen));
      channel.send('one');
      Observable.of('two', new Uint8Array([3])).bindTo(channel);
      const first = channel.first().do({ onNext: () => channel.send('four') });
      const all = channel.map((data) => (data instanceof ArrayBuffer ? [...new Uint8Array(data)] : data));
      const heard = await Promise.all([first.value(), all.take(4).toArray().value()]);
      watching.dispose();
      return [...heard, states];
    });
    expect(result).toEqual(['one', ['one', 'two', [3], 'four'], [false, true, false]]);
    expect(await Promise.all(closes)).toEqual([1000]);
  });

  test.each([1000, undefined])('webSocket completes when the server closes with the code %s', async (code) => {
    server.onSocket = (socket) => socket.send(socket.protocol, () => socket.close(code));
    const heard = await run(({ webSocket, url, classes }) =>
      webSocket(url.replace('http', 'ws'), { ...classes, protocols: ['chat'] })
        .toArray()
        .value(),
    );
    expect(heard).toEqual(['chat']);
  });

  test('webSocket fails with the code and reason of any other close', async () => {
    server.onSocket = (socket) => socket.close(4001, 'signed out');
    const { error } = await run(({ webSocket, url, classes, outcome }) =>
      outcome(
        webSocket(`${url.replace('http', 'ws')}?token=secret`, classes)
          .toArray()
          .value(),
      ),
    );
    expect(error).toMatchObject({ code: 4001, reason: 'signed out' });
    expect(error.message).toMatch(/^webSocket: ws:[^?]+ closed with code 4001: signed out$/);
  });

  test('retry reconnects a dropped webSocket, and what was sent meanwhile arrives', async () => {
    server.onSocket = (socket) => {
      echo();
      socket.terminate();
    };
    const heard = await run(({ webSocket, url, classes }) => {
      const channel = webSocket(url.replace('http', 'ws'), classes);
      return channel
        .do({ onError: ({ code }) => channel.send(`lost ${code}`) })
        .retry(2)
        .do({ onNext: () => channel.send('again') })
        .take(2)
        .toArray()
        .value();
    });
    expect(heard).toEqual(['lost 1006', 'again']);
  });

  test('webSocket can be disposed while it connects, and used again', async () => {
    echo();
    const heard = await run(({ webSocket, url, classes }) => {
      const channel = webSocket(url.replace('http', 'ws'), classes);
      channel.send('kept');
      channel.subscribe().dispose();
      return channel.first().value();
    });
    expect(heard).toBe('kept');
  });

  test('webSocket sends bytes as they were at the call, before and after it opens', async () => {
    echo();
    const heard = await run(({ webSocket, url, classes }) => {
      const channel = webSocket(url.replace('http', 'ws'), classes);
      const bytes = new Uint8Array(2);
      let count = 0;
      const sendThree = () => {
        for (const shape of [bytes.subarray(1), bytes.buffer, new DataView(bytes.buffer, 1)]) {
          bytes[1] = ++count;
          channel.send(shape);
        }
      };
      sendThree();
      channel.isOpen.filter(Boolean).take(1).drive(sendThree);
      return channel
        .map((data) => [...new Uint8Array(data)].join(''))
        .take(6)
        .toArray()
        .value();
    });
    expect(heard).toEqual(['1', '02', '3', '4', '05', '6']);
  });

  test('the greeting is made anew for every connection, and goes ahead of all else', async () => {
    const connections = [];
    server.onSocket = (socket) => {
      const heard = connections[connections.push([]) - 1];
      socket.on('message', (data) => heard.push(`${data}`) === 3 && socket.close(connections.length < 2 ? 4000 : 1000));
    };
    await run(({ webSocket, url, classes }) => {
      let count = 0;
      function greeting() {
        if (++count > 1) return ['login 2', 'join'];
        channel.send('inside');
        return 'login 1';
      }
      const channel = webSocket(url.replace('http', 'ws'), { ...classes, greeting });
      channel.send('early');
      return channel
        .do({ onError: () => channel.send('between') })
        .retry(2)
        .toArray()
        .value();
    });
    expect(connections).toEqual([
      ['login 1', 'early', 'inside'],
      ['login 2', 'join', 'between'],
    ]);
  });

  test('neither a faulty greeting nor an overflow loses what is queued', async () => {
    echo();
    const result = await run(async ({ webSocket, url, classes, outcome }) => {
      const greetings = [['half', {}], []];
      const channel = webSocket(url.replace('http', 'ws'), {
        ...classes,
        maxQueued: 2,
        greeting: () => greetings.shift(),
      });
      const sent = await Promise.all(['a', 'b', 'c'].map((text) => outcome((async () => channel.send(text))())));
      const { error } = await outcome(channel.first().value());
      const heard = channel.do({ onNext: (text) => text === 'a' && ['d', 'e', 'f'].forEach(channel.send) });
      return [sent.map(({ error }) => error?.code), error.message, (await heard.take(5).toArray().value()).join('')];
    });
    const complaint = "webSocket: greeting's result must be text or bytes, but is an object";
    expect(result).toEqual([[undefined, undefined, 'overflow'], complaint, 'abdef']);
  });

  test('eventSource shares a connection, outlasts a drop, and hangs up on disposal', async () => {
    const closes = [];
    server.onRequest = (request, response) => {
      closes.push(once(response, 'close'));
      const lastId = request.headers['last-event-id'];
      response.writeHead(200, EVENT_STREAM);
      if (lastId) response.write(`data: after ${lastId}\n\n`);
      else response.end('retry: 1\nevent: other\ndata: unheard\n\nid: 7\ndata: two\ndata: lines\n\n');
    };
    const heard = await run(({ eventSource, url, classes }) => {
      const events = eventSource(url, classes);
      return Promise.all([events.first().value(), events.take(2).toArray().value()]);
    });
    expect(heard).toEqual(['two\nlines', ['two\nlines', 'after 7']]);
    expect(await Promise.all(closes)).toHaveLength(2);
  });

  test("eventSource hears named events, even those named like the platform's own", async () => {
    const body = 'data: 0\n\nevent: price\ndata: 1\n\nevent: error\ndata: 2\n\nevent: open\ndata: 3\n\n';
    server.onRequest = (_, response) => response.writeHead(200, EVENT_STREAM).write(body);
    const heard = await run(({ eventSource, url, classes }) =>
      eventSource(url, { ...classes, event: ['price', 'error', 'open'] })
        .decode()
        .take(3)
        .toArray()
        .value(),
    );
    expect(heard).toEqual([1, 2, 3]);
  });

  test('eventSource fails when the platform gives up', async () => {
    server.onRequest = (_, response) => response.writeHead(404).end();
    const { error } = await run(({ eventSource, url, classes, outcome }) =>
      outcome(eventSource(url, classes).first().value()),
    );
    expect(error.message).toMatch(/^eventSource: http:.+ did not answer with an event stream$/);
  });
});

async function serve() {
  const server = await startServer();
  onTestFinished(() => server.close());
  return Object.assign(server, { refused: `${server.url.replace('http', 'ws')}/refused` });
}

test('a handshake that `ws` is refused has its cause', async () => {
  await expect(
    webSocket((await serve()).refused, { WebSocket })
      .first()
      .value(),
  ).rejects.toMatchObject({
    code: 1006,
    message: expect.stringMatching(/code 1006: .*401/),
    cause: expect.objectContaining({ message: 'Unexpected server response: 401' }),
  });
});

test("a refused handshake fails under Node's own WebSocket, so that retry runs", async () => {
  const program = `
    import { webSocket } from 'elver/web';
    const channel = webSocket('${(await serve()).refused}');
    channel.subscribe().dispose();
    channel.do({ onError: (error) => console.log(error.code, error.cause instanceof Error) }).retry(2).subscribe({ onError() {} });`;
  const flags = globalThis.WebSocket ? [] : ['--experimental-websocket'];
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, '--input-type=module', '-e', program]);
  expect(stripVTControlCharacters(stdout)).toBe('1006 true\n1006 true\n');
});

test('an event stream completes at a 204, and fails with any other status, if the class tells it', async () => {
  const server = await serve();
  server.onRequest = (request, response) => {
    if (request.headers['last-event-id']) response.writeHead(Number(request.url.slice(1))).end();
    else response.writeHead(200, EVENT_STREAM).end('retry: 1\nid: 1\ndata: last\n\n');
  };
  const all = (status) => eventSource(`${server.url}/${status}`, { EventSource }).toArray().value();
  expect(await all(204)).toEqual(['last']);
  await expect(all(401)).rejects.toMatchObject({ status: 401, cause: expect.any(Error) });
});

test('a platform without the class is told which option to pass', async () => {
  vi.stubGlobal('WebSocket', undefined).stubGlobal('EventSource', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  await expect(webSocket('/chat').first().value()).rejects.toThrow('pass a class as the option WebSocket');
  await expect(eventSource('/feed').first().value()).rejects.toThrow('pass a class as the option EventSource');
});

test('an error bound to a webSocket is reported', () => {
  Observable.error('broken').bindTo(webSocket('/chat'));
  expect(takeReported()).toEqual(['broken']);
});

test('bad arguments throw at the call', () => {
  expect(() => webSocket({ url: '/chat' })).toThrow('webSocket: url must be a string or a URL');
  expect(() => webSocket('/chat', 'protocol')).toThrow('webSocket: options must be');
  expect(() => webSocket('/chat').send({})).toThrow('webSocket: a message must be text or bytes, but is an object');
  expect(() => webSocket('/chat', { greeting: 'hello' })).toThrow('webSocket: greeting must be a function');
  expect(() => webSocket('/chat', { maxQueued: -1 })).toThrow('webSocket: maxQueued must be a whole number');
  expect(() => eventSource()).toThrow('eventSource: url must be');
  expect(() => eventSource('/feed', { event: 7 })).toThrow('eventSource: event must be a name, but is 7');
});
