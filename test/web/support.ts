import { BehaviorRelay, DisposeBag } from 'elver';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { cdp, server } from 'vitest/browser';

/** Disposed after each test. */
export let bag: DisposeBag;

/** A test that needs the Chrome DevTools Protocol: for an input method, touch, or an emulated device. */
export const testWithCdp = test.runIf(server.browser === 'chromium');

const open = new Set<{ owner: object; type?: string; listener?: unknown }>();

/** The listeners and observers that Elver has in place. */
export function watching() {
  return [...open].map(({ owner, type }) => type ?? owner.constructor.name);
}

/** Lets go of every element that this bookkeeping refers to. */
export function forgetWatching() {
  open.clear();
  vi.clearAllMocks();
}

function track(prototype, start, stop, identify) {
  const [started, stopped] = [prototype[start], prototype[stop]];
  vi.spyOn(prototype, start).mockImplementation(function (...args) {
    if (/\/src\/web\//.test(new Error().stack)) open.add({ owner: this, ...identify(...args) });
    return started.apply(this, args);
  });
  vi.spyOn(prototype, stop).mockImplementation(function (...args) {
    const wanted = Object.entries({ owner: this, ...identify(...args) });
    for (const entry of open) if (wanted.every(([key, value]) => entry[key] === value)) open.delete(entry);
    return stopped.apply(this, args);
  });
}

beforeEach(() => {
  bag = new DisposeBag();
  open.clear();
  track(EventTarget.prototype, 'addEventListener', 'removeEventListener', (type, listener, options) => ({
    type,
    listener,
    capture: options === true || options?.capture === true,
  }));
  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    track(prototype, 'observe', 'disconnect', () => ({}));
  }
});

// Every test also checks that nothing outlives disposal.
afterEach(() => {
  bag.dispose();
  vi.restoreAllMocks();
  expect(watching(), 'listeners and observers left').toEqual([]);
});

/** Puts `html` in the page until the test ends, and returns its first element. */
export function mount(html, parent = document.body) {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  parent.append(holder);
  onTestFinished(() => holder.remove());
  return holder.firstElementChild;
}

/** A frame of the same origin, once it shows `html`. */
export async function mountFrame(html, parent = document.body) {
  const frame = mount('<iframe></iframe>', parent);
  frame.srcdoc = `<body>${html}`;
  const isParsed = ({ readyState, body }) => readyState !== 'loading' && body?.firstElementChild;
  await expect.poll(() => isParsed(frame.contentDocument), PATIENCE).toBeTruthy();
  return frame;
}

/** The elements of `source`, in an array that grows. */
export function record(source) {
  const elements = [];
  source.subscribe((element) => elements.push(element)).disposedBy(bag);
  return elements;
}

/** A relay that starts from `value`, and is bound both ways to `property`. */
export function bound(property, value) {
  const relay = new BehaviorRelay(value);
  property.bindTwoWay(relay).disposedBy(bag);
  return relay;
}

/** Like `mount`, and gives the element the focus. */
export function focused(html) {
  const field = mount(html);
  field.focus();
  return field;
}

/** An element that is in no page. */
export function make(html) {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  return holder.removeChild(holder.firstElementChild);
}

const PATIENCE = { timeout: 10_000, interval: 10 };

export const eventually = (read) => expect.poll(read, PATIENCE);

const nextFrame = () => new Promise(requestAnimationFrame);

/** Lets observers, timers of no length and the events of one frame have their say. */
export async function settle() {
  await nextFrame();
  await nextFrame();
  await new Promise((resolve) => setTimeout(resolve));
}

export const inputMethod = {
  compose: (text) =>
    cdp().send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
  commit: (text) => cdp().send('Input.insertText', { text }),
};
