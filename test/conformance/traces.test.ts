import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { withoutStackTraces } from '../guarantees/support/stack-traces.js';
import { replay } from './replay.js';

const folder = new URL('cases/', import.meta.url);
const traces = readdirSync(folder)
  .flatMap((file) => readFileSync(new URL(file, folder), 'utf8').trim().split('\n'))
  .map((line) => JSON.parse(line));

/** An id is a family and a number, such as `throttle-12`. */
const familyOf = ({ id }) => id.split('-')[0];

withoutStackTraces();

describe('RxSwift traces', () => {
  test('are all there', () => {
    expect(new Set(traces.map(({ id }) => id)).size).toBe(3360);
  });

  test.each([...new Set(traces.map(familyOf))])('%s', (family) => {
    for (const trace of traces.filter(({ id }) => id.startsWith(`${family}-`))) {
      const actual = replay(trace);
      expect(actual, `${trace.id} ${JSON.stringify(trace.program)}`).toEqual({ ...trace.expected, leaks: 0 });
    }
  });
});
