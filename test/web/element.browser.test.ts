import { BehaviorRelay, Binder } from 'elver';
import { ControlEvent, ControlProperty, rx, rxMembers } from 'elver/web';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { bag, eventually, mount, mountFrame, record, settle } from './support.js';

test('each kind of element has the members that suit it, in any frame', async () => {
  const html = '<p></p><input><select></select><progress></progress><textarea></textarea>';
  for (const holder of [mount(`<div>${html}</div>`), (await mountFrame(html)).contentDocument.body]) {
    const [paragraph, input, select, progress, textarea] = [...holder.children].map(rx);
    for (const member of [paragraph.text, progress.value, input.placeholder, paragraph.onclick]) {
      expect(member).toBeInstanceOf(Binder);
    }
    for (const member of [input.text, input.value, select.value, textarea.text, paragraph.isFocused]) {
      expect(member).toBeInstanceOf(ControlProperty);
    }
    expect(paragraph.tap).toBeInstanceOf(ControlEvent);
    expect([paragraph.tagName, paragraph.focus, input.validationMessage]).toEqual([undefined, undefined, undefined]);
  }
});

test('a custom element adds members, which win', async () => {
  class Stars extends HTMLElement {
    count = 0;
    [rxMembers] = {
      text: () =>
        new ControlProperty(
          rx(this)
            .tap.startWith(undefined)
            .map(() => this.count),
          rx(this).count,
        ),
    };
  }
  customElements.define('star-count', Stars);
  const stars = mount('<star-count onclick="this.count++">★</star-count>');
  const relay = new BehaviorRelay(3);
  rx(stars).text.bindTwoWay(relay).disposedBy(bag);
  await userEvent.click(stars);
  expect([relay.value, stars.textContent]).toEqual([4, '★']);
});

test('observe and methodInvoked work on the accessors and methods of an element', () => {
  const input = mount('<input>');
  const [values, calls] = [record(rx(input).observe('value')), record(rx(input).methodInvoked('setAttribute'))];
  input.value = 'a';
  input.setAttribute('name', 'b');
  bag.clear();
  expect([values, calls, input.value, input.name]).toEqual([['', 'a'], [['name', 'b']], 'a', 'b']);
  expect(Object.getOwnPropertyNames(input)).toEqual([]);
});

test('on passes its options to the listener', async () => {
  const outer = mount('<div><button>Go</button></div>');
  const order = [];
  rx(outer)
    .on('click')
    .subscribe(() => order.push('bubble'))
    .disposedBy(bag);
  rx(outer)
    .on('click', { capture: true })
    .subscribe(() => order.push('capture'))
    .disposedBy(bag);
  await userEvent.click(outer.firstChild);
  expect(order).toEqual(['capture', 'bubble']);
});

test.each(['<button>Go</button>', '<div role=button>Go</div>'])(
  'tap on %s is silent while it is disabled',
  async (html) => {
    const button = mount(html);
    const taps = record(rx(button).tap);
    rx(button).isEnabled.onNext(false);
    expect(button.matches(':disabled, [aria-disabled=true]')).toBe(true);
    await userEvent.click(button, { force: true });
    expect(taps).toEqual([]);
    rx(button).isEnabled.onNext(true);
    await userEvent.click(button);
    expect(taps).toEqual([undefined]);
  },
);

test('tap comes from the keyboard too', async () => {
  const button = mount('<button>Go</button>');
  const taps = record(rx(button).tap);
  button.focus();
  await userEvent.keyboard('{Enter} ');
  expect(taps).toHaveLength(2);
});

test('text is never HTML, and an equal write leaves the node alone', async () => {
  const label = mount('<p><b>old</b></p>');
  rx(label).text.onNext('<img src=x>');
  expect([label.children.length, label.textContent]).toEqual([0, '<img src=x>']);
  const batches = record(rx(label).mutations);
  rx(label).text.onNext('<img src=x>');
  await settle();
  expect(batches).toEqual([]);
  rx(label).text.onNext(0);
  expect(label.textContent).toBe('0');
  rx(label).text.onNext(null);
  await eventually(() => batches.flat().map(({ type }) => type)).toEqual(['characterData', 'childList']);
  expect(label.matches(':empty')).toBe(true);
});

test.each([
  ['title', 'a "b"', 'a "b"'],
  ['title', 0, '0'],
  ['title', null, null],
  ['inert', true, ''],
  ['inert', false, null],
  ['aria-expanded', false, 'false'],
  ['draggable', true, 'true'],
])('attribute(%s) given %s is %s', (name, value, expected) => {
  const element = mount(`<div ${name}=old></div>`);
  rx(element).attribute(name).onNext(value);
  expect(element.getAttribute(name)).toBe(expected);
});

test.each(['<p class=kept></p>', '<svg class=kept></svg>'])('class, style and isHidden write to %s', (html) => {
  const element = mount(html);
  const write = (isOn, value) => {
    rx(element).class('on').onNext(isOn);
    rx(element).isHidden.onNext(isOn);
    for (const name of ['fontSize', 'margin-top', '--myGap']) rx(element).style(name).onNext(value);
    return [element.classList.value, element.hasAttribute('hidden'), element.style.cssText];
  };
  expect(write(true, '2px')).toEqual(['kept on', true, 'font-size: 2px; margin-top: 2px; --myGap: 2px;']);
  expect(write(undefined, null)).toEqual(['kept', false, '']);
});

test('a bad argument is named at the call', () => {
  const element = rx(mount('<p></p>'));
  expect(() => element.class('two words')).toThrow("class: name must be one word, but is 'two words'");
  expect(() => element.attribute('')).toThrow('attribute: name must be');
  expect(() => element.style()).toThrow('style: name must be');
  expect(() => element.reachedBottom(Number.NaN)).toThrow('reachedBottom: offset must be');
  expect(() => rx(document.querySelector('#missing'))).toThrow('rx: base must be an object, but is null');
});

test.each([
  ['the document', (host) => host],
  ['a shadow root', (host) => host.attachShadow({ mode: 'open' })],
])('isFocused binds both ways in %s', async (_, rootOf) => {
  const root = rootOf(mount('<div></div>'));
  root.innerHTML = '<input><input>';
  const relay = new BehaviorRelay(true);
  const states = record(relay);
  rx(root.firstChild).isFocused.bindTwoWay(relay).disposedBy(bag);
  await userEvent.keyboard('a{Tab}b');
  relay.accept(true);
  relay.accept(false);
  await userEvent.keyboard('c');
  expect([root.firstChild.value, root.lastChild.value]).toEqual(['a', 'b']);
  expect(states).toEqual([true, false, true, false]);
});

test('size gives the border box at once, and then each change', async () => {
  const box = mount('<div style="width: 100px; height: 50px; padding: 5px"></div>');
  const sizes = record(rx(box).size);
  expect(sizes).toEqual([{ width: 110, height: 60 }]);
  await settle();
  box.style.padding = '0';
  await eventually(() => sizes.slice(1)).toEqual([{ width: 100, height: 50 }]);
});

describe('scrolling', () => {
  const SCROLLER = '<div style="height: 100px; overflow: auto"><div style="height: 1000px"></div><p>End</p></div>';

  async function scroll(element, top) {
    element.scrollTop = top;
    await settle();
  }

  test('isVisible tells when an element comes into view and leaves it', async () => {
    const scroller = mount(SCROLLER);
    const states = record(rx(scroller.lastChild).isVisible);
    await eventually(() => states).toEqual([false]);
    scroller.scrollTop = 2000;
    await eventually(() => states).toEqual([false, true]);
    scroller.scrollTop = 0;
    await eventually(() => states).toEqual([false, true, false]);
  });

  test('contentOffset binds both ways without an echo', async () => {
    const scroller = mount(SCROLLER);
    const relay = new BehaviorRelay({ x: 0, y: 40 });
    const offsets = record(relay.map(({ y }) => y));
    rx(scroller).contentOffset.bindTwoWay(relay).disposedBy(bag);
    expect(scroller.scrollTop).toBe(40);
    await settle();
    scroller.scrollTop = 70;
    await eventually(() => offsets).toEqual([40, 70]);
  });

  test('contentOffset of the root element follows the page', async () => {
    mount('<div style="height: 5000px"></div>');
    const offsets = record(rx(document.documentElement).contentOffset);
    window.scrollTo(0, 30);
    await eventually(() => offsets.at(-1)).toEqual({ x: 0, y: 30 });
  });

  test('reachedBottom fires once for each arrival, and again when the content has grown', async () => {
    const scroller = mount(SCROLLER);
    scroller.lastChild.remove();
    const arrivals = record(rx(scroller).reachedBottom(50));
    const counts = [];
    for (const [height, top] of [
      [1000, 800],
      [1000, 860],
      [1000, 900],
      [2000, 1900],
      [2000, 0],
      [2000, 1900],
    ]) {
      scroller.firstChild.style.height = `${height}px`;
      await scroll(scroller, top);
      counts.push(arrivals.length);
    }
    expect(counts).toEqual([0, 1, 1, 2, 2, 3]);
  });
});
