import { BehaviorRelay, Observable, Single } from 'elver';
import * as react from 'elver/react';
import * as vue from 'elver/vue';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { createSSRApp } from 'vue';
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
