import { BehaviorRelay } from 'elver';
import { rx } from 'elver/web';
import { onTestFinished } from 'vitest';

/** Puts `html` on the page for the length of the test, and returns its first element. */
export function mount(html = '<ul></ul>') {
  const stage = document.body.appendChild(document.createElement('div'));
  stage.innerHTML = html;
  onTestFinished(() => stage.remove());
  return stage.firstElementChild;
}

export function template(html) {
  return Object.assign(document.createElement('template'), { innerHTML: html });
}

/** Disposes `subscription` when the test ends. */
export function kept(subscription) {
  onTestFinished(() => subscription.dispose());
  return subscription;
}

export function record(source) {
  const elements = [];
  kept(source.subscribe((element) => elements.push(element)));
  return elements;
}

/** Rows that show their item as text, and use it as their key. */
export const TEXT_ROWS = {
  key: (item) => item,
  template: () => document.createElement('li'),
  configure(cell, item) {
    cell.textContent = item;
  },
};

/** Sections such as `{ name: 'A', items: ['a1'] }`. */
export const TEXT_SECTIONS = {
  ...TEXT_ROWS,
  header: {
    key: (section) => section.name,
    template: () => document.createElement('h3'),
    configure(cell, section) {
      cell.textContent = section.title ?? section.name;
    },
  },
};

/** Binds a relay that holds `initial` to `observer`. */
export function bind(observer, initial) {
  const model = new BehaviorRelay(initial);
  kept(model.bindTo(observer));
  return model;
}

export function bindItems(container, initial, options = {}) {
  return bind(rx(container).items({ ...TEXT_ROWS, ...options }), initial);
}

export function texts(container) {
  return [...container.children].map((cell) => cell.textContent);
}

/** How many children that were already in `container` are put somewhere else by `action`. */
export function countMoves(container, action) {
  const before = new Set(container.children);
  const observer = new MutationObserver(() => {});
  observer.observe(container, { childList: true });
  action();
  const added = observer.takeRecords().flatMap((change) => [...change.addedNodes]);
  observer.disconnect();
  return added.filter((node) => before.has(node)).length;
}

export function range(length) {
  return Array.from({ length }, (_, index) => index);
}

export async function nextFrame() {
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
}
