import { BehaviorRelay, Observable, Single } from 'elver';
import * as react from 'elver/react';
import * as vue from 'elver/vue';
import { createPinia, defineStore } from 'pinia';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { computed, createSSRApp, h, onServerPrefetch } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { probe } from './probe.js';

function sources() {
  const relay = new BehaviorRelay('a');
  const [state, request] = [probe(relay), probe(Single.just('c'))];
  return { state, request, list: [relay, state.source.map(() => 'b').asDriver(), request.source] };
}

test('React renders the current state, and starts no work', () => {
  const { state, request, list } = sources();
  const Page = () => list.map((source) => react.useValue(source, '?')).join('');
  expect(renderToString(createElement(Page))).toBe('ab?');
  expect([state.counts.live, request.counts.started]).toEqual([0, 0]);
});

test("React's view models and bags do not outlive the render", async () => {
  const { source, counts } = probe(Observable.never());
  function Page() {
    source.subscribe().disposedBy(react.useDisposeBag());
    react.useViewModel(() => source.subscribe());
    return counts.live;
  }
  expect(renderToString(createElement(Page))).toBe('2');
  await Promise.resolve();
  expect(counts.live).toBe(0);
});

test('Vue renders the current state, and starts no work', async () => {
  const { state, request, list } = sources();
  const setup = () => {
    const refs = [vue.useModel(list[0]), ...list.map((source) => vue.useValue(source, '?'))];
    return () => refs.map((ref) => ref.value).join('');
  };
  expect(await renderVue(createSSRApp({ setup }))).toBe('aab?');
  expect([state.counts.live, request.counts.started]).toEqual([0, 0]);
});

test('Vue renders what was prefetched, even through a computed or a store that has been read before', async () => {
  const relay = new BehaviorRelay('old');
  const { source, counts } = probe(relay);
  const driver = source.asDriver();
  const useStore = defineStore('store', () => ({ text: vue.useValue(driver) }));
  const Child = {
    setup() {
      const [model, value, store] = [vue.useModel(relay), vue.useValue(driver), useStore()];
      const loud = computed(() => value.value.toUpperCase());
      const read = () => `${model.value} ${loud.value} ${store.text}`;
      onServerPrefetch(async () => {
        expect(read()).toBe('old OLD old');
        relay.accept(await 'new');
      });
      return read;
    },
  };
  const app = createSSRApp({ setup: () => useStore().text && (() => h(Child)) }).use(createPinia());
  expect([await renderVue(app), counts.live]).toEqual(['new NEW new', 0]);
});

test('Vue renders a change that setup makes after it has read the value', async () => {
  const relay = new BehaviorRelay('');
  function setup() {
    const text = vue.useValue(relay.asDriver());
    if (!text.value) relay.accept('filled');
    return () => text.value;
  }
  expect(await renderVue(createSSRApp({ setup }))).toBe('filled');
});

test('React renders the option `server`, and does not touch the source', () => {
  const { source, counts } = probe(new BehaviorRelay('live'));
  const Page = () => ['given', undefined].map((server) => react.useValue(source, '?', { server })).join();
  expect([renderToString(createElement(Page)), counts.started]).toEqual(['given,', 0]);
});
