import { TestScheduler } from 'elver/testing';
import { rx } from 'elver/web';
import { expect, test } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { bag, eventually, mount, record, testWithCdp } from './support.js';

const box = (left) =>
  mount(`<div style="position: fixed; top: 0; left: ${left}px; width: 100px; height: 100px"></div>`);

function touch(type, element, offset = 0) {
  const { x, y } = element.getBoundingClientRect();
  const touchPoints = type === 'touchStart' || type === 'touchMove' ? [{ x: x + 10, y: y + 10 + offset }] : [];
  return cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
}

test('pan follows a drag beyond the element', async () => {
  const [from, to] = [box(0), box(200)];
  const pans = record(rx(from).pan);
  await userEvent.dragAndDrop(from, to, { steps: 4 });
  expect(pans.map(({ state }) => state).join(' ')).toMatch(/^began( changed)+ ended$/);
  const { location, translation, velocity } = pans.at(-1);
  expect(location.x).toBeCloseTo(250, -1);
  expect(translation.x).toBeCloseTo(200, -1);
  expect(translation.y).toBeCloseTo(0, -1);
  expect(velocity.x).toBeGreaterThanOrEqual(0);
});

test('a click is a tap on the child under it, and no pan', async () => {
  const outer = mount('<div><button>Go</button></div>');
  const [pans, taps] = [record(rx(outer).pan), record(rx(outer.firstChild).tap)];
  await userEvent.click(outer.firstChild);
  expect([pans.length, taps.length]).toEqual([0, 1]);
});

test('pan measures velocity over the last moments only', () => {
  const element = box(0);
  const pans = record(rx(element).pan);
  for (const [type, timeStamp, clientX] of [
    ['pointerdown', 0, 0],
    ['pointermove', 500, 10],
    ['pointermove', 550, 60],
    ['pointerup', 900, 60],
  ]) {
    element.dispatchEvent(
      Object.defineProperty(new PointerEvent(type, { clientX }), 'timeStamp', { value: timeStamp }),
    );
  }
  expect(pans.map(({ velocity }) => velocity.x)).toEqual([0, 1000, 0]);
});

test('pan claims touch until its last subscriber leaves', () => {
  const element = box(0);
  const first = rx(element).pan.subscribe();
  record(rx(element).pan);
  first.dispose();
  expect(element.style.touchAction).toBe('none');
  bag.clear();
  expect(element.style.touchAction).toBe('');
});

testWithCdp('pan follows a finger, until the system cancels it', async () => {
  const element = box(0);
  const pans = record(rx(element).pan);
  await touch('touchStart', element);
  await touch('touchMove', element, 50);
  await eventually(() => pans).toHaveLength(1);
  await touch('touchCancel', element);
  await eventually(() => pans.map(({ state }) => state)).toEqual(['began', 'cancelled']);
  expect(pans[1].translation).toEqual(pans[0].translation);
});

test('longPress needs half a second of a still main button', async () => {
  const [element, other] = [box(0), box(200)];
  const scheduler = new TestScheduler();
  const presses = record(scheduler.run(() => rx(element).longPress));
  const after = async (type, ms, act) => {
    const passing = rx(document)
      .on(type)
      .subscribe((event) => event.buttons > 0 && scheduler.advanceBy(ms));
    await act();
    passing.dispose();
    scheduler.advanceBy(1000);
    return presses.length;
  };
  expect(await after('mousedown', 499, () => userEvent.click(element))).toBe(0);
  expect(await after('mousemove', 500, () => userEvent.dragAndDrop(element, other))).toBe(0);
  expect(await after('mousedown', 500, () => userEvent.click(element, { button: 'middle' }))).toBe(0);
  expect(await after('mousedown', 500, () => userEvent.click(element))).toBe(1);
  expect(presses[0].x).toBeCloseTo(50, -1);
});

test('disposal in mid-press leaves no listener or timer', async () => {
  const element = box(0);
  const gestures = [record(rx(element).pan), record(rx(element).longPress)];
  element.dispatchEvent(new PointerEvent('pointerdown'));
  bag.clear();
  element.dispatchEvent(new PointerEvent('pointermove', { clientX: 50 }));
  expect(gestures).toEqual([[], []]);
});
