import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import process from 'node:process';
import { Worker } from 'node:worker_threads';

// Uses every entry of the installed package, loaded by `import` or, given that argument, by `require`.

const require = createRequire(import.meta.url);
const load = process.argv.includes('require') ? require : (specifier) => import(specifier);

const { BehaviorRelay, MainScheduler, Observable } = await load('elver');
const all = (source) => source.toArray().value();

const USES = {
  async '.'() {
    const late = Observable.of(1, 2).delay(1).observeOn(MainScheduler.asyncInstance);
    assert.deepEqual(await all(Observable.from(late.toReadableStream()).map(String)), ['1', '2']);
  },
  './bundler'({ treeShake }) {
    assert.equal(treeShake.vite({ keep: ['map'] }).name, 'elver-tree-shake');
  },
  './eslint'({ default: plugin }) {
    assert.equal(plugin.configs.recommended.plugins.elver, plugin);
  },
  async './extras'({ pairwise }) {
    assert.deepEqual(await all(Observable.of(1, 2).pipe(pairwise())), [[1, 2]]);
  },
  './inspect'({ renderSVG }) {
    assert.match(renderSVG([{ label: 'one', events: [{ time: 1, event: { kind: 'next', element: 1 } }] }]), /^<svg/);
  },
  './lit'({ whileConnected }) {
    const relay = new BehaviorRelay(0);
    whileConnected({ addController: (controller) => controller.hostConnected() }, () => relay.accept(1));
    assert.equal(relay.value, 1);
  },
  async './react'({ useValue }) {
    const [{ createElement }, { renderToString }] = [await load('react'), await load('react-dom/server')];
    const relay = new BehaviorRelay('text');
    assert.equal(renderToString(createElement(() => useValue(relay))), 'text');
  },
  './testing'({ TestScheduler, next }) {
    const scheduler = new TestScheduler();
    assert.deepEqual(scheduler.start(() => Observable.timer(10, { scheduler })).events[0], next(210, 0));
  },
  async './vue'({ useModel }) {
    const relay = new BehaviorRelay(1);
    (await load('vue')).effectScope().run(() => useModel(relay).value++);
    assert.equal(relay.value, 2);
  },
  async './web'({ rx }) {
    const target = new EventTarget();
    const heard = rx(target).on('ping').first().value();
    target.dispatchEvent(new Event('ping'));
    assert.equal((await heard).type, 'ping');
  },
  async './worker'({ connect }) {
    const url = new URL('./worker.js', import.meta.url);
    const remote = connect(globalThis.Worker ? new globalThis.Worker(url, { type: 'module' }) : new Worker(url));
    assert.equal((await all(remote.naturals().take(1000))).at(-1), 999);
    remote.dispose();
  },
};

const { exports } = JSON.parse(readFileSync(require.resolve('elver/package.json'), 'utf8'));
for (const subpath of Object.keys(exports).filter((each) => exports[each].default)) {
  assert(USES[subpath], `the smoke test must use ${subpath}`);
  await USES[subpath](await load(`elver${subpath.slice(1)}`));
}
console.log('ok');
