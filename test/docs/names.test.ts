import { readFileSync } from 'node:fs';
import MarkdownIt from 'markdown-it';
import * as rxjs from 'rxjs';
import * as ajax from 'rxjs/ajax';
import * as fetching from 'rxjs/fetch';
import * as sockets from 'rxjs/webSocket';
import { expect, test } from 'vitest';
import { TRAIT_NAMES } from '../../playground/engine/traits.js';
import { readEntries } from '../../scripts/docs/entries.js';
import { compile } from './compile.js';

/** What the tables pass to `rx()`. */
const BASES = {
  object: 'object',
  element: 'HTMLElement',
  input: 'HTMLInputElement',
  select: 'HTMLSelectElement',
  radios: 'RadioNodeList',
  dialog: 'HTMLDialogElement',
  image: 'HTMLImageElement',
  window: 'Window',
  document: 'Document',
};

const { entries, checker } = readEntries();
const exported = new Map(entries.flatMap(({ exports }) => [...exports]));

/** The code in each cell of the columns that are headed `heading`. */
function cellsUnder(heading, page) {
  const html = new MarkdownIt().render(readFileSync(page, 'utf8'));
  return html.split('<table>').flatMap((table) => {
    const [head, ...rows] = table
      .split('<tr>')
      .slice(1)
      .map((row) => [...row.matchAll(/<t[hd]>(.*)<\/t[hd]>/g)].map(([, cell]) => cell));
    const column = head?.indexOf(heading) ?? -1;
    return column < 0
      ? []
      : rows.map((row) => [...row[column].matchAll(/<code>(.*?)<\/code>/g)].map(([, code]) => code));
  });
}

/** The names along a path such as `first().value()`. */
function namesIn(code) {
  return code
    .replace(/^new /, '')
    .replace(/\((?:[^()]|\([^()]*\))*\)/g, '')
    .split('.');
}

function memberOf(owner, name) {
  const value = checker.getTypeOfSymbol(owner);
  const results = value.getCallSignatures().map((signature) => signature.getReturnType());
  const types = [value, checker.getDeclaredTypeOfSymbol(owner), ...results];
  return types.map((type) => checker.getApparentType(type).getProperty(name)).find(Boolean);
}

/** A bare name is an export, an operator, or a member of something that the cell has named before it. */
function missingIn(cell) {
  const owners = TRAIT_NAMES.map((name) => exported.get(name));
  const among = (name) => owners.map((owner) => memberOf(owner, name)).find(Boolean);
  return cell.filter((code) => {
    const [first, ...rest] = namesIn(code);
    const root = exported.get(first) ?? among(first);
    if (root) owners.push(root);
    return !rest.reduce(
      (owner, name) => owner && (memberOf(owner, name) ?? (exported.has(first) ? undefined : among(name))),
      root,
    );
  });
}

test.each(['docs/from-rxswift.md', 'docs/from-rxjs.md'])('every Elver name in %s exists', (page) => {
  const cells = cellsUnder('Elver', page);
  expect(cells.length).toBeGreaterThan(25);
  const uses = [];
  for (const cell of cells) {
    // The members of `rx(x)` depend on the type of `x`, so the compiler checks those.
    let base: string | undefined;
    const others = cell.filter((code) => {
      base = code.match(/^rx\((\w+)\)/)?.[1] ?? base;
      const isMember = code.startsWith('rx(') || (base && missingIn([code]).length > 0);
      if (isMember) uses.push([`rx({} as ${BASES[base]})`, ...namesIn(code).filter((name) => name !== 'rx')].join('.'));
      return !isMember;
    });
    expect.soft(missingIn(others)).toEqual([]);
  }
  const code = `import { rx } from 'elver/web';\n${uses.join(';\n')}`;
  expect(compile([{ file: page, code, extension: 'ts' }])).toEqual([[]]);
});

test('a name that does not exist is noticed', () => {
  const wrong = ['switchMap', 'Hooks.map', 'Observable.fromAsync', 'accept', 'first().valueOfIt()'];
  expect(missingIn([...wrong, 'BehaviorRelay', 'update'])).toEqual(wrong);
});

test('every RxJS name exists', () => {
  const members = [rxjs.Subject.prototype, new rxjs.Subscription()];
  const names = cellsUnder('RxJS', 'docs/from-rxjs.md').flatMap((cell) => cell.map((code) => namesIn(code)[0]));
  expect(names).toContain('switchMap');
  expect(names.filter((name) => ![rxjs, ajax, fetching, sockets, ...members].some((owner) => name in owner))).toEqual(
    [],
  );
});
