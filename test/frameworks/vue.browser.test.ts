import { BehaviorRelay, BehaviorSubject, PublishRelay, PublishSubject } from 'elver';
import { derived } from 'elver/extras';
import { useModel, useValue } from 'elver/vue';
import { createPinia, defineStore, disposePinia } from 'pinia';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  createApp,
  createSSRApp,
  effectScope,
  h,
  isReadonly,
  nextTick,
  ref,
  Suspense,
  vModelText,
  withDirectives,
} from 'vue';
import { takeReported } from '../support/reported.js';
import { probe } from './probe.js';

Object.assign(globalThis, {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true,
});

function inScope(action) {
  const scope = effectScope();
  onTestFinished(() => scope.stop());
  return { scope, result: scope.run(action) };
}

test('useValue has the current element at once, and is disposed with the scope', () => {
  const relay = new BehaviorRelay(1);
  const { source, counts } = probe(relay);
  const { scope, result } = inScope(() =>
    [relay, derived([relay], (n) => -n), source.asDriver()].map((each) => useValue(each)),
  );
  const values = () => result.map(({ value }) => value);
  expect(values()).toEqual([1, -1, 1]);
  relay.accept(2);
  expect(values()).toEqual([2, -2, 2]);
  scope.stop();
  relay.accept(3);
  expect([values(), counts]).toEqual([[2, -2, 2], { started: 1, live: 0 }]);
});

test('useValue gives `initial` first, then each element as it is, read-only', () => {
  const source = new PublishSubject();
  const { result } = inScope(() => useValue(source, 'initial'));
  expect([result.value, isReadonly(result)]).toEqual(['initial', true]);
  for (const element of [{ plain: true }, undefined]) {
    source.onNext(element);
    expect(result.value).toBe(element);
  }
  source.onError('offline');
  expect(takeReported()).toEqual(['offline']);
});

test('useValue follows a ref from one sequence to the next', () => {
  const [first, second] = [new BehaviorSubject('first'), new PublishSubject()];
  const holder = ref(first);
  const { result } = inScope(() => useValue(holder, 'initial'));
  expect(result.value).toBe('first');
  holder.value = second;
  expect([result.value, first.hasObservers, second.hasObservers]).toEqual(['initial', false, true]);
});

test('a wrong argument throws at the call', () => {
  expect(() => useValue(5)).toThrow('useValue: source must be a sequence');
  expect(() => useModel(new PublishRelay())).toThrow('useModel: relay must be a BehaviorRelay');
});

test('useModel binds v-model both ways, without an echo', async () => {
  const relay = new BehaviorRelay('a');
  const heard = [];
  const subscription = relay.subscribe((text) => heard.push(text));
  const container = document.body.appendChild(document.createElement('div'));
  const app = createApp({
    setup() {
      const text = useModel(relay);
      const write = (value) => {
        text.value = value;
      };
      return () => withDirectives(h('input', { 'onUpdate:modelValue': write }), [[vModelText, text.value]]);
    },
  });
  app.mount(container);
  const input = container.querySelector('input');
  expect(input.value).toBe('a');
  await userEvent.fill(input, 'b');
  relay.accept('c');
  await nextTick();
  expect([input.value, heard]).toEqual(['c', ['a', 'b', 'c']]);
  app.unmount();
  subscription.dispose();
  container.remove();
});

test('hydration matches the server, and then follows the sources', async () => {
  const relay = new BehaviorRelay(1);
  const { source, counts } = probe(relay.asObservable());
  const container = document.createElement('div');
  container.innerHTML = '<p>1 initial</p>';
  const app = createSSRApp({
    setup() {
      const [state, work] = [useValue(relay), useValue(source, 'initial')];
      return () => h('p', `${state.value} ${work.value}`);
    },
  });
  app.config.warnHandler = vi.fn();
  app.mount(container);
  relay.accept(2);
  await nextTick();
  expect(container.textContent).toBe('2 2');
  expect(app.config.warnHandler).not.toHaveBeenCalled();
  app.unmount();
  expect(counts).toEqual({ started: 1, live: 0 });
});

test.each(['has mounted', 'never mounts'])('a store outlives the hydrating component that %s', async (fate) => {
  const relay = new BehaviorRelay(1);
  const { source, counts } = probe(relay);
  const useStore = defineStore('store', () => ({ model: useModel(relay), count: useValue(source.asDriver()) }));
  const Child = {
    setup() {
      const store = useStore();
      return fate === 'never mounts' ? new Promise(() => {}) : () => h('p', store.count);
    },
  };
  const isShown = ref(true);
  const container = Object.assign(document.createElement('div'), { innerHTML: '<p>1</p>' });
  const pinia = createPinia();
  const app = createSSRApp(() => (isShown.value ? h(Suspense, () => h(Child)) : null)).use(pinia);
  app.config.warnHandler = vi.fn();
  app.mount(container);
  isShown.value = false;
  await nextTick();
  relay.accept(2);
  await vi.waitFor(() => expect(counts.live).toBe(1));
  expect(useStore(pinia)).toMatchObject({ model: 2, count: 2 });
  expect(app.config.warnHandler).not.toHaveBeenCalled();
  app.unmount();
  disposePinia(pinia);
  expect(counts.live).toBe(0);
});

test('hydration, like the server, shows what changed during setup', () => {
  const relay = new BehaviorRelay('old');
  const container = Object.assign(document.createElement('div'), { innerHTML: '<p>new new</p>' });
  const app = createSSRApp({
    setup() {
      const refs = [useValue(relay), useValue(relay.asDriver())];
      relay.accept('new');
      return () => h('p', refs.map(({ value }) => value).join(' '));
    },
  });
  app.config.warnHandler = vi.fn();
  app.mount(container);
  expect(app.config.warnHandler).not.toHaveBeenCalled();
  app.unmount();
});
