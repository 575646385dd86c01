import { BehaviorRelay, DisposeBag, Observable } from 'elver';
import { TestScheduler } from 'elver/testing';
import { rx } from 'elver/web';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';

// Every member that needs no layout, in the DOMs in which applications run their unit tests.

const url = 'http://localhost/';
const RADIOS = '<input type=radio name=r value=a><input type=radio name=r value=b>';
const tick = () => new Promise((resolve) => setTimeout(resolve, 1));

describe.each([
  ['jsdom', () => new JSDOM('', { url, pretendToBeVisual: true }).window],
  ['happy-dom', () => new Window({ url })],
])('%s', (_, open) => {
  const view = open();
  const { document } = view;
  let bag;

  beforeEach(() => {
    vi.stubGlobal('document', document);
    bag = new DisposeBag();
  });
  afterEach(() => {
    bag.dispose();
    vi.unstubAllGlobals();
  });
  afterAll(() => view.happyDOM?.close() ?? view.close());

  function mount(html) {
    document.body.innerHTML = html;
    return document.body.firstElementChild;
  }

  function record(source) {
    const elements = [];
    source.subscribe((element) => elements.push(element)).disposedBy(bag);
    return elements;
  }

  function bound(property, value) {
    const relay = new BehaviorRelay(value);
    property.bindTwoWay(relay).disposedBy(bag);
    return relay;
  }

  const send = (target, type, details) =>
    target.dispatchEvent(Object.assign(new view.Event(type, { bubbles: true, cancelable: true }), details));

  test.each([
    ['<input>', 'text', ['a', 'a'], ['b', 'b']],
    ['<textarea></textarea>', 'value', ['a', 'a'], ['b', 'b']],
    ['<input type=email>', 'text', ['a@b', 'a@b'], ['c@d', 'c@d']],
    ['<input type=number>', 'number', [1, '1'], [2, '2']],
    ['<input type=date>', 'date', [new Date('2025-01-02'), '2025-01-02'], [new Date('2024-02-29'), '2024-02-29']],
    ['<input type=time>', 'date', [new Date(60_000), '00:01'], [new Date(120_000), '00:02']],
    [
      '<input type=datetime-local>',
      'date',
      [new Date(2025, 0, 2, 3, 4, 5), '2025-01-02T03:04'],
      [new Date(2024, 1, 2, 3, 4), '2024-02-02T03:04'],
    ],
    ['<select><option>a</option><option>b</option></select>', 'value', ['b', 'b'], ['a', 'a']],
    ['<select><option>a</option><option>b</option></select>', 'selectedIndex', [1, 'b'], [0, 'a']],
    ['<select multiple><option>a</option><option>b</option></select>', 'selectedValues', [['b'], 'b'], [['a'], 'a']],
  ])('%s binds %s both ways', (html, member, [written, shown], [edited, typed]) => {
    const field = mount(html);
    field.focus();
    const relay = bound(rx(field)[member], member === 'selectedValues' ? [] : null);
    relay.accept(written);
    expect(field.value).toBe(shown);
    field.value = typed;
    send(field, 'change');
    expect(relay.value).toEqual(edited);
  });

  test.each([
    ['a fieldset', (form) => form.firstChild],
    ['a RadioNodeList', (form) => form.elements.namedItem('r')],
    ['an array', (form) => [...form.querySelectorAll('input')]],
  ])('radio buttons as %s', async (_, groupOf) => {
    const form = mount(`<form><fieldset>${RADIOS}</fieldset></form>`);
    const [a, b] = form.querySelectorAll('input');
    const [value, states] = [bound(rx(groupOf(form)).value, 'a'), record(rx(a).isOn)];
    b.click();
    expect([value.value, states]).toEqual(['b', [true, false]]);
    form.reset();
    await tick();
    expect(value.value).toBe('');
  });

  test.each(['<select></select>', '<fieldset></fieldset>'])('a value waits for the options of %s', async (html) => {
    const chooser = mount(html);
    Observable.just('b').bindTo(rx(chooser).value).disposedBy(bag);
    Observable.just(['a', 'b', 'c']).bindTo(rx(chooser).options()).disposedBy(bag);
    await tick();
    expect(record(rx(chooser).value)).toEqual(['b']);
  });

  test('isOn, files, returnKey, validity, submit and a reset', async () => {
    const form = mount('<form><input required><input type=checkbox><input type=file></form>');
    const [field, box, picker] = form.children;
    const [text, isOn, files] = [bound(rx(field).text, 'a'), bound(rx(box).isOn, false), bound(rx(picker).files, [])];
    const [returns, submits] = [record(rx(field).returnKey), record(rx(form).submit)];
    const validities = record(rx(field).validity.map(({ valid }) => valid));
    const file = new view.File([''], 'one.txt');
    Object.defineProperty(picker, 'files', { value: [file] });
    send(picker, 'change');
    box.click();
    send(field, 'keydown', { key: 'Enter' });
    form.requestSubmit();
    expect([isOn.value, files.value, returns.length, submits[0].defaultPrevented]).toEqual([true, [file], 1, true]);
    form.reset();
    await tick();
    expect([text.value, isOn.value, validities]).toEqual(['', false, [true, false]]);
  });

  test.each(['<button></button>', '<form></form>', '<svg></svg>'])('the Binders and tap of %s', async (html) => {
    const element = mount(html);
    const [taps, clicks, batches] = [rx(element).tap, rx(element).on('click'), rx(element).mutations].map(record);
    send(element, 'click');
    rx(element).text.onNext('<b>');
    rx(element).id.onNext('it');
    rx(element).class('on').onNext(true);
    rx(element).style('marginTop').onNext('1px');
    rx(element).attribute('href').onNext('javascript:x');
    rx(element).isEnabled.onNext(false);
    rx(element).isHidden.onNext(true);
    await tick();
    expect(element.matches('#it.on[hidden]:not([href])')).toBe(true);
    expect(element.matches('[disabled], [aria-disabled=true]')).toBe(true);
    expect([element.textContent, element.style.marginTop]).toEqual(['<b>', '1px']);
    expect([taps, clicks, batches, takeReported()].map(({ length }) => length > 0)).toEqual([true, true, true, true]);
  });

  test.each(['<input>', '<select></select>'])('attached, isFocused, detached and disposeBag of %s', async (html) => {
    const field = mount(html);
    field.remove();
    const { disposeBag } = rx(field);
    const [arrivals, departures] = [record(rx(field).attached), record(rx(field).detached)];
    const isFocused = bound(rx(field).isFocused, true);
    await tick();
    document.body.append(field);
    await tick();
    expect([document.activeElement === field, arrivals.length]).toEqual([true, 1]);
    field.remove();
    await tick();
    expect([isFocused.value, departures.length, disposeBag.isDisposed]).toEqual([false, 1, true]);
  });

  test.each(['<details></details>', '<dialog></dialog>'])('isOpen of %s', async (html) => {
    const element = mount(html);
    const relay = bound(rx(element).isOpen, true);
    expect(element.open).toBe(true);
    element.removeAttribute('open');
    await tick();
    expect(relay.value).toBe(false);
  });

  test('controlProperty, observe and methodInvoked', () => {
    const element = mount('<p title=a></p>');
    const [titles, calls] = [record(rx(element).observe('title')), record(rx(element).methodInvoked('append'))];
    const relay = bound(rx(element).controlProperty('title', 'renamed'), 'b');
    element.title = 'c';
    send(element, 'renamed');
    element.append('x');
    expect([titles, calls, relay.value]).toEqual([['a', 'b', 'c'], [['x']], 'c']);
  });

  test('pan and longPress', () => {
    const element = mount('<p></p>');
    const scheduler = new TestScheduler();
    const [pans, presses] = [record(rx(element).pan), record(scheduler.run(() => rx(element).longPress))];
    send(element, 'pointerdown', { button: 0, clientX: 0, clientY: 0 });
    scheduler.advanceBy(500);
    for (const type of ['pointermove', 'pointerup']) send(element, type, { clientX: 50, clientY: 0 });
    expect([pans.map(({ state }) => state), presses]).toEqual([['began', 'ended'], [{ x: 0, y: 0 }]]);
  });

  test('location, isOnline, isVisible and currentTime', () => {
    const paths = record(rx(view).location.map(({ pathname }) => pathname));
    rx(document).location.onNext(new URL('/next', url));
    const audio = mount('<audio></audio>');
    bound(rx(audio).currentTime, 3);
    expect([paths, audio.currentTime]).toEqual([['/', '/next'], 3]);
    expect([rx(view).isOnline, rx(document).isVisible].map(record)).toEqual([[true], [true]]);
  });
});
