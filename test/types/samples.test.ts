import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { compile } from './compiler.js';

// The files in samples/ are compiled, and never run. In them `expression; // is Type` states the type that an editor
// shows, and `// @ts-expect-error` marks a line that must not compile.

const names = readdirSync(new URL('samples', import.meta.url)).map((name) => `samples/${name}`);
const CONTROL = `
  import { Observable } from 'elver';
  Observable.just(1); // is Observable<string>
  Observable.just(1).producer;`;
let examine;

beforeAll(() => {
  const texts = names.map((name) => [name, readFileSync(new URL(name, import.meta.url), 'utf8')]);
  examine = compile({ ...Object.fromEntries(texts), 'control.ts': CONTROL });
});

function faultsOf(name) {
  const { errors, expressions } = examine(name);
  const misjudged = expressions.filter(
    ({ type, comment }) => comment.startsWith('// is ') && comment !== `// is ${type}`,
  );
  return [
    ...errors.map(({ line, message }) => `${line}: ${message}`),
    ...misjudged.map(({ line, type }) => `${line}: is ${type}`),
  ];
}

test.each(names)('%s', (name) => {
  expect(faultsOf(name)).toEqual([]);
});

test('a wrong type is noticed, and internal members are not declared', () => {
  expect(faultsOf('control.ts')).toEqual([
    expect.stringContaining("4: Property 'producer'"),
    '3: is Observable<number>',
  ]);
});
