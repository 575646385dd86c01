import { appendFileSync, readFileSync } from 'node:fs';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { BUNDLERS, build, open } from './bundlers.js';
import { Project, START, show } from './project.js';

const manifest = (name, type = 'module') => JSON.stringify({ name, type, main: 'index.js' });

/** Each prints 3, by way of a member that it names in only one, unusual, place. */
const HIDING_PLACES = {
  'a file that imports nothing from Elver': {
    'main.js': `${START}import { last } from './last.js';\n${show('last(numbers)')}`,
    'last.js': 'export const last = (source) => source.takeLast(1);',
  },
  destructuring: { 'main.js': `${START}const { just } = Observable;\n${show('just(3)')}` },
  'a string key': {
    'main.js': `${START}for (const key of 'skip elementAt'.split(' ')) ${show('key < "f" && numbers[key](2)')}`,
  },
  'an escape': { 'main.js': `${START}${show('numbers["\\x73k\\u0069p"](2)')}` },
  'keywords as members': {
    'main.js': `${START}${show('Observable.from([3]).do({}).catch(() => numbers)')}`,
  },
  'a loop that iterates': {
    'main.js': `${START}(async () => { for await (const n of numbers) if (n > 2) console.log(n); })();`,
  },
  'a subclass': {
    'main.js': `import { BehaviorRelay } from 'elver';
      class Sums extends BehaviorRelay { get sums() { return super.scan(1, (a, b) => a + b); } }
      ${show('new Sums(2).sums')}`,
  },
  'a lazy chunk': {
    'main.js': `${START}import('./lazy.js').then(({ use }) => use(numbers));`,
    'lazy.js': `export const use = (source) => ${show('source.skip(2)')}`,
  },
  'a route whose path has a dollar sign, beside a method called import': {
    'main.js': `${START}globalThis.store = { import(file) {} };\nimport('./$id.js').then(({ use }) => use(numbers));`,
    '$id.js': `export const use = (source) => ${show('source.skip(2)')}`,
  },
  'JSON data': {
    'main.js': `${START}import names from './names.cjs';\n${show('numbers[names.step](2)')}`,
    'names.cjs': 'module.exports = JSON.parse(\'{"step":"skip"}\');',
  },
  'a CommonJS dependency that requires Elver': {
    'main.js': `${START}import old from 'old';\n${show('old.rest(numbers)')}`,
    'node_modules/old/package.json': manifest('old', 'commonjs'),
    'node_modules/old/index.js': `const elver = require('elver'); const web = require('elver/web'); const more = require('./more.js');
      exports.rest = (source) => source instanceof elver.Observable && more(source, web.rx({ at: 2 }));`,
    'node_modules/old/more.js':
      "module.exports = (source, members) => members.observe('at').flatMap((at) => source.skip(at));",
  },
  'an operator of elver/extras': {
    'main.js': `${START}import { pairwise } from 'elver/extras';\n${show('numbers.pipe(pairwise()).skip(1).map((pair) => pair[1])')}`,
  },
  'a trait that only a method gives': {
    'main.js': `${START}numbers.skip(2).asDriver({ onErrorJustReturn: 0 }).drive(console.log);`,
  },
};

describe.each(Object.keys(BUNDLERS))('%s', (bundler) => {
  async function expectShaken(project, settings) {
    expect(await build(bundler, project, settings)).toEqual([]);
    expect(project.isWhole).toBe(false);
    expect(await project.run(settings?.after)).toBe('3');
  }

  test.each(Object.entries(HIDING_PLACES))('finds a name in %s', (_, files) => expectShaken(new Project(files)));

  test('finds a name in a linked package, with Elver linked too', async () => {
    const project = new Project({
      'main.js': `${START}import { last } from 'linked';\n${show('last(numbers)')}`,
      'packages/linked/package.json': manifest('linked'),
      'packages/linked/index.js': 'export const last = (source) => source.takeLast(1);',
    });
    project.install('store/fish');
    project.link('linked', 'packages/linked');
    project.link('elver', 'store/fish');
    await expectShaken(project);
  });

  test('is not put off by a peer that only Elver imports', async () => {
    const project = new Project({
      'main.js': `${START}import { useValue } from 'elver/react';\nglobalThis.use = useValue;\n${show('numbers.skip(2)')}`,
      'node_modules/react/package.json': manifest('react', 'commonjs'),
      'node_modules/react/index.js': 'Object.assign(exports, { last: (source) => source.takeLast(1) });',
    });
    await expectShaken(project);
  });

  test('finds a name in another entry', async () => {
    const project = new Project({
      'main.js': `${START}globalThis.numbers = numbers;`,
      'other.js': show('globalThis.numbers.skip(2)'),
    });
    await expectShaken(project, { input: ['main.js', 'other.js'], after: "await import('./out/other.js');" });
  });

  test.skipIf(bundler === 'rollup')('finds a name in the scripts of a page', async () => {
    const script = show('numbers.skip(1).takeLast(1)');
    const page = `<script>numbers.skip(1)</script><b onclick="${show('numbers.takeLast(1)')}">withUnretained</b>`;
    await expectShaken(new Project({ 'main.js': `${START}globalThis.numbers = numbers;`, 'index.html': page }), {
      after: script,
    });
  });

  test('shakes two copies, and lets one use the sequences of the other', async () => {
    const project = new Project({
      'main.js': `${START}import { rest } from 'nested';\n${show('rest(numbers)')}`,
      'node_modules/nested/package.json': manifest('nested'),
      'node_modules/nested/index.js':
        "import { Observable } from 'elver'; export const rest = (source) => Observable.from(source).skip(2);",
    });
    project.install('node_modules/nested/node_modules/elver');
    await expectShaken(project);
  });

  test('leaves a patched copy whole', async () => {
    const project = new Project({ 'main.js': `${START}${show('numbers.skip(2)')}` });
    appendFileSync(project.path('node_modules/elver/dist/core.js'), '// A patch may use any member.');
    await build(bundler, project);
    expect(project.isWhole).toBe(true);
  });

  test('keeps a name that is built at run time only if it is told to', async () => {
    const project = new Project({ 'main.js': `${START}${show("numbers[[...'piks'].reverse().join('')](2)")}` });
    await expectShaken(project, { shake: { keep: ['skip'] } });
    await build(bundler, project);
    await expect(project.run()).rejects.toThrow('is not a function');
  });

  test('never lets a dropped member of rx() become a Binder', async () => {
    const main =
      "import { rx } from 'elver/web';\nconst name = [...'evresbo'].reverse().join('');\nconsole.log(rx({ [name]: 1 })[name].name);";
    const project = new Project({ 'main.js': main });
    await build(bundler, project);
    await expect(project.run()).rejects.toThrow(/Error: .*observe.*keep/);
    await build(bundler, project, { shake: { keep: ['observe'] } });
    expect(await project.run()).toBe('bound observe');
  });

  test('drops nothing, and says why, beside a dependency that is left out of the bundle', async () => {
    const project = new Project({
      'main.js': `${START}import { last } from 'outside';\n${show('last(numbers)')}`,
      'node_modules/outside/package.json': manifest('outside'),
      'node_modules/outside/index.js': 'export const last = (source) => source.takeLast(1);',
    });
    expect(await build(bundler, project, { external: ['outside'] })).toEqual([
      expect.stringContaining("'outside' is left out"),
    ]);
    expect(await project.run()).toBe('3');
  });

  test("is not put off by Node's own modules", async () => {
    const project = new Project({
      'main.js': `${START}import { log } from 'node:console';\nnumbers.skip(2).subscribe((n) => log(n));`,
    });
    await expectShaken(project, { external: ['node:console'] });
  });

  test('drops nothing beside code that is chosen at run time', async () => {
    const load = "import(/* webpackIgnore: true */ /* @vite-ignore */ process.cwd() + '/plugin.mjs')";
    const project = new Project({
      'main.js': `${START}${load}.then(({ use }) => use(numbers));`,
      'plugin.mjs': `export const use = (source) => ${show('source.skip(2)')}`,
    });
    expect(await build(bundler, project)).toEqual([expect.stringContaining('chosen at run time')]);
    expect(await project.run()).toBe('3');
  });

  test.each([`${START}export { numbers };`, "export * from 'elver';"])(
    'drops nothing from a library: %j',
    async (main) => {
      const project = new Project({ 'main.js': main });
      await build(bundler, project, { isLibrary: true });
      expect(await project.run(show('(bundle.numbers ?? bundle.Observable.of(1, 2, 3)).skip(2)'))).toBe('3');
    },
  );

  test('changes nothing in development', async () => {
    const project = new Project({ 'main.js': `${START}${show('numbers')}` });
    await build(bundler, project, { isDevelopment: true, shake: false });
    const without = project.output;
    await build(bundler, project, { isDevelopment: true });
    expect(project.output === without && project.isWhole).toBe(true);
  });

  test('follows edits from one build to the next', async () => {
    const project = new Project({ 'main.js': `${START}import { use } from './use.js';\n${show('use(numbers)')}` });
    const session = await open(bundler, project);
    for (const [call, gone] of [
      ['skip(2)', 'takeLast'],
      ['takeLast(1)', 'skip'],
      ['skip(2)', 'takeLast'],
    ]) {
      project.write({ 'use.js': `export const use = (source) => source.${call};` });
      await session.build();
      expect(await project.run()).toBe('3');
      expect(project.hasMethod(gone)).toBe(false);
    }
    await session.close?.();
  });

  test("maps the application's code, and Elver's, to the right line and column", async () => {
    const main = `${START}import { rx } from 'elver/web';\nrx(globalThis).observe('landmark');\n${show('numbers.skip(2)')}`;
    const project = new Project({ 'main.js': main });
    await build(bundler, project, { minify: true });
    const map = new TraceMap(readFileSync(project.path('out/main.js.map'), 'utf8'));
    const landmarks = {
      'main.js': 'landmark',
      'node_modules/elver/dist/core.js': 'a function or an object',
      'node_modules/elver/dist/web/index.js': 'a key path such as',
    };
    for (const [file, text] of Object.entries(landmarks)) {
      const before = project.output.slice(0, project.output.search(new RegExp(`["'\`]${text}`))).split('\n');
      const { source, line, column } = originalPositionFor(map, { line: before.length, column: before.at(-1).length });
      expect(source).toContain(file);
      expect(
        readFileSync(project.path(file), 'utf8')
          .split('\n')
          [line - 1].slice(column + 1),
      ).toMatch(new RegExp(`^${text}`));
    }
  });
});
