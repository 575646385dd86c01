import { completed, error, marbles, next } from 'elver/testing';
import { expect, test } from 'vitest';

const boom = new Error('boom');

test.each([
  ['', []],
  ['-a-b|', [next(1, 'a'), next(3, 'b'), completed(4)]],
  ['  -a b  |', [next(1, 'a'), next(2, 'b'), completed(3)]],
  ['-(ab)-(c|)', [next(1, 'a'), next(1, 'b'), next(6, 'c'), completed(6)]],
  ['a 99ms b 1.5s c 1m |', [next(0, 'a'), next(100, 'b'), next(1601, 'c'), completed(61_602)]],
  ['10ms a', [next(10, 'a')]],
  ['-1s', [next(1, '1'), next(2, 's')]],
  ['a-^-b', [next(-2, 'a'), next(2, 'b')]],
  ['🐟-🐠', [next(0, '🐟'), next(2, '🐠')]],
  ['--#', [error(2, new Error('error'))]],
])('reads %j', (diagram, records) => {
  expect(marbles(diagram)).toEqual(records);
});

test('looks elements up in an object or array, whatever their value', () => {
  expect(marbles('abc', { a: 0, b: undefined, c: null })).toEqual([next(0, 0), next(1, undefined), next(2, null)]);
  expect(marbles('10', ['x', 'y'])).toEqual([next(0, 'y'), next(1, 'x')]);
});

test('takes a frame, a start and an error', () => {
  const records = marbles('a^b 5ms #', undefined, { frame: 10, start: 200, error: boom });
  expect(records).toEqual([next(190, 'a'), next(210, 'b'), error(225, boom)]);
  expect(marbles('#', {}, boom)).toEqual([error(0, boom)]);
  expect(marbles('#', {}, { error: undefined })).toEqual([error(0, undefined)]);
});

test.each([
  [() => marbles('-(a'), /brackets must come in pairs/],
  [() => marbles('a)'), /brackets must come in pairs/],
  [() => marbles('((a))'), /cannot nest/],
  [() => marbles('^-^'), /more than one '\^'/],
  [() => marbles('-ax', { a: 1 }), /in '-ax', 'x' is not among the values/],
  [() => marbles(5), /diagram must be a string/],
  [() => marbles('a', 'a'), /values must be an object/],
  [() => marbles('a', undefined, { frame: 0 }), /frame must be a positive number/],
  [() => marbles('a', undefined, { start: Number.NaN }), /start must be a finite number/],
])('names the mistake in %s', (call, message) => {
  expect(call).toThrow(message);
});
