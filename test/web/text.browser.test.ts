import { BehaviorRelay, PublishRelay } from 'elver';
import { ControlProperty, rx } from 'elver/web';
import { describe, expect, test, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { takeReported } from '../support/reported.js';
import {
  bag,
  eventually,
  focused,
  inputMethod,
  mount,
  mountFrame,
  record,
  settle,
  testWithCdp,
  watching,
} from './support.js';

function rewrite(field, transform) {
  rx(field).text.changed.map(transform).bindTo(rx(field).text).disposedBy(bag);
}

const upperCase = (text) => text.toUpperCase();
const selectionOf = (field) => [field.selectionStart, field.selectionEnd, field.selectionDirection];

describe.each(['<input value="a">', '<textarea>a</textarea>'])('%s', (html) => {
  test('gives its text, then each edit once, and no write', async () => {
    const field = focused(html);
    const texts = record(rx(field).text);
    const edits = record(rx(field).value.changed);
    await userEvent.keyboard('{End}bc');
    rx(field).text.onNext('written');
    field.blur();
    expect(field.value).toBe('written');
    expect(texts).toEqual(['a', 'ab', 'abc']);
    expect(edits).toEqual(['ab', 'abc']);
    expect(record(rx(field).text)).toEqual(['written']);
  });

  test('an equal write does nothing', () => {
    const field = mount(html);
    const setter = vi.spyOn(field, 'value', 'set');
    rx(field).text.onNext('a');
    expect(setter).not.toHaveBeenCalled();
  });
});

test('publishes the same text again after a script has cleared the field', async () => {
  const field = focused('<input>');
  const edits = record(rx(field).text.changed);
  await userEvent.keyboard('a');
  field.value = '';
  await userEvent.keyboard('a');
  expect(edits).toEqual(['a', 'a']);
});

describe('the caret', () => {
  test.each(['text', 'search', 'password', 'tel', 'url', 'email'])('stays in mid-word in type=%s', async (type) => {
    const field = focused(`<input type=${type} value="AAD@X.ORG">`);
    rewrite(field, upperCase);
    const inputs = record(rx(field).on('input'));
    await userEvent.keyboard('{Home}{ArrowRight}abc');
    expect([field.value, field.type, inputs.length]).toEqual(['AABCAD@X.ORG', type, 3]);
  });

  test('stays in a number field', async () => {
    const field = focused('<input type=number value="1234">');
    rewrite(field, (text) => text.replace('9', '0'));
    await userEvent.keyboard('{Home}{ArrowRight}997');
    expect(field.value).toBe('1007234');
  });

  test('stays in a full email field', async () => {
    const field = focused('<input type=email maxlength=4 value="ACD">');
    rewrite(field, upperCase);
    await userEvent.keyboard('{Home}{ArrowRight}b{Delete}');
    expect(field.value).toBe('ABD');
  });

  test('and the selection stay in an email field that is written to out of the blue', async () => {
    const field = focused('<input type=email value="abcdef">');
    await userEvent.keyboard('{Home}{ArrowRight}{Shift>}{ArrowRight}{ArrowRight}{/Shift}');
    rx(field).text.onNext('ABCDEF');
    await userEvent.keyboard('-');
    expect(field.value).toBe('A-DEF');
  });

  test.each([
    ['refused', '1234', (text) => text.replace(/\D/g, ''), '{Home}{ArrowRight}x9', '19234'],
    ['lengthened', 'STRAE', upperCase, '{End}{ArrowLeft}ßx', 'STRASSXE'],
    ['followed by a separator', '', (text) => text.replace(/^(\d\d)$/, '$1/'), '1229', '12/29'],
  ])('follows typing that is %s', async (_, value, transform, keys, expected) => {
    const field = focused(`<input value="${value}">`);
    rewrite(field, transform);
    await userEvent.keyboard(keys);
    expect(field.value).toBe(expected);
  });

  test('keeps a selection and its direction, within the new text', () => {
    const field = focused('<input value="hello world">');
    field.setSelectionRange(2, 7, 'backward');
    rx(field).text.onNext('HELLO WORLD, AGAIN');
    expect(selectionOf(field)).toEqual([2, 7, 'backward']);
    rx(field).text.onNext('bye');
    expect(selectionOf(field)).toEqual([2, 3, 'backward']);
  });

  test('of another field is left alone', async () => {
    const other = mount('<input type=email value="abc">');
    const field = focused('<input>');
    rx(other).text.onNext('ABC');
    await userEvent.keyboard('x');
    expect([other.value, field.value]).toEqual(['ABC', 'x']);
  });
});

describe('composition', () => {
  testWithCdp('is published as it goes, and the write waits for its end', async () => {
    const field = focused('<input>');
    const edits = record(rx(field).text.changed);
    rewrite(field, upperCase);
    await inputMethod.compose('k');
    await inputMethod.compose('ka');
    expect(field.value).toBe('ka');
    await inputMethod.commit('ka');
    field.blur();
    expect(field.value).toBe('KA');
    expect(edits).toEqual(['k', 'ka']);
  });

  testWithCdp('drops a write that later typing has made stale', async () => {
    const field = focused('<input>');
    const relay = new BehaviorRelay('');
    rx(field).text.bindTwoWay(relay).disposedBy(bag);
    await inputMethod.compose('か');
    relay.accept('stale');
    await inputMethod.compose('かん');
    await inputMethod.commit('缶');
    expect([field.value, relay.value]).toEqual(['缶', '缶']);
  });

  testWithCdp.each([
    ['the property', (text) => text],
    ['mapObserver', (text) => text.mapObserver(String)],
    ['a control built on it', (text) => new ControlProperty(text, text)],
  ])('holds back the very first write of a binding that only writes, to %s', async (_, targetOf) => {
    const field = focused('<input>');
    const writes = new PublishRelay();
    writes.bindTo(targetOf(rx(field).text)).disposedBy(bag);
    await inputMethod.compose('か');
    writes.accept('first');
    writes.accept('second');
    expect(field.value).toBe('か');
    await inputMethod.commit('か');
    expect(field.value).toBe('second');
  });

  testWithCdp('forgets a write that an equal one has replaced, or whose binding is disposed', async () => {
    const field = focused('<input>');
    const writes = new PublishRelay();
    const binding = writes.bindTo(rx(field).text);
    await inputMethod.compose('か');
    writes.accept('replaced');
    writes.accept('か');
    await inputMethod.commit('か');
    await inputMethod.compose('き');
    writes.accept('disposed');
    binding.dispose();
    await inputMethod.commit('き');
    expect(field.value).toBe('かき');
  });

  testWithCdp('ends when the field is removed', async () => {
    const field = focused('<input>');
    const relay = new BehaviorRelay('');
    rx(field).text.bindTwoWay(relay).disposedBy(bag);
    await inputMethod.compose('か');
    field.remove();
    relay.accept('later');
    expect(field.value).toBe('later');
  });

  testWithCdp('is confirmed by an Enter that is not returnKey', async () => {
    const field = focused('<input>');
    const returns = record(rx(field).returnKey);
    const presses = record(rx(field).on('keydown'));
    await inputMethod.compose('か');
    await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 13 });
    await inputMethod.commit('か');
    // Safari's order.
    await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    expect([presses.length, returns.length]).toEqual([2, 0]);
  });

  test('whose last input event follows its end, as in Firefox, does not publish the write', () => {
    const field = mount('<input>');
    const edits = record(rx(field).text.changed);
    rewrite(field, upperCase);
    field.dispatchEvent(new CompositionEvent('compositionstart'));
    field.value = 'é';
    field.dispatchEvent(new InputEvent('input', { inputType: 'insertCompositionText', isComposing: true }));
    expect(field.value).toBe('é');
    field.dispatchEvent(new CompositionEvent('compositionend'));
    field.dispatchEvent(new InputEvent('input', { inputType: 'insertCompositionText' }));
    expect([field.value, edits]).toEqual(['É', ['é']]);
  });
});

test('returnKey is Enter and no other key', async () => {
  const returns = record(rx(focused('<input>')).returnKey);
  await userEvent.keyboard('a{Enter}b{Escape}');
  expect(returns).toEqual([undefined]);
});

test('sees a paste', async () => {
  focused('<input value="copied">').select();
  await userEvent.copy();
  const edits = record(rx(focused('<input>')).text.changed);
  await userEvent.paste();
  expect(edits).toEqual(['copied']);
});

test.each([[['input', 'change']], [['change']]])(
  'sees an autofill that sends %s, as every subscriber does',
  (types) => {
    const field = mount('<input>');
    rewrite(field, (text) => text);
    const edits = record(rx(field).text.changed);
    field.value = 'filled';
    for (const type of types) field.dispatchEvent(new Event(type, { bubbles: true }));
    expect(edits).toEqual(['filled']);
  },
);

describe('a form reset', () => {
  test('is seen, by button or by script, in the fields that it changes', async () => {
    const form = mount('<form id=f><input value=a><input value=b><button type=reset>Reset</button></form>');
    const outside = mount('<input form=f value=c>');
    const [changed, untouched, associated] = [form[0], form[1], outside].map((field) => record(rx(field).text));
    await userEvent.type(form[0], '{End}x');
    await userEvent.click(form[2]);
    await eventually(() => changed).toEqual(['a', 'ax', 'a']);
    rx(outside).text.onNext('written');
    form.reset();
    await eventually(() => associated).toEqual(['c', 'c']);
    expect(untouched).toEqual(['b']);
  });

  test('is not published if it is cancelled, or written over at once', async () => {
    const form = mount('<form><input value=a></form>');
    const relay = new BehaviorRelay('b');
    rx(form[0]).text.bindTwoWay(relay).disposedBy(bag);
    const values = record(relay);
    form.onreset = () => false;
    form.reset();
    await settle();
    form.onreset = null;
    form.reset();
    relay.accept('c');
    await settle();
    expect([values, form[0].value]).toEqual([['b', 'c'], 'c']);
  });

  test.each([
    ['the document', (host) => host],
    ['a shadow root', (host) => host.attachShadow({ mode: 'closed' })],
  ])('is seen by a field that was bound before it was put in %s', async (_, rootOf) => {
    const field = mount('<template><input value=default></template>').content.cloneNode(true).firstChild;
    const relay = new BehaviorRelay('bound');
    rx(field).text.bindTwoWay(relay).disposedBy(bag);
    const form = rootOf(mount('<div></div>')).appendChild(document.createElement('form'));
    form.append(field);
    await settle();
    form.reset();
    await eventually(() => relay.value).toBe('default');
  });

  test('costs one listener for all fields, and no timer after disposal', () => {
    const form = mount(`<form>${'<input>'.repeat(20)}</form>`);
    for (const field of form) record(rx(field).text);
    expect(watching().filter((type) => type === 'reset')).toHaveLength(1);
    form.reset();
  });
});

describe('number', () => {
  test.each(['number', 'text'])('in type=%s is null while empty or invalid, and keeps what is typed', async (type) => {
    const field = focused(`<input type=${type}>`);
    const relay = new BehaviorRelay(null);
    const numbers = record(rx(field).number);
    rx(field).number.bindTwoWay(relay).disposedBy(bag);
    relay.bindTo(rx(field).number).disposedBy(bag);
    await userEvent.keyboard('-1.50e1');
    expect([field.value, relay.value]).toEqual(['-1.50e1', -15]);
    expect([...numbers.slice(0, 3), ...numbers.slice(-2)]).toEqual([null, null, -1, null, -15]);
    relay.accept(0);
    expect(field.value).toBe('0');
    relay.accept(Number.NaN);
    expect(field.value).toBe('');
  });

  test.each([' ', '0x10', '12px', 'Infinity', '1e999'])("is null for '%s'", (text) => {
    expect(record(rx(mount(`<input value="${text}">`)).number)).toEqual([null]);
  });

  test('follows a slider', async () => {
    const numbers = record(rx(focused('<input type=range value=5>')).number);
    await userEvent.keyboard('{ArrowRight}');
    expect(numbers).toEqual([5, 6]);
  });
});

describe('date', () => {
  test.each([
    ['date', '2024-02-29', new Date('2024-02-29T00:00Z')],
    ['time', '13:45', new Date('1970-01-01T13:45Z')],
    ['datetime-local', '2024-02-29T13:45', new Date(2024, 1, 29, 13, 45)],
    ['text', '2024-02-29', new Date('2024-02-29T00:00Z')],
  ])('reads and writes type=%s', (type, text, date) => {
    const field = mount(`<input type=${type}>`);
    expect(record(rx(field).date)).toEqual([null]);
    rx(field).date.onNext(date);
    expect([field.value, record(rx(field).date)]).toEqual([text, [date]]);
    rx(field).date.onNext(new Date(Number.NaN));
    expect(field.value).toBe('');
  });

  test.each(['2023-02-30', 'room 1'])("is null for '%s'", (text) => {
    expect(record(rx(mount(`<input value="${text}">`)).date)).toEqual([null]);
  });

  test('is null while a part is missing, and the other parts stay', async () => {
    const field = focused('<input type=date>');
    const relay = new BehaviorRelay(new Date('2024-05-05'));
    rx(field).date.bindTwoWay(relay).disposedBy(bag);
    relay.bindTo(rx(field).date).disposedBy(bag);
    await userEvent.keyboard('{Backspace}');
    expect(relay.value).toBe(null);
    await userEvent.keyboard('05');
    expect(relay.value).toEqual(new Date('2024-05-05'));
  });
});

test.each(['number', 'date'])('%s names a value of the wrong type, and keeps the text', (member) => {
  const field = mount('<input value="kept">');
  new BehaviorRelay('text').bindTo(rx(field)[member]);
  expect(takeReported()).toMatchObject([{ message: expect.stringContaining(`${member}: the value must be`) }]);
  expect(field.value).toBe('kept');
});

test('bindTwoWay starts from the relay, and echoes in neither direction', async () => {
  const field = focused('<input value="markup">');
  const relay = new BehaviorRelay('a');
  const values = record(relay);
  rx(field).text.bindTwoWay(relay).disposedBy(bag);
  await userEvent.keyboard('{End}b');
  relay.accept('c');
  field.blur();
  expect([values, field.value]).toEqual([['a', 'ab', 'c'], 'c']);
});

test('bindTwoWay lets a model refuse an edit, again and again', async () => {
  const field = focused('<input>');
  const relay = new BehaviorRelay('');
  rx(field).text.bindTwoWay(relay).disposedBy(bag);
  relay.subscribe((text) => text.length > 2 && relay.accept(text.slice(0, 2))).disposedBy(bag);
  await userEvent.keyboard('abccc');
  expect([field.value, relay.value]).toEqual(['ab', 'ab']);
});

test('works on a field of another frame', async () => {
  const field = (await mountFrame('<form><input></form>')).contentDocument.querySelector('input');
  const relay = new BehaviorRelay('a');
  rx(field).text.bindTwoWay(relay).disposedBy(bag);
  field.focus();
  field.ownerDocument.execCommand('insertText', false, 'b');
  expect(relay.value).toBe('ab');
  field.form.reset();
  await eventually(() => relay.value).toBe('');
});
