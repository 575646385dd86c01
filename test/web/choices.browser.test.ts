import { BehaviorRelay } from 'elver';
import { rx } from 'elver/web';
import { describe, expect, test } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { bag, bound, eventually, forgetWatching, mount, record, settle, testWithCdp } from './support.js';

const OPTIONS = '<option>a<option>b<option>c';
const RADIOS = ['a', 'b', 'c'].map((value) => `<input type=radio name=letter value=${value}>`).join('');

test('isOn follows a checkbox through clicks, keys, writes and a reset', async () => {
  const form = mount('<form><input type=checkbox></form>');
  const states = record(rx(form[0]).isOn);
  await userEvent.click(form[0]);
  rx(form[0]).isOn.onNext(false);
  await userEvent.keyboard(' ');
  form.reset();
  await eventually(() => states).toEqual([false, true, true, false]);
});

test('isOn of a radio button tells when another is clicked or written', async () => {
  const form = mount(`<form>${RADIOS}</form>`);
  const [a, b, c] = [...form].map((radio) => record(rx(radio).isOn));
  await userEvent.click(form[0]);
  await userEvent.click(form[1]);
  rx(form[2]).isOn.onNext(true);
  expect([a, b, c]).toEqual([[false, true, false], [false, true, false], [false]]);
});

test('files gives what is chosen, and can be cleared', async () => {
  const input = mount('<input type=file multiple>');
  const relay = bound(rx(input).files, []);
  await userEvent.upload(input, [new File(['1'], 'one.txt'), new File(['2'], 'two.txt')]);
  expect(relay.value.map((file) => file.name)).toEqual(['one.txt', 'two.txt']);
  relay.accept(relay.value.slice(1));
  expect([...input.files].map((file) => file.name)).toEqual(['two.txt']);
  relay.accept([]);
  expect(input.files).toHaveLength(0);
});

describe('select', () => {
  test('value and selectedIndex follow the keyboard, and take writes', async () => {
    const select = mount(`<select>${OPTIONS}</select>`);
    const [values, indices] = [record(rx(select).value), record(rx(select).selectedIndex)];
    select.focus();
    await userEvent.keyboard('{ArrowDown}');
    rx(select).value.onNext('c');
    expect(select.selectedIndex).toBe(2);
    rx(select).selectedIndex.onNext(-1);
    expect(select.value).toBe('');
    expect(values).toEqual(['a', 'b']);
    expect(indices).toEqual([0, 1]);
  });

  test('selectedValues binds a multiple choice', async () => {
    const select = mount(`<select multiple>${OPTIONS}</select>`);
    const relay = bound(rx(select).selectedValues, ['c', 'a']);
    const values = record(relay);
    expect([...select.selectedOptions].map((option) => option.value)).toEqual(['a', 'c']);
    await userEvent.selectOptions(select, ['a', 'b']);
    expect(values).toEqual([
      ['c', 'a'],
      ['a', 'b'],
    ]);
  });

  test('a value waits for its option, and the model is not overwritten meanwhile', async () => {
    const select = mount('<select></select>');
    const values = record(bound(rx(select).value, 'b'));
    select.innerHTML = '<option>a';
    await settle();
    select.innerHTML = OPTIONS;
    await settle();
    expect([select.value, values]).toEqual(['b', ['b']]);
  });

  test('a value stops waiting once the user has chosen', async () => {
    const select = mount('<select><option>a</select>');
    const relay = bound(rx(select).value, 'b');
    await userEvent.selectOptions(select, 'a');
    select.add(new Option('b'));
    await settle();
    expect([select.value, relay.value]).toEqual(['a', 'a']);
  });

  test('value tells when the chosen option is taken away', async () => {
    const select = mount(`<select>${OPTIONS}</select>`);
    const relay = bound(rx(select).value, 'b');
    select.options[1].remove();
    await eventually(() => relay.value).toBe('a');
  });
});

describe.each([
  ['a fieldset', (form) => form.querySelector('fieldset')],
  ['role=radiogroup', (form) => form.querySelector('div')],
  ['a RadioNodeList', (form) => form.elements.letter],
  ['an array', (form) => [...form.querySelectorAll('[type=radio]')]],
])('a radio group as %s', (_, groupOf) => {
  test('follows clicks, arrow keys, writes and a reset, but no other field', async () => {
    const form = mount(`<form><fieldset><div role=radiogroup>${RADIOS}<input name=other></div></fieldset></form>`);
    const values = record(rx(groupOf(form)).value);
    const index = bound(rx(groupOf(form)).selectedIndex, -1);
    await userEvent.click(form.letter[0]);
    await userEvent.keyboard('{ArrowDown}');
    await userEvent.type(form.other, 'x');
    expect(index.value).toBe(1);
    index.accept(2);
    expect(form.letter.value).toBe('c');
    form.reset();
    await eventually(() => values).toEqual(['', 'a', 'b', '']);
    expect(index.value).toBe(-1);
  });
});

testWithCdp('a binding keeps no field alive, and a list of radio buttons is not lost while they live', async () => {
  const form = mount(`<form>${RADIOS}</form>`);
  const relay = new BehaviorRelay('a');
  relay.bindTo(rx([...form]).value).disposedBy(bag);
  const collected = ['input', 'select', 'p'].map((tag) => {
    const members = rx(document.createElement(tag));
    relay.bindTo(tag === 'select' ? members.value : members.text).disposedBy(bag);
    return record(members.deallocated);
  });
  forgetWatching();
  await eventually(async () => {
    await cdp().send('HeapProfiler.collectGarbage');
    return collected.map((events) => events.length);
  }).toEqual([1, 1, 1]);
  relay.accept('b');
  expect(form.letter.value).toBe('b');
});

test.each(['name=size', ''])(
  'options renders the radio buttons of <fieldset %s>, and keeps the choice',
  async (name) => {
    const group = mount(`<fieldset ${name}><legend>Size</legend></fieldset>`);
    const [value, sizes] = [bound(rx(group).value, 'm'), new BehaviorRelay(['s', 'm'])];
    sizes.bindTo(rx(group).options({ title: (size) => `<${size}>` })).disposedBy(bag);
    const checked = () => [...group.querySelectorAll(':checked')].map((radio) => radio.value);
    expect([group.textContent, checked()]).toEqual(['Size<s><m>', ['m']]);
    await userEvent.click(group.querySelector('label'));
    sizes.accept(['l', 'm', 's']);
    expect([value.value, checked()]).toEqual(['s', ['s']]);
    expect(group.elements[0].name).toMatch(name ? /^size$/ : /./);
    sizes.accept(['l']);
    expect(value.value).toBe('');
  },
);
