import { EventEmitter } from 'node:events';
import type { Infallible, Single } from 'elver';
import { http, rx } from 'elver/web';

const emitter = new EventEmitter<{ line: [string] }>();

export const lines: Infallible<string> = rx(emitter)
  .on('line')
  .map((line) => line.trim());
// @ts-expect-error a line is text
rx(emitter).on('line').map(Math.abs);

export const status: Single<number> = http.response('/', { method: 'POST' }).map((response) => response.status);
// @ts-expect-error a response has no such property
http.response('/').map((response) => response.statusCode);
// @ts-expect-error a method is text
http.text('/', { method: 1 });
// @ts-expect-error a number is no address
http.text(1);
