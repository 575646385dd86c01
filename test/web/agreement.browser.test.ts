import { BehaviorRelay, Infallible, Observable, PublishRelay } from 'elver';
import { rx } from 'elver/web';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { bag, bound, eventually, focused, make, mount, record, settle, watching } from './support.js';

// The model and the screen agree.

const microtasks = () => new Promise((resolve) => setTimeout(resolve));
const radios = (name, values) => [...values].map((value) => `<input type=radio name=${name} value=${value}>`).join('');

test('after Back, the relays hold what the browser has put back in the fields', async () => {
  const address = (html) => URL.createObjectURL(new Blob([html], { type: 'text/html' }));
  const visits = [];
  globalThis.bindFrame = ({ forms: [form] }) => {
    const members = { text: 'a', number: 1, isOn: false, value: 'x' };
    const relays = Object.entries(members).map(([member, value], index) => bound(rx(form[index])[member], value));
    visits.push({ form, relays: [...relays, bound(rx(form.querySelector('fieldset')).value, 'p')] });
  };
  onTestFinished(() => delete globalThis.bindFrame);
  const frame = mount('<iframe></iframe>');
  const load = (go) =>
    new Promise((resolve) => {
      frame.onload = () => setTimeout(resolve);
      go();
    });
  const page = address(`<form><input><input type=number><input type=checkbox><select><option>x<option>y</select>
    <fieldset>${radios('r', 'pq')}</fieldset></form><script>parent.bindFrame(document)</script>`);
  await load(() => (frame.src = page));
  visits[0].form[0].focus();
  await userEvent.keyboard('{End}b{Tab}2{Tab} {Tab}{ArrowDown}{Tab}{ArrowDown}');
  await load(() => frame.contentWindow.location.assign(address('Away')));
  await load(() => frame.contentWindow.history.back());
  await eventually(() => visits[1].relays.map(({ value }) => value)).toEqual(['ab', 2, true, 'y', 'q']);
});

describe('a date is cut to the step', () => {
  const local = new Date(2025, 0, 2, 3, 4, 5, 678);
  const utc = new Date('2025-01-02T03:04:05.678Z');

  test.each([
    ['type=datetime-local', local, '2025-01-02T03:04'],
    ['type=datetime-local step=1', local, '2025-01-02T03:04:05'],
    ['type=datetime-local step=0.1', local, '2025-01-02T03:04:05.6'],
    ['type=datetime-local step=any', local, '2025-01-02T03:04:05.678'],
    ['type=datetime-local step=900 min=2025-01-01T00:10', local, '2025-01-02T02:55'],
    ['type=time', utc, '03:04'],
    ['type=time step=1800 value=00:15', utc, '02:45'],
    ['type=date step=7 min=2024-12-01', utc, '2024-12-29'],
    ['type=month step=3 min=2024-02', utc, '2024-11'],
    ['type=week', new Date('2024-12-31'), '2025-W01'],
  ])('of <input %s>', (attributes, date, text) => {
    const field = mount(`<input ${attributes}>`);
    rx(field).date.onNext(date);
    expect([field.value, field.validity.valid]).toEqual([text, true]);
  });

  test('as the browser would step down to it, and reads as it does', () => {
    const types = fc.constantFrom('date', 'month', 'week', 'time');
    const dates = fc.date({ min: new Date('0100-01-01'), max: new Date('+012000-01-01'), noInvalidDate: true });
    const check = (type, step, date) => {
      const [field, oracle] = [0, 1].map(() => make(`<input type=${type} step=${step}>`));
      oracle.valueAsDate = date;
      if (oracle.validity.stepMismatch) oracle.stepDown();
      rx(field).date.onNext(date);
      expect(record(rx(field).date.take(1))).toEqual([oracle.valueAsDate]);
    };
    fc.assert(fc.property(types, fc.integer({ min: 1, max: 90 }), dates, check), { seed: 1, numRuns: 300 });
  });
});

describe('a choice that is not there yet', () => {
  const OPTIONS = '<option>is<option>no<option>se';

  test.each([
    ['value', (select) => Observable.just('no').bindTo(rx(select).value)],
    ['selectedIndex', (select) => Infallible.just(1).bindTo(rx(select).selectedIndex)],
    ['mapObserver', (select) => Observable.just('NO').bindTo(rx(select).value.mapObserver((t) => t.toLowerCase()))],
  ])('waits beyond the end of its source, and no longer than it must: %s', async (_, bind) => {
    const select = mount('<select></select>');
    const binding = bind(select);
    await microtasks();
    select.innerHTML = OPTIONS;
    await microtasks();
    expect([select.value, binding.isDisposed, watching()]).toEqual(['no', true, []]);
  });

  test('is forgotten on disposal, and for a later write', async () => {
    const [first, second] = [mount('<select></select>'), mount('<select></select>')];
    Observable.just('no').bindTo(rx(first).value).dispose();
    Observable.just('no').bindTo(rx(second).value);
    rx(second).value.onNext('se');
    first.innerHTML = second.innerHTML = OPTIONS;
    await microtasks();
    expect([first.value, second.value]).toEqual(['is', 'se']);
  });

  test('is made again when the options are replaced, but does not undo a script', async () => {
    const select = mount(`<select>${OPTIONS}</select>`);
    const relay = bound(rx(select).value, 'no');
    select.innerHTML = OPTIONS;
    await microtasks();
    expect([select.value, relay.value]).toEqual(['no', 'no']);
    select.value = 'se';
    select.add(new Option('fi'));
    await microtasks();
    expect([select.value, relay.value]).toEqual(['se', 'se']);
  });

  test('waits for radio buttons too', async () => {
    const group = mount('<fieldset></fieldset>');
    Observable.just('b').bindTo(rx(group).value);
    await microtasks();
    group.innerHTML = radios('r', 'ab');
    await eventually(() => group.lastChild.checked).toBe(true);
  });
});

describe('the caret under a mask', () => {
  const digits = (text) => text.replace(/\D/g, '');
  const card = (text) => digits(text).replace(/(\d{4})(?=\d)/g, '$1 ');
  const thousands = (text) => digits(text).replace(/\B(?=(\d{3})+$)/g, ',');
  const phone = (text) => digits(text).replace(/^(\d{3})(\d{1,3})(\d*)$/, (_, a, b, c) => `(${a}) ${b}${c && `-${c}`}`);

  test.each([
    [card, '1111| 2222 3', '89', '1111 89|22 223'],
    [card, '1111 2|222 3', '{Backspace}9', '1111 9|222 3'],
    [(text) => card(digits(text).slice(0, 8)), '1111| 2222', '2', '1111 2|222'],
    [thousands, '12,3|45', '99', '1,239,9|45'],
    [thousands, '1,2|34', '{Backspace}', '1|34'],
    [phone, '12|3', '89', '(128) 9|3'],
    [(text) => text.replace(' ', '-').toUpperCase(), 'AB|CD', ' x', 'AB-X|CD'],
    [(text) => text.replace('-', ''), '12|.5', '-3', '123|.5'],
  ])('%#: stays behind what was typed', async (mask, before, keys, after) => {
    const field = focused(`<input value="${before.replace('|', '')}">`);
    field.setSelectionRange(before.indexOf('|'), before.indexOf('|'));
    rx(field).text.changed.map(mask).bindTo(rx(field).text).disposedBy(bag);
    await userEvent.keyboard(keys);
    expect(`${field.value.slice(0, field.selectionStart)}|${field.value.slice(field.selectionEnd)}`).toBe(after);
  });

  test.each([false, true])("stays when the page's own listener feeds the model (also read: %s)", async (isRead) => {
    const field = focused('<input>');
    const relay = new BehaviorRelay('AB');
    field.addEventListener('input', () => relay.accept(field.value.toUpperCase()));
    relay.bindTo(rx(field).text).disposedBy(bag);
    if (isRead) record(rx(field).text);
    field.setSelectionRange(1, 1);
    await userEvent.keyboard('xy');
    expect(field.value).toBe('AXYB');
  });
});

describe('what is half typed', () => {
  test.each([
    ['date', 'date', null, '12'],
    ['date', 'text', '', '12'],
    ['number', 'number', null, '1e'],
    ['text', 'number', null, 'x'],
  ])('in type=%s is cleared when %s is given %o', async (type, member, empty, keys) => {
    const field = focused(`<input type=${type}>`);
    const relay = bound(rx(field)[member], empty);
    await userEvent.keyboard(keys);
    expect(field.validity.badInput || field.value !== '').toBe(true);
    relay.accept(empty);
    expect([field.value, field.validity.valid]).toEqual(['', true]);
  });

  test('is not cleared by its own echo, even a late one', async () => {
    const field = focused('<input type=number>');
    const store = new PublishRelay();
    store.bindTo(rx(field).number).disposedBy(bag);
    rx(field)
      .number.changed.subscribe((number) => queueMicrotask(() => store.accept(number)))
      .disposedBy(bag);
    await userEvent.keyboard('-5');
    expect(field.value).toBe('-5');
  });
});

describe('a write before the element is in the page', () => {
  test.each([
    ['isFocused', '<input>', true, (element) => element.matches(':focus')],
    ['isOpen', '<dialog></dialog>', true, (element) => element.matches(':modal')],
    ['isPopoverOpen', '<div popover></div>', true, (element) => element.matches(':popover-open')],
    [
      'contentOffset',
      '<div style="height: 50px; overflow: auto"><p style="height: 500px"></div>',
      { x: 0, y: 30 },
      (element) => element.scrollTop === 30,
    ],
  ])('to %s takes effect when it arrives', async (member, html, value, hasEffect) => {
    const element = make(html);
    const values = record(bound(rx(element)[member], value));
    await microtasks();
    mount('<div></div>').attachShadow({ mode: 'open' }).append(element);
    await eventually(() => hasEffect(element)).toBe(true);
    await settle();
    expect(values).toEqual([value]);
  });

  test('holds for a source that has ended, but not once it is taken back or disposed', async () => {
    const [ended, takenBack, disposed] = [make('<input>'), make('<input>'), make('<input>')];
    Observable.just(true).bindTo(rx(ended).isFocused);
    Observable.of(true, false).bindTo(rx(takenBack).isFocused);
    Observable.just(true).bindTo(rx(disposed).isFocused).dispose();
    mount('<div></div>').append(ended, takenBack, disposed);
    await microtasks();
    expect(document.activeElement).toBe(ended);
  });
});

test('isFocused gives the same script time to show the element, and otherwise tells that it has no focus', async () => {
  const [shown, disabled] = [mount('<input hidden>'), mount('<input disabled>')];
  const relays = [shown, disabled].map((field) => bound(rx(field).isFocused, true));
  shown.hidden = false;
  await eventually(() => relays.map(({ value }) => value)).toEqual([true, false]);
  shown.remove();
  await eventually(() => relays[0].value).toBe(false);
});

test.each(['disabled', 'hidden', 'inert'])('isFocused hears that the element has become %s', async (attribute) => {
  const field = mount('<input>');
  const relay = bound(rx(field).isFocused, true);
  field.toggleAttribute(attribute);
  await eventually(() => relay.value).toBe(false);
});

describe('radio groups', () => {
  test.each(['name=size', ''])(
    'options of <fieldset %s>, bound again, keeps the choice and the focus',
    async (name) => {
      const group = mount(`<fieldset ${name}></fieldset>`);
      const first = new BehaviorRelay(['s', 'm']).bindTo(rx(group).options());
      const radio = group.elements[1];
      await userEvent.click(radio);
      first.dispose();
      new BehaviorRelay(['xs', 's', 'm']).bindTo(rx(group).options()).disposedBy(bag);
      expect([group.querySelector(':checked'), document.activeElement]).toEqual([radio, radio]);
      expect(new Set([...group.elements].map((each) => each.name)).size).toBe(1);
    },
  );

  test('one inside another is a group of its own', async () => {
    const outer = mount(`<fieldset><fieldset>${radios('inner', 'xy')}</fieldset>${radios('outer', 'ab')}</fieldset>`);
    const [letter, nested] = [bound(rx(outer).value, 'a'), bound(rx(outer.firstChild).value, 'x')];
    const indexes = record(rx(outer).selectedIndex);
    await userEvent.click(outer.elements[2]);
    letter.accept('b');
    const checked = [...outer.querySelectorAll(':checked')].map(({ value }) => value);
    expect([checked, letter.value, nested.value, indexes]).toEqual([['y', 'b'], 'b', 'y', [0]]);
  });

  test('options does not take the name of a group inside', () => {
    const outer = mount(`<fieldset><legend><span role=radiogroup>${radios('inner', 'x')}</span></legend></fieldset>`);
    new BehaviorRelay(['a']).bindTo(rx(outer).options()).disposedBy(bag);
    expect(outer.querySelector('[value=a]').name).not.toBe('inner');
  });

  test('a write to the group reaches its buttons, and one to a button reaches the group', () => {
    const group = mount(`<fieldset>${radios('r', 'ab')}</fieldset>`);
    const [value, isFirst] = [bound(rx(group).value, 'a'), bound(rx(group.firstChild).isOn, true)];
    value.accept('b');
    expect(isFirst.value).toBe(false);
    isFirst.accept(true);
    expect(value.value).toBe('a');
  });
});

test.each([
  ['email', 'ab@c.de', 'XY', (text) => text.toLowerCase(), 'axyb@c.de'],
  ['number', '12', '99', (text) => text.replace('9', '0'), '1002'],
])('type=%s that is rewritten in mid-text sends one change on blur', async (type, value, keys, rewrite, expected) => {
  const field = focused(`<input type=${type} value=${value}>`);
  rx(field).text.changed.map(rewrite).bindTo(rx(field).text).disposedBy(bag);
  const changes = record(rx(field).on('change'));
  await userEvent.keyboard(`{Home}{ArrowRight}${keys}`);
  field.blur();
  expect([field.value, changes.length]).toEqual([expected, 1]);
});

test('a text that the field does not take whole is still no edit', () => {
  const field = mount('<input>');
  const edits = record(rx(field).text.changed);
  for (const text of ['one', 'two\nlines', null, undefined]) {
    rx(field).text.onNext(text);
    field.dispatchEvent(new Event('change'));
  }
  expect([edits, field.value]).toEqual([[], '']);
});

test('validity follows edits, writes, constraints, custom messages and a reset', async () => {
  const form = mount('<form><input required></form>');
  const [field] = form;
  const faults = record(rx(field).validity.map((state) => Object.keys(state).find((flag) => state[flag])));
  await userEvent.type(field, 'ab');
  field.pattern = '\\d+';
  await microtasks();
  rx(field).text.onNext('1');
  field.setCustomValidity('Taken');
  expect(record(rx(field).validity)).toMatchObject([{ valid: false, message: 'Taken' }]);
  field.setCustomValidity('');
  form.reset();
  const expected = ['valueMissing', 'valid', 'patternMismatch', 'valid', 'customError', 'valid', 'valueMissing'];
  await eventually(() => faults).toEqual(expected);
});

test('validity tells of half a date', async () => {
  const states = record(rx(focused('<input type=date>')).validity);
  await userEvent.keyboard('12');
  expect(states.map(({ badInput }) => badInput)).toEqual([false, true]);
});

test('isPopoverOpen hears Escape and removal, and does not echo', async () => {
  const popover = mount('<div popover>Hello</div>');
  const relay = bound(rx(popover).isPopoverOpen, true);
  const states = record(relay);
  await userEvent.keyboard('{Escape}');
  await eventually(() => states).toEqual([true, false]);
  relay.accept(true);
  await settle();
  popover.remove();
  await eventually(() => states).toEqual([true, false, true, false]);
});
