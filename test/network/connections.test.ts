import { once } from 'node:events';
import { Observable } from 'elver';
import { expect, onTestFinished, test, vi } from 'vitest';
import { eventSource, webSocket } from '../../src/web/network/index.js';
import { takeReported } from '../support/reported.js';
import { onEachPlatform } from './platforms.js';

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
  expect(() => eventSource()).toThrow('eventSource: url must be');
  expect(() => eventSource('/feed', { event: 7 })).toThrow('eventSource: event must be a name, but is 7');
});
