import '@shoelace-style/shoelace/dist/components/input/input.js';
import { BehaviorRelay, Observable } from 'elver';
import { rx } from 'elver/web';
import { html, LitElement } from 'lit';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { takeReported } from '../support/reported.js';
import { bag, bound, eventually, focused, make, mount, mountFrame, record, settle } from './support.js';

// A write does what it says on any element, and observing one changes nothing.

test.each([
  '<svg id=it></svg>',
  '<svg><rect id=it width=5 height=5 display=inline /></svg>',
  '<style>#it { display: block }</style><svg id=it></svg>',
  '<math id=it><mi>x</mi></math>',
  '<p id=it style="display: flex;">x</p>',
  '<style>#it { display: grid }</style><p id=it>x</p>',
])('isHidden hides %s, and leaves no trace', async (markup) => {
  const element = mount(`<div>${markup}</div>`).querySelector('#it');
  const before = [getComputedStyle(element).display, element.getAttribute('display'), element.style.cssText];
  rx(element).isHidden.onNext(true);
  await null;
  expect(getComputedStyle(element).display).toBe('none');
  rx(element).isHidden.onNext(false);
  expect([getComputedStyle(element).display, element.getAttribute('display'), element.style.cssText]).toEqual(before);
});

test('what is written before an upgrade holds after it, and can be undone', async () => {
  const element = mount('<late-button>Go</late-button>');
  const [isEnabled, taps, labels] = [new BehaviorRelay(false), record(rx(element).tap), []];
  isEnabled.bindTo(rx(element).isEnabled).disposedBy(bag);
  rx(element).label.onNext('early');
  class LateButton extends HTMLElement {
    disabled = this.hasAttribute('disabled');
    set label(label) {
      labels.push(label);
    }
  }
  customElements.define('late-button', LateButton);
  await null;
  expect([element.disabled, labels]).toEqual([true, ['early']]);
  isEnabled.accept(true);
  element.click();
  expect([element.disabled, element.getAttributeNames(), taps.length]).toEqual([false, [], 1]);
});

test('size follows an inline element as its text, its font and its room change', async () => {
  const block = mount('<p style="width: 300px"><span hidden>one</span></p>');
  const span = block.firstChild;
  const sizes = record(rx(span).size);
  const changes = [() => (span.hidden = false), () => span.append(' two'), () => (block.style.fontSize = '30px')];
  for (const change of [...changes, () => block.animate({ width: '1px' }, { fill: 'forwards' })]) {
    await settle();
    const { length } = sizes;
    change();
    await eventually(() => sizes.slice(length)).toEqual([{ width: span.offsetWidth, height: span.offsetHeight }]);
  }
});

test('pan with a mouse selects no text', async () => {
  const [text, end] = mount('<div><p>Some words to drag over</p><p>and some more of them</p></div>').children;
  const pans = record(rx(text).pan);
  await userEvent.dragAndDrop(text, end, { steps: 4, sourcePosition: { x: 10, y: 8 } });
  expect([pans.at(-1).state, String(getSelection())]).toEqual(['ended', '']);
  bag.clear();
  expect(text.style.cssText).toBe('');
});

test('attribute gives a prefix its namespace', () => {
  const use = mount('<svg><use/></svg>').firstChild;
  rx(use).attribute('xlink:href').onNext('#icon');
  expect(use.href.baseVal).toBe('#icon');
  rx(use).attribute('xlink:href').onNext(null);
  expect(use.attributes).toHaveLength(0);
});

test.each([
  ['webkitLineClamp', 2, '-webkit-line-clamp: 2;'],
  ['WebkitLineClamp', 2, '-webkit-line-clamp: 2;'],
  ['cssFloat', 'left', 'float: left;'],
  ['color', 'red !important', 'color: red !important;'],
])('style(%s) given %s', (name, value, expected) => {
  const element = mount('<p></p>');
  rx(element).style(name).onNext(value);
  expect(element.style.cssText).toBe(expected);
});

test('the fields of a form hide nothing, whatever their names', () => {
  const names = 'style disabled action classList nodeType localName getAttribute addEventListener isConnected';
  const form = mount(`<form>${names.replace(/\w+/g, '<input name=$&>')}</form>`);
  const taps = record(rx(form).tap);
  form.click();
  rx(form).style('color').onNext('red');
  rx(form).class('on').onNext(true);
  rx(form).action.onNext('/send');
  rx(form).isEnabled.onNext(false);
  rx(form).isHidden.onNext(true);
  const written = Object.fromEntries([...form.attributes].map(({ name, value }) => [name, value]));
  expect(written).toEqual({ style: 'color: red;', class: 'on', action: '/send', 'aria-disabled': 'true', hidden: '' });
  expect(taps).toHaveLength(1);
});

test.each([
  ['navigates', (frame) => (frame.srcdoc = 'Next')],
  ['goes to another origin', (frame) => (frame.contentWindow.location = 'data:text/html,Next')],
  ['is moved', (frame) => frame.parentNode.append(frame)],
])('when the frame of an element %s, its bag is disposed', async (_, leave) => {
  const frame = await mountFrame('<input>');
  const field = frame.contentDocument.querySelector('input');
  const { disposeBag } = rx(field);
  const departures = record(rx(field).detached);
  record(rx(field).text);
  leave(frame);
  await eventually(() => [disposeBag.isDisposed, departures.length]).toEqual([true, 1]);
  await settle();
});

test('attached fires at each arrival, and not for a move', async () => {
  const [home, element] = [mount('<div></div>'), make('<p></p>')];
  const moves = record(Observable.merge(...['attached', 'detached'].map((name) => rx(element)[name].map(() => name))));
  for (const step of ['append', 'prepend', 'removeChild', 'append']) {
    home[step](element);
    await null;
  }
  expect([moves, record(rx(element).attached)]).toEqual([['attached', 'detached', 'attached'], []]);
});

describe('a script', () => {
  const SPELLINGS = [
    'javascript:x',
    'JaVaScRiPt:x',
    ' \x01javascript:x',
    'java\tscr\nipt\r:x',
    new URL('javascript:x'),
  ];

  test.each([
    ['<a id=it></a>', (it) => it.href],
    ['<a id=it></a>', (it) => it.attribute('HREF')],
    ['<a id=it></a>', (it) => it.controlProperty('href', 'change')],
    ['<iframe id=it></iframe>', (it) => it.src],
    ['<form id=it></form>', (it) => it.action],
    ['<button id=it></button>', (it) => it.formAction],
    ['<button id=it></button>', (it) => it.attribute('formaction')],
    ['<object id=it></object>', (it) => it.data],
    ['<svg><a id=it /></svg>', (it) => it.attribute('xlink:href')],
    ['<svg><a id=it /></svg>', (_, element) => rx(element.href).baseVal],
    ['<svg><set id=it attributeName=href /></svg>', (it) => it.attribute('to')],
    ['<p id=it></p>', () => rx(location).href],
  ])('is reported, and not written as a URL to %s: %#', (markup, binderOf) => {
    const element = make(`<div>${markup}</div>`).querySelector('#it');
    const before = element.outerHTML;
    Observable.from(SPELLINGS).bindTo(binderOf(rx(element), element));
    expect(element.outerHTML).toBe(before);
    expect(takeReported()).toMatchObject(SPELLINGS.map(() => ({ message: expect.stringContaining('javascript:') })));
  });

  test('does not end the binding, and is only text elsewhere', () => {
    const [link, model] = [make('<a></a>'), { href: '' }];
    Observable.of('javascript:x', '/javascript:x').bindTo(rx(link).href);
    Observable.just('javascript: a guide').bindTo(rx(link).title, rx(link).attribute('data'), rx(model).href);
    expect(link.outerHTML).toBe('<a href="/javascript:x" title="javascript: a guide" data="javascript: a guide"></a>');
    expect([model.href, takeReported().length]).toEqual(['javascript: a guide', 1]);
  });

  test('is not written to any handler attribute', () => {
    const element = make('<p></p>');
    for (const name of ['onclick', 'ONCLICK', 'onfocusin', 'online', 'on-label'])
      rx(element).attribute(name).onNext('x');
    expect([element.getAttributeNames(), takeReported().length]).toEqual([['online', 'on-label'], 3]);
  });
});

describe('observe', () => {
  class Counter extends LitElement {
    static properties = { n: {} };
    constructor() {
      super();
      this.n = 1;
    }
    render() {
      return html`${this.n}`;
    }
  }

  test("lets Lit's development build render", async () => {
    let values;
    class Watched extends Counter {
      connectedCallback() {
        super.connectedCallback();
        values = record(rx(this).observe('n'));
      }
    }
    customElements.define('watched-counter', Watched);
    const element = mount('<watched-counter></watched-counter>');
    await element.updateComplete;
    element.n = 2;
    await element.updateComplete;
    bag.clear();
    expect([Watched.enableWarning, element.shadowRoot.textContent, values]).toEqual([
      expect.any(Function),
      '2',
      [1, 2],
    ]);
    expect(Object.getPrototypeOf(element)).toBe(Watched.prototype);
  });

  test('goes on hearing through an upgrade', async () => {
    const element = mount('<late-counter></late-counter>');
    const values = record(rx(element).observe('n'));
    customElements.define('late-counter', class extends Counter {});
    await element.updateComplete;
    element.n = 2;
    expect(values).toEqual([undefined, 1, 2]);
  });

  test.each(['style', 'dataset'])('refuses an entry of %s, and leaves it working', (map) => {
    const element = mount('<p style="color: red" data-color=red></p>');
    rx(element).observe(`${map}.color`).subscribe();
    expect(takeReported()).toMatchObject([{ message: expect.stringContaining("cannot watch 'color'") }]);
    expect(element[map].color).toBe('red');
    element[map].color = 'blue';
    expect(element.outerHTML).toContain('blue');
  });
});

describe('controlProperty', () => {
  test('binds a Shoelace input through typing, writes and a reset', async () => {
    const form = mount('<form><sl-input value=default></sl-input></form>');
    const field = form.firstChild;
    await field.updateComplete;
    const relay = bound(rx(field).controlProperty('value', ['sl-input', 'sl-change']), 'a');
    const [values, commits] = [record(relay), record(rx(field).controlProperty('value', 'sl-change').changed)];
    field.focus();
    await userEvent.keyboard('{End}bc{Tab}');
    relay.accept('d');
    await field.updateComplete;
    expect(field.input.value).toBe('d');
    form.reset();
    await eventually(() => values).toEqual(['a', 'ab', 'abc', 'd', 'default']);
    expect(commits).toEqual(['abc', 'default']);
  });

  test('leaves the caret of editable content alone on an echo', async () => {
    const editor = focused('<p contenteditable>ad</p>');
    const text = rx(editor).controlProperty('textContent', 'input');
    text.changed.bindTo(text).disposedBy(bag);
    await userEvent.keyboard('{Home}{ArrowRight}bc');
    expect(editor.textContent).toBe('abcd');
  });

  test('names a bad argument', () => {
    expect(() => rx(make('<p></p>')).controlProperty('tagName', 'input')).toThrow('controlProperty: name must be');
    expect(() => rx(make('<p></p>')).controlProperty('title', [])).toThrow('controlProperty: events must be');
  });
});

test('reachedBottom with untilFull loads pages until the content scrolls, once it is shown', async () => {
  const scroller = mount('<div hidden style="height: 100px; overflow: auto"></div>');
  const plain = record(rx(scroller).reachedBottom());
  rx(scroller)
    .reachedBottom(0, { untilFull: true })
    .subscribe(() => scroller.append(make('<div style="height: 40px"></div>')))
    .disposedBy(bag);
  await settle();
  expect(scroller.children).toHaveLength(0);
  scroller.hidden = false;
  await eventually(() => scroller.children.length).toBe(3);
  await settle();
  expect([scroller.children.length, plain]).toEqual([3, []]);
  scroller.style.height = '170px';
  await eventually(() => scroller.children.length).toBe(5);
});
