import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { format } from 'node:util';
import { withGlobal } from '@sinonjs/fake-timers';
import { treeShake } from 'elver/bundler';
import { build } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { readEntries } from '../../scripts/docs/entries.js';
import { withImports } from '../docs/compile.js';
import { commentSamples, filesIn, manualSamples } from '../docs/samples.js';

// Each sample is built by itself, with the plugin and without. Both builds run in a page, in virtual time, with the
// sample's last expression subscribed, and must print, throw and show the same.

const inManual = manualSamples([...readdirSync('.').filter((file) => file.endsWith('.md')), ...filesIn('docs', '.md')]);
const { entries } = readEntries();
const inComments = commentSamples().map((sample) => ({ ...sample, code: withImports(sample, entries) }));
/** These configure tools, and are not bundled. */
const isProgram = ({ code }) => !/'elver\/(bundler|eslint)'/.test(code);

const BORROWED =
  'TextDecoder TextEncoder ReadableStream WritableStream TransformStream Request Response Headers AbortController AbortSignal structuredClone';
const TAGS = {
  Anchor: 'a',
  UList: 'ul',
  OList: 'ol',
  DList: 'dl',
  Image: 'img',
  Media: 'audio',
  TableSection: 'tbody',
  '': 'div',
};
const VITEST = `export const { expect } = host, test = (_, run) => run(), it = test, describe = test, beforeEach = (run) => run(), afterEach = () => {};`;

/** Gives a value to each element and sequence that `code` only declares, and hands its last expression to `watch`. */
function runnable({ code, extension }) {
  const { statements } = ts.createSourceFile(`sample.${extension}`, code, ts.ScriptTarget.Latest, true);
  const last = statements.at(-1);
  const watched = ts.isExpressionStatement(last)
    ? `${code.slice(0, last.getStart())}watch(${last.expression.getText()});`
    : code;
  const declared = [...code.matchAll(/^.*\bdeclare const .*/gm)].flatMap(([line]) => [
    ...line.matchAll(/(\w+): HTML(\w*)Element/g),
  ]);
  const supplied = watched
    .replace(/declare const (\w+): (Driver|Signal)<.*>;/g, 'const $1 = $2_.just([]);')
    .replace(/declare const (\w+): BehaviorRelay<.*>;/g, 'const $1 = new Relay_([]);');
  const imports =
    supplied === watched
      ? ''
      : "import { BehaviorRelay as Relay_, Driver as Driver_, Signal as Signal_ } from 'elver';";
  return {
    watched: imports + supplied,
    elements: declared.map(([, name, kind]) => [name, TAGS[kind] ?? kind.toLowerCase()]),
  };
}

async function bundle(sample, plugins) {
  const siblings = inManual.filter(({ file, name }) => file === sample.file && name);
  const sources = new Map(
    siblings.map(({ name, code, extension }) => [
      `./${name.replace(/\.tsx?$/, '.js')}`,
      { contents: code, loader: extension },
    ]),
  );
  sources.set('./main', { contents: runnable(sample).watched, loader: sample.extension });
  sources.set('vitest', { contents: VITEST });
  const supply = (bundler) => {
    bundler.onResolve({ filter: /^(\.\/[\w.-]+|vitest)$/ }, ({ path, importer }) =>
      sources.has(path) && !importer.includes('node_modules') ? { path, namespace: 'sample' } : undefined,
    );
    bundler.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: 'builtin' }));
    bundler.onLoad({ filter: /^/, namespace: 'sample' }, ({ path }) => ({ ...sources.get(path), resolveDir: '.' }));
    bundler.onLoad({ filter: /^/, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = host.require('${path}')`,
    }));
  };
  const { outputFiles, warnings } = await build({
    // What a sample exports would make it a library.
    stdin: { contents: "import './main';", resolveDir: '.' },
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    minifyWhitespace: true,
    tsconfigRaw: {},
    logLevel: 'silent',
    define: { 'import.meta.url': '"http://localhost/"', 'process.env.NODE_ENV': '"production"' },
    plugins: [{ name: 'supply', setup: supply }, ...plugins],
  });
  expect(warnings.filter(({ pluginName }) => pluginName)).toEqual([]);
  return outputFiles[0].text;
}

/** Everything that running `script` prints, throws or leaves in the page. */
async function observe(script, elements) {
  const lines = [];
  const print = (...args) => lines.push(format(...args.map((each) => (each?.stack ? String(each) : each))));
  const virtualConsole = new VirtualConsole().on('jsdomError', ({ message }) => print(message));
  const { window } = new JSDOM('', {
    url: 'http://localhost/',
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole,
  });
  const watch = (value) =>
    value?.['@@observable']?.().subscribe({ next: print, error: print, complete: () => print('completed') });
  const fetch = async () => Response.json({ free: true });
  const files = { writeFileSync: print, createReadStream: () => Readable.from(['{}\n']) };
  const host = { expect, require: (name) => (name === 'node:fs' ? files : createRequire(import.meta.url)(name)) };
  for (const name of BORROWED.split(' ')) if (!(name in window)) window[name] = globalThis[name];
  for (const [name, tag] of elements)
    window[name] = window.document.body.appendChild(window.document.createElement(tag));
  Object.assign(window, { watch, fetch, host, reportError: print, Request, AbortController, AbortSignal });
  // No sample may reach the network.
  window.WebSocket =
    window.EventSource =
    window.XMLHttpRequest =
      class extends window.EventTarget {
        send() {}
        close() {}
      };
  Object.assign(window.console, { log: print, error: print, warn: print, table: print });
  const clock = withGlobal(window).install({
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'],
  });

  const listeners = process.listeners('unhandledRejection');
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', (reason) => print(reason));
  try {
    window.eval(`Math.random = () => 0.5; (async () => { 'use strict'; ${script}\n})()`).catch(print);
    await clock.tickAsync(0);
    for (const [name] of elements)
      for (const type of ['input', 'change', 'click']) window[name].dispatchEvent(new window.Event(type));
    for (let turn = 0; turn < 200 && clock.countTimers() > 0; turn++) await clock.nextAsync().catch(print);
    await clock.tickAsync(0);
    return [...lines, window.document.body.innerHTML].map((line) => line.replace(/\n\s+at .*|:\d+:\d+/g, ''));
  } finally {
    process.removeAllListeners('unhandledRejection');
    for (const listener of listeners) process.on('unhandledRejection', listener);
    window.close();
  }
}

async function outcomes(sample) {
  const [whole, shaken] = await Promise.all([bundle(sample, []), bundle(sample, [treeShake.esbuild()])]);
  const { elements } = runnable(sample);
  return {
    whole: await observe(whole, elements),
    shaken: await observe(shaken, elements),
  };
}

describe.each([
  ['the manual', inManual],
  ['doc comments', inComments],
])('a sample of %s does the same when it is shaken', (_, samples) => {
  test.each(samples.filter(isProgram).map((sample) => [sample.place, sample]))('%s', async (_, sample) => {
    const { whole, shaken } = await outcomes(sample);
    expect(shaken).toEqual(whole);
    if (sample.stated.some((line) => line !== 'nothing')) expect(shaken.length).toBeGreaterThan(1);
  });
});

test('a member that is missing is noticed', async () => {
  const code = "import { Observable } from 'elver';\nObservable.of(1, 2)[[...'piks'].reverse().join('')](1);";
  const { whole, shaken } = await outcomes({ code, extension: 'ts' });
  expect(whole).toEqual(['2', 'completed', '']);
  expect(shaken).toEqual([expect.stringContaining('is not a function'), '']);
});
