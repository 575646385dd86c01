import { Completable, Driver, Infallible, Maybe, Observable, PublishSubject, Signal, Single } from 'elver';
import { beforeAll, describe, expect, test } from 'vitest';
import { compile } from './compiler.js';
import { ENDPOINTS, KNOWN_AT_THE_CALL, KNOWN_TO_THE_COMPILER } from './trait-table.js';

const TRAITS = { O: Observable, S: Single, M: Maybe, C: Completable, I: Infallible, D: Driver, G: Signal };
const LETTERS = Object.keys(TRAITS);
const CLASSES = Object.values(TRAITS);
const NAMES = CLASSES.map(({ name }) => name);
const ROWS = [...KNOWN_AT_THE_CALL, ...KNOWN_TO_THE_COMPILER];

const cellsOf = (row) => row.split('   ')[0].split(' ');
const callOf = (row) => row.split('   ')[1];
const letterOf = (name) => LETTERS[NAMES.indexOf(name)] ?? name;

/** `rows` with each cell replaced by what `judge` makes of its call and column. */
const redo = (rows, judge) =>
  rows.map((row) => `${LETTERS.map((_, column) => judge(callOf(row), column, row)).join(' ')}   ${callOf(row)}`);

describe('for the compiler', () => {
  const lines = [
    `import { ${NAMES}, type PublishSubject } from 'elver';`,
    ...NAMES.map((name) => `declare const ${name.toLowerCase()}: ReturnType<typeof ${name}.never<number>>;`),
    'declare const subject: PublishSubject<number>, stream: ReadableStream;',
  ];
  const toLine = (call, column) =>
    `${call.replace(/\bX\b/, NAMES[column]).replace(/\bx\b/g, NAMES[column].toLowerCase())};`;
  lines.push(...ROWS.flatMap((row) => NAMES.map((_, column) => toLine(callOf(row), column))));
  let result;

  beforeAll(() => {
    result = compile({ 'table.ts': lines.join('\n') })('table.ts');
  });

  test('every call gives the trait in the table', () => {
    const judge = (call, column) => {
      const isHere = ({ line }) => lines[line - 1] === toLine(call, column);
      const error = result.errors.find(isHere);
      if (error) return /^Property '\w+' does not exist/.test(error.message) ? '-' : error.message;
      return letterOf(result.expressions.find(isHere).type.replace(/<.*>$/, ''));
    };
    expect(redo(ROWS, judge)).toEqual(ROWS);
  });
});

describe('at run time', () => {
  const scope = {
    ...Object.fromEntries(CLASSES.map((Class) => [Class.name.toLowerCase(), Class.never()])),
    subject: new PublishSubject(),
    stream: new ReadableStream(),
  };

  function evaluate(call, column) {
    const X = CLASSES[column];
    const values = { ...scope, X, x: X.never() };
    const [, receiver, member] = /^(\w)\.(\w+)/.exec(call);
    if (!(member in values[receiver])) return undefined;
    return new Function(...Object.keys(values), `return ${call.replace(' as const', '')}`)(...Object.values(values));
  }

  /** The public methods of `Class`, which leave out accessors and the keys that other libraries look for. */
  function methodsOf({ prototype }) {
    const chain = (link) => (link === Object.prototype ? [] : [...chain(Object.getPrototypeOf(link)), link]);
    return Object.entries(Object.assign(...chain(prototype).map(Object.getOwnPropertyDescriptors)))
      .filter(([name, { value }]) => value && /^(?!constructor)\w+$/.test(name))
      .map(([name]) => name);
  }

  test('every call gives an instance of the trait in the table, and of no other', () => {
    const judge = (call, column) => {
      const result = evaluate(call, column);
      return LETTERS.filter((letter) => result instanceof TRAITS[letter]).join('') || '-';
    };
    expect(redo(KNOWN_AT_THE_CALL, judge)).toEqual(KNOWN_AT_THE_CALL);
  });

  test('a result whose trait only the compiler knows has every member of that trait', () => {
    const judge = (call, column, row) => {
      const [result, letter] = [evaluate(call, column), cellsOf(row)[column]];
      return methodsOf(TRAITS[letter]).find((name) => !(name in result)) ?? letter;
    };
    expect(redo(KNOWN_TO_THE_COMPILER, judge)).toEqual(KNOWN_TO_THE_COMPILER);
  });

  test.each(LETTERS.map((letter, column) => [NAMES[column], letter, column]))(
    'the table has every member of %s',
    (_, letter, column) => {
      const calls = ROWS.filter((row) => cellsOf(row)[column] !== '-').map(callOf);
      const membersIn = (receiver) =>
        calls
          .filter((call) => call.startsWith(receiver))
          .flatMap((call) => call.match(/(?<=\.)\w+(?=\()/g))
          .filter((name) => name !== 'refCount');
      const endpoints = Object.keys(ENDPOINTS).filter((name) => ENDPOINTS[name].includes(letter));
      expect(new Set(methodsOf(TRAITS[letter]))).toEqual(new Set([...membersIn('x'), ...endpoints]));
      expect(new Set(Object.keys(TRAITS[letter]))).toEqual(new Set(membersIn('X')));
    },
  );
});
