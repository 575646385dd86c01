import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Copies } from '../../src/bundler/catalog.js';
import { treeShake } from '../../src/bundler/index.js';
import { codeInPage } from '../../src/bundler/pages.js';
import { hasUnknownImport, Survey } from '../../src/bundler/survey.js';
import { Project } from './project.js';

// The parts of the plugins that need no bundler. `npm run check:bundler` has the rest.

const core = new Copies().fileAt(resolve('dist/core.js'));

function keeps(code, method) {
  const survey = new Survey([]);
  survey.read(`import { Observable } from 'elver';\n${code}`);
  return new RegExp(`^ +${method}(\\(.*\\) \\{$|: )`, 'm').test(survey.shake(core).replace(/^ +catch \(/gm, ''));
}

describe('a word counts', () => {
  test.each([
    ['source?.takeLast(1)', 'takeLast'],
    ['const { takeLast: last } = source', 'takeLast'],
    ['source[`takeLast`]', 'takeLast'],
    ['source.t\\u{61}keLast', 'takeLast'],
    ['source\n.do\n({})', 'do'],
    ['const { from } = Observable', 'from'],
    ["keys = ['from', 'to']", 'from'],
    ['for (const each of Observable.of (1));', 'of'],
    ['for (const { of } of traits);', 'of'],
    ['if (a) {} source.catch(f)', 'catch'],
  ])('in %j', (code, method) => expect(keeps(code, method)).toBe(true));

  test.each([
    ["import { a } from 'b'", 'from'],
    ['do {} while (a)', 'do'],
    ['for (const [a, b] of pairs);', 'of'],
    ['try {} catch (a) {}', 'catch'],
    ['source.takeLastOfAll()', 'takeLast'],
  ])('but not in %j', (code, method) => expect(keeps(code, method)).toBe(false));
});

test("the library's use of an array's method does not keep the operator of that name", () => {
  expect(keeps('Observable.merge', 'merge')).toBe(true);
  for (const method of ['map', 'filter', 'reduce']) expect(keeps('Observable.merge', method)).toBe(false);
});

test('an entry that is imported whole keeps what all its exports need', () => {
  const sizeWith = (code) => {
    const survey = new Survey([]);
    survey.read(code);
    return survey.shake(core).replaceAll(' ', '').length;
  };
  const named = sizeWith("import { pairwise } from 'elver/extras'");
  for (const code of ["import * as all from 'elver/extras'", "require('elver/extras')", "import('elver/extras')"]) {
    expect(sizeWith(code)).toBeGreaterThan(named);
  }
});

test('every entry still loads when all that can go has gone, in case a bundler leaves unused code in', () => {
  const { root } = new Project({});
  const survey = new Survey([]);
  for (const file of core.copy.files) writeFileSync(`${root}/node_modules/elver/dist/${file.name}`, survey.shake(file));
  const local = core.copy.files.filter(({ text }) => !/^import .* from '[^.]/m.test(text));
  const imports = local.map(({ name }) => `import './node_modules/elver/dist/${name}';`).join('');
  const script = `${imports} import { Observable } from 'elver'; console.log(typeof Observable.of);`;
  expect(String(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: root }))).toBe(
    'undefined\n',
  );
});

test.each([
  ['theme/dark.css', false],
  ['/logo.svg', false],
  ['theme.css.js', true],
])('whether leaving %j out of the bundle keeps Elver whole: %s', (specifier, expected) => {
  const survey = new Survey([]);
  survey.noteExternal(specifier);
  expect(survey.shake(core) === core.text).toBe(expected);
});

test('of a page, only what could be code counts', () => {
  const html = `<p class="first">take</p><SCRIPT>a.skip</SCRIPT><b onclick='b.scan()' onblur=c.retry()>{{ d.value }}`;
  expect(codeInPage(html).match(/\w{2,}/g)).toEqual(['skip', 'scan', 'retry', 'value']);
});

test.each([
  ['import(url)', true],
  ["import('./' + name)", true],
  ['import(/* @vite-ignore */ url)', true],
  ["import(/* a note */ './lazy.js')", false],
  ["import('./data.json', { with: { type: 'json' } })", false],
  ['// then import(it)', false],
  ['loader.import(url)', false],
  ["import('./posts.$id.js')", false],
  ['import(\n  // a note\n  `./posts.$id.js`\n)', false],
  ['import(`./posts.$' + '{id}.js`)', true],
  ['class Backup { async import(file) {} }', false],
  ['if (await import(url)) {}', true],
  ['/** Calls import(it). */', false],
  ['/* A note. */ import(url)', true],
])('whether %j could load any code: %s', (code, expected) => expect(hasUnknownImport(code)).toBe(expected));

test.each([
  [{ keep: 'map' }, "treeShake.vite: keep must be an array of names, such as ['debounce'], but is 'map'"],
  [{ keep: [/map/] }, 'keep must be an array of names'],
  [{ keep: ['Observable.of'] }, 'keep must be an array of names'],
  [['map'], "options must be { keep }, but is [ 'map' ]"],
  [{ keeps: [] }, 'options must be { keep }'],
  [null, 'options must be { keep }'],
])('the options %j are refused', (options, message) => expect(() => treeShake.vite(options)).toThrow(message));
