import { expect, test } from 'vitest';
import { compile } from '../types/compiler.js';

// The other types of rx() are tested in test/types/samples/web.ts, whose program must not have Node's types.

const SAMPLE = `
  /// <reference types="node" />
  import { EventEmitter } from 'node:events';
  import { rx } from 'elver/web';
  type Events = { line: [string]; move: [x: number, y: number]; end: [] };
  class Feed extends EventEmitter<Events> {}
  declare const stream: import('node:stream').Readable;
  declare const server: import('node:net').Server;`;

const TYPES = {
  "rx(new EventEmitter<Events>()).on('line')": 'ControlEvent<string>',
  "rx(new EventEmitter<Events>()).on('move')": 'ControlEvent<[x: number, y: number]>',
  "rx(new EventEmitter<Events>()).on('end')": 'ControlEvent<undefined>',
  "rx(new Feed()).on('line')": 'ControlEvent<unknown>',
  "rx(new Feed()).on<string>('line')": 'ControlEvent<string>',
  "rx(new EventEmitter()).on('any')": 'ControlEvent<unknown>',
  "rx(stream).on('error')": 'ControlEvent<Error>',
  "rx(server).on('error')": 'ControlEvent<Error>',
};

test("the events of Node's emitters are typed by name", () => {
  const text = [SAMPLE, ...Object.keys(TYPES), "void (() => rx(new Feed()).on('lime'))"].join(';\n');
  const { errors, expressions } = compile({ 'emitters.ts': text })('emitters.ts');
  expect(expressions.slice(0, -1).map(({ type }) => type)).toEqual(Object.values(TYPES));
  expect(errors).toMatchObject([{ message: expect.stringContaining('"lime"') }]);
});
