import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';

// These need Elver installed as a user has it: only then is a type that no entry exports out of a declaration's reach.

const project = realpathSync(mkdtempSync(join(tmpdir(), 'elver-types-')));
const installed = join(project, 'node_modules/elver');
mkdirSync(installed, { recursive: true });
cpSync('dist', join(installed, 'dist'), { recursive: true, filter: (path) => !/\.(c?js|cts|json|map)$/.test(path) });
cpSync('package.json', join(installed, 'package.json'));
symlinkSync(resolve('node_modules/@types'), join(project, 'node_modules/@types'), 'junction');
afterAll(() => rmSync(project, { recursive: true }));

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  types: [],
};
const host = {
  ...ts.createCompilerHost(OPTIONS),
  getCurrentDirectory: () => project,
  // Most of the DOM library is comments.
  jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
};
const parsed = new Map();
const parse = host.getSourceFile;
host.getSourceFile = (path, ...rest) => parsed.get(path) ?? parsed.set(path, parse(path, ...rest)).get(path);

function compile(name, text, options) {
  const path = join(project, `${name}.mts`);
  writeFileSync(path, text);
  const program = ts.createProgram([path], { ...OPTIONS, ...options }, host);
  return { program, file: program.getSourceFile(path) };
}

const messages = (diagnostics) =>
  diagnostics.map(({ file, start, length, messageText }) =>
    [file.fileName, file.text.substr(start, length), ts.flattenDiagnosticMessageText(messageText, ' ')].join(': '),
  );

const ELEMENTS = `
  import { rx } from 'elver/web';
  declare const input: HTMLInputElement, button: HTMLButtonElement, select: HTMLSelectElement;
  declare const form: HTMLFormElement, video: HTMLVideoElement;`;

test('rx() on five kinds of element costs at most 30,000 instantiations', () => {
  const uses = 'rx(input).text; rx(button).isEnabled; rx(select).value; rx(form).submit; rx(video).isPlaying;';
  const { program, file } = compile('cost', ELEMENTS + uses);
  expect(messages(program.getSemanticDiagnostics(file))).toEqual([]);
  expect(program.getInstantiationCount()).toBeLessThanOrEqual(30_000);
});

test('a package can export rx(x), and any member of it', () => {
  const members = {
    input: `text value number date isOn files validity returnKey tap isHidden isFocused attribute class style size pan
      longPress mutations contentOffset reachedBottom disposeBag controlProperty on observe sentMessage deallocated title`,
    select: 'value options items sections itemSelected itemMoved willDisplayCell',
    form: 'submit',
    window: 'location geolocation on',
    socket: 'on observe',
  };
  const exports = Object.entries(members).flatMap(([base, names]) => [
    `export const ${base}Members = rx(${base});`,
    ...names.split(/\s+/).map((name) => `export const ${base}_${name} = rx(${base}).${name};`),
  ]);
  const socket = `declare const socket: { on(name: 'line', listener: (line: string) => void): void; off(): void };`;
  const generic = 'export const membersOf = <E extends Element>(element: E) => rx(element);';
  const { program, file } = compile('exports', [ELEMENTS, socket, generic, ...exports].join('\n'), {
    declaration: true,
  });
  expect(messages([...program.getSemanticDiagnostics(file), ...program.getDeclarationDiagnostics(file)])).toEqual([]);
});

test('with no DOM library, objects and emitters are typed and the declarations have no error', () => {
  const text = `
    import { EventEmitter } from 'node:events';
    import { rx } from 'elver/web';
    rx(new EventEmitter<{ line: [string] }>()).on('line').subscribe((line) => line.toUpperCase());
    rx(new EventTarget()).on('ping', { once: true }).subscribe((event) => event.type);
    // @ts-expect-error
    rx(new EventEmitter<{ line: [string] }>()).on('line').subscribe((line) => line.toFixed());
    // @ts-expect-error
    rx({ title: '' }).title.onNext(1);
    // @ts-expect-error
    rx({ title: '' }).tap;
    // @ts-expect-error
    document;`;
  const { program, file } = compile('server', text, { lib: ['lib.es2023.d.ts'], types: ['node'] });
  const files = [file, ...program.getSourceFiles().filter(({ fileName }) => fileName.includes('/elver/dist/web/'))];
  expect(messages(files.flatMap((each) => program.getSemanticDiagnostics(each)))).toEqual([]);
});
