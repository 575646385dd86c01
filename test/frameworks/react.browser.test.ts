import { BehaviorRelay, BehaviorSubject, Observable, PublishSubject, ReplaySubject, Single } from 'elver';
import { derived } from 'elver/extras';
import { useDisposeBag, useValue, useViewModel } from 'elver/react';
import {
  Activity,
  act,
  Component,
  Fragment,
  createElement as h,
  StrictMode,
  Suspense,
  startTransition,
  use,
  useEffect,
  useLayoutEffect,
} from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { probe } from './probe.js';

let warn;
beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  warn = vi.spyOn(console, 'error');
});
afterEach(() => {
  vi.useRealTimers();
  const warnings = [...warn.mock.calls];
  warn.mockRestore();
  expect(warnings).toEqual([]);
});

const acting = (action) => act(async () => void action());

async function mount(element, options?) {
  const container = document.createElement('div');
  const root = createRoot(container, options);
  const view = {
    container,
    root,
    render: (next) => acting(() => root.render(next)),
    unmount: () => acting(() => root.unmount()),
  };
  onTestFinished(() => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    return view.unmount();
  });
  await view.render(element);
  return view;
}

function Show({ source, initial = 'initial', renders = [] }) {
  const value = useValue(source, initial);
  renders.push(value);
  return String(value);
}

const forever = new Promise(() => {});
const Suspend = () => use(forever);

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error?.message ?? this.props.children;
  }
}

describe('useValue', () => {
  test.each([
    ['a BehaviorRelay', (relay) => relay],
    ['a derived value', (relay) => derived([relay], (n) => [n])],
    ['a Driver', (relay) => relay.asDriver()],
    ['an Infallible of fresh objects', (relay) => relay.map((n) => [n])],
  ])('renders %s once at first, and once for each element', async (_, make) => {
    const relay = new BehaviorRelay(1);
    const renders = [];
    await mount(h(Show, { source: make(relay), renders }));
    await acting(() => relay.accept(2));
    expect(renders.map(String)).toEqual(['1', '2']);
  });

  test('takes undefined and functions as elements, and reads subjects at once', async () => {
    const replay = new ReplaySubject();
    replay.onNext(Math.abs);
    const renders = [];
    await mount([new BehaviorSubject(undefined), replay].map((source, key) => h(Show, { key, source, renders })));
    expect(renders).toEqual([undefined, Math.abs]);
  });

  test('gives `initial` until the first element, and keeps the last after completion', async () => {
    const source = new PublishSubject();
    const { container } = await mount(h(Show, { source }));
    expect(container.textContent).toBe('initial');
    await acting(() => source.onNext('last'));
    await acting(() => source.onCompleted());
    expect(container.textContent).toBe('last');
  });

  test("does not take a Single's `value` method for its element", async () => {
    expect((await mount(h(Show, { source: Single.just(1) }))).container.textContent).toBe('1');
  });

  test('subscribes once, however often the component renders', async () => {
    const { source, counts } = probe(new BehaviorRelay(1));
    const driver = source.asDriver();
    const { render, unmount } = await mount(h(Show, { source: driver, initial: [] }));
    await render(h(Show, { source: driver, initial: [] }));
    await unmount();
    expect(counts).toEqual({ started: 1, live: 0 });
  });

  test.each([
    ['a Driver', (source) => source.asDriver()],
    ['an Observable', (source) => source.asObservable()],
  ])('holds one subscription to %s under StrictMode', async (_, make) => {
    const relay = new BehaviorRelay(1);
    const { source, counts } = probe(relay);
    const { container, unmount } = await mount(h(StrictMode, null, h(Show, { source: make(source) })));
    await acting(() => relay.accept(2));
    expect([container.textContent, counts.live]).toEqual(['2', 1]);
    await unmount();
    expect(counts.live).toBe(0);
  });

  test("never shows one source's element for another", async () => {
    const [first, second] = [new BehaviorSubject('first'), new PublishSubject()];
    const renders = [];
    const { render } = await mount(h(Show, { source: first, renders }));
    await render(h(Show, { source: second, renders }));
    expect(renders).toEqual(['first', 'initial']);
    expect([first.hasObservers, second.hasObservers]).toEqual([false, true]);
  });

  test.each([BehaviorRelay, BehaviorSubject])('settles on a chain that is written inline (%#)', async (Class) => {
    const state = new Class(1);
    const Inline = () =>
      useValue(
        state.map((n) => ({ n })),
        { n: 0 },
      ).n;
    const { container } = await mount(h(StrictMode, null, h(Inline)));
    await acting(() => Observable.just(2).concat(Observable.never()).bindTo(state).dispose());
    expect(container.textContent).toBe('2');
  });

  test('a render that is dropped starts no work, and leaves no subscription', async () => {
    const [state, work] = [probe(new BehaviorRelay(1)), probe(Single.never())];
    await mount(h(Suspense, null, h(Show, { source: state.source }), h(Show, { source: work.source }), h(Suspend)));
    expect([state.counts.live, work.counts.started]).toEqual([0, 0]);
  });

  test('subscribing in a render may change what another component shows', async () => {
    const isLoading = new BehaviorRelay(false);
    const source = new BehaviorRelay('!').do({ onSubscribe: () => isLoading.accept(true) }).asDriver();
    const spinner = h(Show, { key: 'spinner', source: isLoading });
    const { container, render } = await mount([spinner]);
    await render([spinner, h(Show, { key: 'late', source })]);
    expect(container.textContent).toBe('true!');
  });

  test.each([
    ['with a value', () => new BehaviorSubject(1)],
    ['without', () => new PublishSubject()],
  ])('throws the error of a subject %s to the boundary', async (_, make) => {
    const source = make();
    const { container } = await mount(h(Boundary, null, h(Show, { source })), { onCaughtError() {} });
    await acting(() => source.onError(new Error('offline')));
    expect(container.textContent).toBe('offline');
  });

  test.each([
    [Observable.error(new Error('at once')), 'at once'],
    [5, 'useValue: source must be a sequence, but is 5'],
  ])('throws an immediate error, and a mistake (%#)', async (source, message) => {
    const { container } = await mount(h(Boundary, null, h(Show, { source })), { onCaughtError() {} });
    expect(container.textContent).toBe(message);
  });

  test("shows an Observable's immediate element before the browser can paint", async () => {
    const { container, root } = await mount(null);
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    const painted = new Promise((resolve) =>
      new MutationObserver(() => resolve(container.textContent)).observe(container, { childList: true }),
    );
    root.render(h(Show, { source: Observable.just('ready') }));
    expect(await painted).toBe('ready');
  });

  test.each([
    ['a relay', (relay) => relay],
    ['a Driver', (relay) => relay.asDriver()],
  ])('does not tear when %s changes during a concurrent render', async (_, make) => {
    const relay = new BehaviorRelay(0);
    const source = make(relay);
    const { container, root } = await mount(null);
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    const rendered = [];
    function Slow() {
      rendered.push(useValue(source));
      if (rendered.length === 1) queueMicrotask(() => relay.accept(1));
      // Long enough for React to yield.
      for (const end = performance.now() + 6; performance.now() < end; );
      return rendered.at(-1);
    }
    const committed = await new Promise((resolve) => {
      function Page() {
        useLayoutEffect(() => resolve(container.textContent));
        return [h(Slow, { key: 1 }), h(Slow, { key: 2 }), h(Slow, { key: 3 })];
      }
      startTransition(() => root.render(h(Page)));
    });
    expect(rendered.slice(0, 2)).toEqual([0, 1]);
    expect(committed).toBe('111');
  });

  test('hydrates what the server rendered, then follows the sources', async () => {
    const relay = new BehaviorRelay(1);
    const sources = [relay, relay.asDriver().map((n) => [n]), relay.asObservable().map((n) => n)];
    const page = h(StrictMode, null, ...sources.map((source) => h('p', null, h(Show, { source }))));
    const container = document.createElement('div');
    container.innerHTML = renderToString(page);
    expect(container.textContent).toBe('11initial');
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, page, { onRecoverableError }));
    expect(container.textContent).toBe('111');
    await acting(() => relay.accept(2));
    expect(container.textContent).toBe('222');
    expect(onRecoverableError).not.toHaveBeenCalled();
    await acting(() => root.unmount());
  });

  test('hydrates from `server`, though an effect has changed the source before the boundary is ready', async () => {
    const relay = new BehaviorRelay('server');
    const lists = relay.asDriver().map((text) => [text]);
    let code;
    function Late() {
      if (code) use(code);
      const [list] = useValue(lists, [], { server: ['server'] });
      return h('p', null, `${useValue(relay, undefined, { server: 'server' })} ${list}`);
    }
    function Page() {
      useEffect(() => relay.accept('client'), []);
      return h(Suspense, null, h(Late));
    }
    const container = Object.assign(document.createElement('div'), { innerHTML: renderToString(h(Page)) });
    const paragraph = container.querySelector('p');
    const { promise, resolve } = Promise.withResolvers();
    code = promise;
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, h(Page), { onRecoverableError }));
    expect([relay.value, container.textContent]).toEqual(['client', 'server server']);
    await acting(resolve);
    expect([paragraph.textContent, onRecoverableError.mock.calls]).toEqual(['client client', []]);
    await acting(() => root.unmount());
  });
});

describe.each([
  ['plainly', Fragment],
  ['under StrictMode', StrictMode],
])('mounted %s', (_, Mode) => {
  function counter() {
    const ticks = new PublishSubject();
    const models = [];
    function Counter({ children }) {
      const model = useViewModel((bag) => {
        const count = new BehaviorRelay(0);
        ticks.subscribe(() => count.update((n) => n + 1)).disposedBy(bag);
        models.push({ count, dispose: vi.fn() });
        return models.at(-1);
      });
      return h(Fragment, null, useValue(model.count), children);
    }
    return { ticks, models, Counter };
  }

  test('useViewModel makes one model, and disposes it on unmount', async () => {
    const { ticks, models, Counter } = counter();
    const { container, render, root } = await mount(h(Mode, null, h(Counter)));
    await render(h(Mode, null, h(Counter)));
    await acting(() => ticks.onNext());
    expect([container.textContent, models.length, models[0].dispose.mock.calls.length]).toEqual(['1', 1, 0]);
    act(() => root.unmount());
    expect(models[0].dispose).toHaveBeenCalledOnce();
    expect(ticks.hasObservers).toBe(false);
  });

  test('a model outlives being hidden, but not being removed while hidden', async () => {
    const { ticks, models, Counter } = counter();
    const page = (mode) => h(Mode, null, h(Activity, { mode }, h(Counter)));
    const { container, render, unmount } = await mount(page('visible'));
    await render(page('hidden'));
    await acting(() => ticks.onNext());
    await render(page('visible'));
    expect([container.textContent, models.length]).toEqual(['1', 1]);
    await render(page('hidden'));
    await unmount();
    expect(ticks.hasObservers).toBe(false);
  });

  test('the model of a render that is dropped is disposed in the end, and no other', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const [kept, dropped] = [counter(), counter()];
    await mount(h(Mode, null, h(kept.Counter), h(Suspense, null, h(dropped.Counter, null, h(Suspend)))));
    expect(dropped.ticks.hasObservers).toBe(true);
    await acting(() => vi.runAllTimers());
    expect([kept.ticks.hasObservers, dropped.ticks.hasObservers]).toEqual([true, false]);
  });

  test('a model may clear or dispose its own bag', async () => {
    const factory = vi.fn((bag) => ({ bag, dispose: vi.fn() }));
    const Owner = () => void useViewModel(factory);
    const { render } = await mount(h(Mode, null, h(Owner)));
    const [{ value: model }] = factory.mock.results;
    model.bag.dispose();
    await render(h(Mode, null, h(Owner)));
    expect([factory.mock.calls.length, model.dispose.mock.calls.length]).toEqual([1, 0]);
  });

  test('a factory that throws leaves nothing subscribed', async () => {
    const source = new PublishSubject();
    const Failing = () =>
      useViewModel((bag) => {
        source.subscribe().disposedBy(bag);
        throw new Error('no model');
      });
    const { container } = await mount(h(Mode, null, h(Boundary, null, h(Failing))), { onCaughtError() {} });
    expect([container.textContent, source.hasObservers]).toEqual(['no model', false]);
  });

  test("useDisposeBag keeps one of an effect's subscriptions, and is final after unmount", async () => {
    const { source, counts } = probe(Observable.never());
    const bags = new Set();
    function Listener() {
      const bag = useDisposeBag();
      bags.add(bag);
      useEffect(() => source.subscribe().disposedBy(bag), [bag]);
      return null;
    }
    const { render, unmount } = await mount(h(Mode, null, h(Listener)));
    await render(h(Mode, null, h(Listener)));
    expect([bags.size, counts.live]).toEqual([1, 1]);
    await unmount();
    source.subscribe().disposedBy([...bags][0]);
    expect(counts.live).toBe(0);
  });
});
