import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { treeShake } from 'elver/bundler';
import { build } from 'esbuild';

// What an application ships, minified by esbuild and gzipped, beside the same program in RxJS.

const RELAY = `
  import { BehaviorRelay } from 'elver';
  const count = new BehaviorRelay(1);
  count.map((n) => n * 2).subscribe((n) => console.log(n));
  count.accept(2);`;

const RXJS_RELAY = `
  import { BehaviorSubject, map } from 'rxjs';
  const count = new BehaviorSubject(1);
  count.pipe(map((n) => n * 2)).subscribe((n) => console.log(n));
  count.next(2);`;

const RXJS_FORM = `
  import { catchError, debounceTime, distinctUntilChanged, fromEvent, map, of, shareReplay, startWith, Subscription, switchMap } from 'rxjs';
  import { fromFetch } from 'rxjs/fetch';
  const check = fromEvent(nameField, 'input').pipe(
    map(() => nameField.value),
    startWith(nameField.value),
    debounceTime(300),
    distinctUntilChanged(),
    switchMap((name) =>
      fromFetch('/api/names/' + encodeURIComponent(name), { selector: (response) => response.json() }).pipe(
        map(({ free }) => ({ ok: free, message: free ? 'Available' : 'Already taken' })),
        catchError(() => of({ ok: false, message: 'Could not reach the server' })),
        startWith({ ok: false, message: 'Checking…' }),
      ),
    ),
    shareReplay({ bufferSize: 1, refCount: true }),
  );
  const bag = new Subscription();
  bag.add(check.subscribe(({ message }) => (hint.textContent = message)));
  bag.add(check.subscribe(({ ok }) => (submit.disabled = !ok)));`;

/** Until a program meets its target, its ceiling keeps it from growing. Lower the ceiling as the program shrinks. */
const PROGRAMS = [
  { name: 'A relay, map, subscribe', elver: RELAY, rxjs: RXJS_RELAY, target: 7_500, ceiling: 6_500 },
  { name: "The README's form, without Zod", elver: readmeForm(), rxjs: RXJS_FORM, target: 14_000, ceiling: 19_100 },
  {
    name: 'The whole entry',
    elver: "export * from 'elver';",
    rxjs: "export * from 'rxjs';",
    target: 21_500,
    ceiling: 21_500,
  },
];

function readmeForm() {
  const samples = readFileSync('README.md', 'utf8').split(/^```.*$/m);
  const form = samples.find((sample) => sample.includes("from 'zod'"));
  return form.replace(/^import .* from 'zod';$/m, '').replace(/, \{ schema: .* \}\)$/m, ')');
}

async function shippedBytes(contents, plugins = []) {
  const stdin = { contents, loader: 'ts', resolveDir: process.cwd() };
  const settings = { bundle: true, minify: true, format: 'esm', write: false, tsconfigRaw: {}, logLevel: 'error' };
  const { outputFiles } = await build({ stdin, plugins, ...settings });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const rows = {};
for (const { name, elver, rxjs, target, ceiling } of PROGRAMS) {
  const bytes = await shippedBytes(elver, [treeShake.esbuild()]);
  rows[name] = {
    Elver: bytes,
    target: `${target}: ${bytes <= target ? 'met' : 'NOT met'}`,
    ceiling,
    'without treeShake': await shippedBytes(elver),
    RxJS: await shippedBytes(rxjs),
  };
  if (bytes <= ceiling) continue;
  console.error(`${name}: ${bytes} bytes is over the ceiling of ${ceiling}`);
  process.exitCode = 1;
}
console.table(rows);
