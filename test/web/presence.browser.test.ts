import { rx } from 'elver/web';
import { expect, test } from 'vitest';
import { bag, mount, mountFrame, record, settle, watching } from './support.js';

/** A function that says how often `element` has been detached, and whether its bag is disposed. */
function follow(element) {
  const { detached, disposeBag } = rx(element);
  const departures = record(detached);
  bag.insert(disposeBag);
  return async () => {
    await settle();
    return [departures.length, disposeBag.isDisposed];
  };
}

const STILL_THERE = [0, false];
const GONE = [1, true];

const paragraph = () => Object.assign(document.createElement('p'), { textContent: 'Text' });
const shadowIn = (parent) => parent.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });

const PLACES = [
  ['the document', (top) => top.appendChild(document.createElement('div'))],
  ['a shadow root', shadowIn],
  ['nested shadow roots', (top) => shadowIn(shadowIn(top))],
  ['a frame', async (top) => (await mountFrame('<p></p>', top)).contentDocument.body],
];

for (const [place, makeParent] of PLACES) {
  test.each([
    ['itself', (element) => element.remove()],
    ['with an ancestor', (_, top) => top.remove()],
  ])(`an element in ${place} is removed %s`, async (_, remove) => {
    const top = mount('<div></div>');
    const element = (await makeParent(top)).appendChild(paragraph());
    const fate = follow(element);
    expect(await fate()).toEqual(STILL_THERE);
    remove(element, top);
    expect(await fate()).toEqual(GONE);
  });

  test(`an element that moves into ${place} stays, until it is removed from there`, async () => {
    const parent = await makeParent(mount('<div></div>'));
    const element = mount('<p>Text</p>');
    const fate = follow(element);
    element.remove();
    parent.append(element);
    expect(await fate()).toEqual(STILL_THERE);
    element.remove();
    expect(await fate()).toEqual(GONE);
  });

  test(`an element that has yet to arrive in ${place} waits`, async () => {
    const parent = await makeParent(mount('<div></div>'));
    const element = paragraph();
    const fate = follow(element);
    mount('<p></p>').remove();
    expect(await fate()).toEqual(STILL_THERE);
    parent.append(element);
    expect(await fate()).toEqual(STILL_THERE);
    element.remove();
    expect(await fate()).toEqual(GONE);
  });
}

test('an element that comes and goes within one script has left', async () => {
  const element = paragraph();
  const fate = follow(element);
  document.body.append(element);
  element.remove();
  expect(await fate()).toEqual(GONE);
});

test('an element that comes back has a new bag, and can leave again', async () => {
  const element = mount('<p></p>');
  const { parentNode } = element;
  const fate = follow(element);
  expect(rx(element).disposeBag).toBe(rx(element).disposeBag);
  element.remove();
  await settle();
  expect(rx(element).disposeBag.isDisposed).toBe(true);
  parentNode.append(element);
  const second = rx(element).disposeBag;
  second.clear();
  await settle();
  expect([second.isDisposed, second.size]).toEqual([false, 0]);
  element.remove();
  expect([await fate(), second.isDisposed]).toEqual([[2, true], true]);
});

test('a subscription to detached that is kept in the bag of its element still hears it', async () => {
  const element = mount('<p></p>');
  const { disposeBag } = rx(element);
  const heard = [];
  rx(element)
    .detached.subscribe(() => heard.push('detached'))
    .disposedBy(disposeBag);
  element.remove();
  await settle();
  expect([heard, watching()]).toEqual([['detached'], []]);
});

test('many bags share one observer, which goes with the last of them', async () => {
  const list = mount(`<ul>${'<li>'.repeat(100)}</ul>`);
  const bags = [...list.children].map((item) => rx(item).disposeBag);
  expect(watching().length).toBeLessThanOrEqual(2);
  list.replaceChildren();
  await settle();
  expect([bags.every((each) => each.isDisposed), watching()]).toEqual([true, []]);
});
