import { BehaviorRelay, Observable, PublishSubject, Single } from 'elver';
import { latest, whileConnected } from 'elver/lit';
import { html, LitElement, nothing, render } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { takeReported } from '../support/reported.js';
import { probe } from './probe.js';

function stage() {
  const root = document.createElement('div');
  onTestFinished(() => void render(nothing, root));
  return { root, show: (template, options?) => render(template, root, options) };
}

class Host extends LitElement {
  view = () => nothing;
  override render() {
    return this.view();
  }
}
customElements.define('elver-host', Host);

function host() {
  const element = new Host();
  onTestFinished(() => element.remove());
  return element;
}

describe('latest', () => {
  test('shows a ready element at once, and then each new one as text, in every position', () => {
    const relay = new BehaviorRelay('a');
    const driver = relay.asDriver();
    const { root, show } = stage();
    show(html`<input title="${latest(relay)}-${latest(driver)}" .value=${latest(driver)}
      ?disabled=${latest(relay.map((text) => text === 'a'))}>${latest(relay.asObservable(), 'initial')}`);
    const { title, value, disabled } = root.firstElementChild;
    expect([title, value, disabled, root.textContent]).toEqual(['a-a', 'a', true, 'a']);
    relay.accept('<b>');
    expect(root.firstElementChild).toMatchObject({ title: '<b>-<b>', value: '<b>', disabled: false });
    expect(root.textContent).toBe('<b>');
  });

  test('keeps one subscription across renders, and starts again for another source', () => {
    const subject = new PublishSubject();
    const { source, counts } = probe(subject);
    const { root, show } = stage();
    const text = (source, initial) => show(html`${latest(source, initial)}`) && root.textContent;
    expect([text(source, 'one'), text(source, 'two')]).toEqual(['one', 'two']);
    subject.onNext(undefined);
    expect([text(source, 'three'), counts]).toEqual(['', { started: 1, live: 1 }]);
    expect([text(Observable.never(), 'four'), counts.live]).toEqual(['four', 0]);
  });

  test('keeps the element of a sequence that has ended, and reports an error', async () => {
    const { root, show } = stage();
    const promise = Promise.resolve(html`<b>done</b>`);
    const view = () => html`${latest(promise, 'waiting')}`;
    show(view());
    await promise;
    show(view());
    expect(root.querySelector('b').textContent).toBe('done');
    show(html`<i>${latest(Single.error('lost'), 'initial')}</i>`);
    expect([root.textContent, takeReported()]).toEqual(['initial', ['lost']]);
  });

  test('lets go while its element is out of the page, and catches up when it returns', async () => {
    const relay = new BehaviorRelay(1);
    const { source, counts } = probe(relay);
    const element = Object.assign(host(), { view: () => html`${latest(source)}` });
    await document.body.appendChild(element).updateComplete;
    element.remove();
    relay.accept(2);
    expect([element.renderRoot.textContent, counts.live]).toEqual(['1', 0]);
    document.body.append(element);
    expect([element.renderRoot.textContent, counts]).toEqual(['2', { started: 2, live: 1 }]);
  });

  test('a render while disconnected shows what is ready, and starts no work', () => {
    const [state, work] = [probe(new BehaviorRelay('a')), probe(Single.just('b'))];
    const { root, show } = stage();
    const part = show(html`${latest(state.source)}${latest(work.source, '?')}`, { isConnected: false });
    expect([root.textContent, state.counts.live, work.counts.started]).toEqual(['a?', 0, 0]);
    part.setConnected(true);
    expect([root.textContent, state.counts.live]).toEqual(['ab', 1]);
  });

  test('nests, and lets go of what an element replaces or Lit puts aside', () => {
    const { source, counts } = probe(new BehaviorRelay('inner'));
    const outer = new BehaviorRelay(latest(source));
    const { root, show } = stage();
    const view = (isShown) => show(cache(isShown ? html`${latest(outer)}` : html`hidden`));
    view(true);
    expect([root.textContent, counts.live]).toEqual(['inner', 1]);
    view(false);
    expect(counts.live).toBe(0);
    view(true);
    expect([root.textContent, counts.live]).toEqual(['inner', 1]);
    outer.accept('plain');
    expect([root.textContent, counts.live]).toEqual(['plain', 0]);
  });
});

describe('whileConnected', () => {
  test('binds on each connection, and disposes on each disconnection', () => {
    const { source, counts } = probe(Observable.never());
    const element = host();
    whileConnected(element, (bag) => source.subscribe().disposedBy(bag));
    expect(counts.started).toBe(0);
    document.body.append(element);
    whileConnected(element, () => source.subscribe());
    expect(counts).toEqual({ started: 2, live: 2 });
    document.body.prepend(element);
    expect(counts).toEqual({ started: 4, live: 2 });
    element.remove();
    expect(counts.live).toBe(0);
  });

  test('a throw is reported and leaves nothing bound, and the other controllers still run', () => {
    const { source, counts } = probe(Observable.never());
    const element = host();
    whileConnected(element, (bag) => {
      source.subscribe().disposedBy(bag);
      throw 'broken';
    });
    whileConnected(element, () => whileConnected(element, () => source.subscribe()));
    document.body.append(element);
    expect([takeReported(), counts]).toEqual([['broken'], { started: 2, live: 1 }]);
  });
});

test('bad arguments throw at the call', () => {
  expect(() => latest(5)).toThrow('latest: source must be a sequence');
  expect(() => whileConnected(document.body, () => {})).toThrow('whileConnected: host must be');
  expect(() => whileConnected(host())).toThrow('whileConnected: bind must be a function');
});
