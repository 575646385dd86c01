import { execFileSync } from 'node:child_process';
import { BehaviorRelay, Observable, Single } from 'elver';
import { TestScheduler, trackResources } from 'elver/testing';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { nextLine } from '../support/next-line.js';

test('counts what was opened since, until it ends', () => {
  const earlier = Observable.never().subscribe();
  using tracker = trackResources();
  Observable.of(1, 2).subscribe();
  expect(tracker.total).toBe(0);
  const waiting = Observable.timer(1e6).subscribe();
  const virtual = new TestScheduler().scheduleRelative(1, () => {});
  expect(tracker.leaks().map(({ kind }) => kind)).toEqual(['subscription', 'timer', 'timer']);
  expect(tracker.total).toBe(3);
  for (const each of [waiting, virtual]) each.dispose();
  expect(tracker.leaks()).toEqual([]);
  earlier.dispose();
});

test('nests, and when disposed counts nothing new but still knows its leaks', () => {
  using outer = trackResources();
  const inner = trackResources();
  using _first = Observable.never().subscribe();
  inner.dispose();
  using _second = Observable.never().subscribe();
  expect([inner.total, outer.total]).toEqual([1, 2]);
});

function aborting(start) {
  const controller = new AbortController();
  start(controller.signal).catch(() => {});
  return { dispose: () => controller.abort() };
}

// biome-ignore format: each place is the line after its call
test.each([
  [nextLine(),
    () => Observable.never().subscribe()],
  [nextLine(),
    () => new BehaviorRelay(1).asDriver().drive(() => {})],
  [nextLine(),
    () => Observable.never().publish().connect()],
  [nextLine(),
    () => aborting((signal) => Single.never().value({ signal }))],
  [nextLine(),
    () => Observable.interval(1e6).debounce(1).share().retry().take(1).skip(1).subscribe()],
])('a leak points at %s', (place, open) => {
  using tracker = trackResources();
  const opened = open();
  const leaks = tracker.leaks();
  opened.dispose();
  expect(leaks.length).toBeGreaterThan(0);
  for (const leak of leaks) {
    expect(leak.place).toContain(place);
    expect(leak.stack.split('\n')[0]).toContain(place);
    expect(leak.stack).not.toMatch(/src.kernel|node_modules/);
  }
});

const PROGRAM = `
  import { Observable } from 'elver';
  import { trackResources } from 'elver/testing';
  const tracker = trackResources();
  const screen = { mountScreen() { Observable.never().asDriver({ onErrorJustReturn: 0 }).drive(() => {}); } };
  screen.mountScreen();
  console.log(tracker.leaks()[0].stack.split('\\n')[0]);`;

test.each(['built', 'bundled and minified'])("a leak begins with the user's frame when Elver is %s", (form) => {
  const options = { stdin: { contents: PROGRAM, resolveDir: '.' }, bundle: true, minify: true, write: false };
  const input = form === 'built' ? PROGRAM : buildSync(options).outputFiles[0].text;
  expect(execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' })).toContain('mountScreen');
});
