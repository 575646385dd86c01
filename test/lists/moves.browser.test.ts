import { rx } from 'elver/web';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { bind, bindItems, countMoves, mount, record, template } from './support.js';

describe.each(['with', 'without'])('%s moveBefore, a row that moves keeps', (mode) => {
  function prepare(container) {
    if (mode === 'without') container.moveBefore = undefined;
    return container;
  }

  /** Three rows of `html`. `move` carries the first to the end, which is the only way to do it in one move. */
  function rowsOf(html, list = mount()) {
    const model = bindItems(prepare(list), [1, 2, 3], { template: template(`<li>${html}</li>`), configure() {} });
    const part = list.firstChild.firstChild;
    const move = () => {
      expect(countMoves(list, () => model.accept([2, 3, 1]))).toBe(1);
      expect(list.lastChild.firstChild).toBe(part);
    };
    return { part, move };
  }

  test.each(['<input>', '<textarea></textarea>', '<input type="email">'])('focus and typing in %s', async (html) => {
    const { part, move } = rowsOf(html);
    await userEvent.click(part);
    await userEvent.keyboard('abcd{ArrowLeft}{Shift>}{ArrowLeft}{ArrowLeft}{/Shift}');
    const events = ['blur', 'focus', 'change', 'focusout'].map((type) => record(rx(part).on(type)));
    move();
    expect(events.flat()).toEqual([]);
    await userEvent.keyboard('X');
    expect(part.value).toBe('aXd');
  });

  test('the caret of an editable element', async () => {
    const { part, move } = rowsOf('<div contenteditable></div>');
    await userEvent.click(part);
    await userEvent.keyboard('abc{ArrowLeft}');
    move();
    await userEvent.keyboard('X');
    expect(part.textContent).toBe('abXc');
  });

  test('selected text', () => {
    const { part, move } = rowsOf('some text');
    getSelection().setBaseAndExtent(part, 7, part, 2);
    move();
    expect([String(getSelection()), getSelection().anchorOffset]).toEqual(['me te', 7]);
  });

  test('focus in a shadow root', () => {
    const root = mount('<div></div>').attachShadow({ mode: 'open' });
    const { part, move } = rowsOf('<input value="abc">', root.appendChild(document.createElement('ul')));
    part.focus();
    part.setSelectionRange(1, 2, 'backward');
    move();
    expect(root.activeElement).toBe(part);
    expect([part.selectionStart, part.selectionEnd, part.selectionDirection]).toEqual([1, 2, 'backward']);
  });

  test('its place as the chosen option', () => {
    const select = prepare(mount('<select></select>'));
    const model = bind(rx(select).options(), ['a', 'b', 'c']);
    model.accept(['b', 'c', 'a']);
    expect(select.value).toBe('a');
    select.value = 'c';
    model.accept(['d', 'c', 'b', 'a']);
    expect(select.value).toBe('c');
  });
});
