import { runInNewContext } from 'node:vm';
import { Observable, Single } from 'elver';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';

const VALUE = { name: 'Ål 🐟', sizes: [1, 2.5] };
const TEXT = `\r\n${JSON.stringify(VALUE, null, '\t')}\r\n`;
const decode = (input, ...rest) =>
  Single.just(input)
    .decode(...rest)
    .value();
const decodingError = (message) => ({ name: 'RxError', code: 'decoding', message: expect.stringMatching(message) });

test.each([
  ['text', (text) => text],
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16LE', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['an ArrayBuffer', (text) => new TextEncoder().encode(text).buffer],
  ['part of a buffer', (text) => new DataView(new TextEncoder().encode(`xx${text}`).buffer, 2)],
])('reads %s, with or without a byte-order mark', async (_, encode) => {
  for (const mark of ['', '\uFEFF']) {
    expect(await decode(encode(mark + TEXT))).toEqual(VALUE);
    expect(await decode(encode(`${mark}7`))).toBe(7);
  }
});

test('refuses a legacy code page instead of guessing', async () => {
  await expect(decode(Buffer.from('"café"', 'latin1'))).rejects.toMatchObject(decodingError(/not valid UTF-8; save/));
});

test('keeps the parser’s error as the cause', async () => {
  await expect(decode('{"a":')).rejects.toMatchObject({ ...decodingError(/JSON/), cause: expect.any(SyntaxError) });
});

test.each([
  ['Zod', z.object({ name: z.number(), sizes: z.array(z.int()) })],
  ['Valibot', v.object({ name: v.number(), sizes: v.array(v.pipe(v.number(), v.integer())) })],
])('names the path of every mismatch that %s finds', async (_, schema) => {
  await expect(decode(TEXT, schema)).rejects.toMatchObject(decodingError(/name: .*number.*; sizes\.1: .*int/));
});

test('keeps the order under a schema that answers late', async () => {
  const schema = z.number().refine((ms) => new Promise((resolve) => setTimeout(resolve, ms, true)));
  expect(await Observable.of('20', '0').decode(schema).toArray().value()).toEqual([20, 0]);
});

test('a decoder takes the place of the JSON parser', async () => {
  expect(await decode('a,b', z.array(z.string()), { decoder: (text) => text.split(',') })).toEqual(['a', 'b']);
});

test.each([
  ["another realm's promise", runInNewContext('(verdict) => Promise.resolve(verdict)')],
  // biome-ignore lint/suspicious/noThenProperty: that is the case
  ['a bare thenable', (verdict) => ({ then: (resolve) => void resolve(verdict) })],
])('awaits a schema that answers with %s', async (_, later) => {
  const validate = (value) => later(value > 0 ? { value } : { issues: [{ message: 'too small' }] });
  expect(await decode('1', { '~standard': { validate } })).toBe(1);
  await expect(decode('0', { '~standard': { validate } })).rejects.toMatchObject(decodingError(/too small/));
});
