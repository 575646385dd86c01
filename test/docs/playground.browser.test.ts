import { afterEach, beforeEach, expect, test } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { toScenario } from '../../playground/engine/example.js';
import { mountPlayground } from '../../playground/playground.js';

const example = async (name, code) => ({
  name,
  group: 'Examples',
  summary: `About \`${name}\``,
  ...(await toScenario(code)),
});
const examples = [
  await example('map', 'const numbers = Observable.interval(100).take(3);\nnumbers.map((n) => n * 10);'),
  await example('value', "const reply = Single.just('ok').delay(200);\nconsole.log(await reply.value());"),
];
const START = ['0 at 100 ms', '10 at 200 ms', '20 at 300 ms', 'completed at 300 ms'];

let playground: ReturnType<typeof mountPlayground>;

const eventually = (read) => expect.poll(read, { timeout: 40_000 });
const rowOf = (label) => () =>
  [...document.querySelectorAll(`[role=list][aria-label="${label}"] > *`)].map(({ title }) => title);
const output = rowOf('output');
const textOf = (selector) => () => document.querySelector(selector).textContent;
const slider = (name) => page.getByRole('slider', { name });

async function write(code) {
  await page.getByRole('textbox', { name: 'Pipeline' }).fill(code);
}

async function press(name, keys) {
  slider(name).element().focus();
  await userEvent.keyboard(keys);
}

/** Where the first row has `time`, in the coordinates of the page around the test's frame. */
function pointAt(time) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const track = document.querySelector('.track').getBoundingClientRect();
  return { x: frame.left + scale * (track.left + (track.width * time) / 800), y: frame.top + scale * (track.top + 12) };
}

const mouse = (type, time) =>
  cdp().send('Input.dispatchMouseEvent', { type, button: 'left', buttons: 1, clickCount: 1, ...pointAt(time) });

beforeEach(async () => {
  history.replaceState(null, '', '#map');
  playground = mountPlayground(document.body, examples);
  await eventually(output).toEqual(START);
});

afterEach(() => playground.dispose());

test('the output follows a marble while it is being dragged, and not after', async () => {
  await mouse('mousePressed', 100);
  await mouse('mouseMoved', 250);
  await eventually(output).toEqual(['10 at 200 ms', '0 at 250 ms', '20 at 300 ms', 'completed at 300 ms']);
  await mouse('mouseMoved', 500);
  await mouse('mouseReleased', 500);
  await mouse('mouseMoved', 510);
  await eventually(output).toEqual(['10 at 200 ms', '20 at 300 ms', '0 at 500 ms', 'completed at 500 ms']);
});

test('a finger drags a marble', async () => {
  const touch = (type, ...times) => cdp().send('Input.dispatchTouchEvent', { type, touchPoints: times.map(pointAt) });
  await touch('touchStart', 300);
  await touch('touchMove', 450);
  await touch('touchMove', 600);
  await touch('touchEnd');
  await eventually(output).toEqual(['0 at 100 ms', '10 at 200 ms', '20 at 600 ms', 'completed at 600 ms']);
});

test('keys move a marble within the axis, and an ending stays behind the elements', async () => {
  await press('numbers: 0', '{ArrowRight}{ArrowRight}{ArrowLeft}');
  await press('numbers: 1', '{Home}{ArrowLeft}');
  await press('numbers: 2', '{Shift>}{ArrowRight}{/Shift}');
  await press('numbers: completed', '{Home}');
  await eventually(output).toEqual(['10 at 0 ms', '0 at 110 ms', '20 at 400 ms', 'completed at 400 ms']);
  await expect.element(slider('numbers: 0')).toHaveAttribute('aria-valuenow', '110');
});

test('marbles can be added, changed and removed, and Reset brings the example back', async () => {
  await press('numbers: 0', '{Delete}');
  await expect.element(slider('numbers: 1')).toHaveFocus();
  await page.getByRole('button', { name: 'Add a marble to numbers' }).click();
  await page.getByRole('textbox', { name: 'Value' }).fill('7');
  await page.getByLabelText('Ending of numbers').selectOptions('fails');
  await eventually(output).toEqual(['10 at 200 ms', '20 at 300 ms', '70 at 400 ms', 'error: failed at 400 ms']);
  await page.getByRole('button', { name: 'Reset' }).click();
  await eventually(output).toEqual(START);
});

test('the pipeline may use types, imports, the extras and timers', async () => {
  await write(`import { pairwise as pairs } from 'elver/extras';
const late = Observable.create<number>((observer) => void setTimeout(() => observer.onNext(9), 50));
numbers.concat(late).pipe(skipLast(0), pairs());`);
  await eventually(output).toEqual(['[0, 1] at 200 ms', '[1, 2] at 300 ms', '[2, 9] at 350 ms']);
  expect(textOf('.status')()).toBe('Still open at 800 ms.');
});

test('a longer duration shows later events, and a shorter one cannot hide an input', async () => {
  await write('numbers.takeLast(1).delay(1000)');
  await page.getByLabelText('Duration').fill('2000');
  await userEvent.tab();
  await eventually(output).toEqual(['2 at 1300 ms', 'completed at 1300 ms']);
  await page.getByLabelText('Duration').fill('-5');
  await userEvent.tab();
  await expect.element(page.getByLabelText('Duration')).toHaveValue(300);
});

test('a sequence that is emitted gets a row of its own', async () => {
  await write('numbers.groupBy((n) => n % 2)');
  await eventually(rowOf('#1')).toEqual(['0 at 100 ms', '2 at 300 ms', 'completed at 300 ms']);
});

test('the menu and the address choose the example, and an input keeps its trait', async () => {
  await page.getByRole('combobox', { name: 'Example' }).selectOptions('value');
  expect(location.hash).toBe('#value');
  await press('reply: ok', '{ArrowLeft}');
  await eventually(rowOf('printed')).toEqual(['ok at 190 ms']);
  location.hash = '#no-such-example';
  await eventually(output).toEqual(START);
});

test.each([
  ['// One\nnumbers.map((n) => n +)', /^SyntaxError on line 2: /],
  ['// One\n// Two\nnumbers.nope()', /^TypeError on line 3: numbers.nope is not a function/],
  ['numbers.take(-1)', /take.*count/],
  ["numbers.subscribe(() => { throw new Error('boom') })", /^Unhandled Error on line 1: boom$/],
  ["Promise.reject(new Error('stray')); numbers", /^Uncaught Error on line 1: stray$/],
  ["import { rx } from 'elver/web'; rx", /cannot import 'elver\/web'/],
])('%j is explained, until it is put right', async (code, message) => {
  await write(code);
  await eventually(textOf('[role=alert]')).toMatch(message);
  await write('numbers');
  await eventually(textOf('[role=alert]')).toBe('');
});

test('an error event is a marble, with its message below', async () => {
  await write('numbers.map((n) => n.a.b)');
  await eventually(textOf('.status')).toMatch(/^Failed at 100 ms\. TypeError on line 1: /);
});

test.each(['while (true) {}', 'numbers.map(() => { for (;;); })', 'for (;;) await null;'])(
  'the page works on during %j, and afterwards',
  async (code) => {
    await write(code);
    await press('numbers: 2', '{End}');
    await eventually(textOf('[role=alert]')).toMatch(/endless loop/);
    await write('numbers.takeLast(1)');
    await eventually(output).toEqual(['2 at 800 ms', 'completed at 800 ms']);
  },
);

test('an endless sequence is cut short', async () => {
  await write('Observable.repeatElement(1)');
  await eventually(textOf('.status')).toBe('Stopped after 200 events.');
});

test('a huge element is clipped', async () => {
  await write('Observable.range(0, 10_000).toArray()');
  await eventually(() => output()[0]).toMatch(/^\[0, 1, .{1990,2000}… at 0 ms$/);
});

test('elements and printed lines stay text', async () => {
  await write("console.log('<img src=x>'); Observable.just('<img src=x>')");
  await eventually(output).toEqual(['<img src=x> at 0 ms', 'completed at 0 ms']);
  expect(textOf('.log')()).toContain('<img src=x>');
  expect(document.querySelector('.playground img[src=x]')).toBeNull();
});
