import type { Branch } from '../chain.js';
import type { Origin } from '../snapshot.js';
import { element, keyedList, setText, type View } from './dom.js';

/** Each line of code that has live subscriptions. Opened, it shows them, and the `debug` stages that feed them. */
export function treeView(): View<readonly Origin[]> {
  return keyedList(({ place }) => place, originView, 'None that was made since the inspector opened.');
}

export function leaksView(): View<readonly Origin[]> {
  return keyedList(({ place }) => place, leakView, 'None.');
}

function originView(): View<Origin> {
  const place = element('b');
  const caller = element('span', { className: 'grow note' });
  const count = element('span', { className: 'count' });
  const tree = element('div');
  const root = element('details', {}, element('summary', {}, place, caller, count), tree);
  let shown: string | undefined;
  return {
    root,
    show(origin) {
      if (shown === undefined) root.open = origin.count === 1 && origin.subscriptions[0].children.length > 0;
      showPlace(place, origin.place);
      setText(caller, origin.caller);
      setText(count, String(origin.count));
      const content = JSON.stringify(origin.subscriptions);
      if (content !== shown) tree.replaceChildren(...toList(origin.subscriptions));
      shown = content;
    },
  };
}

function leakView(): View<Origin> {
  const place = element('b');
  const reason = element('div');
  return {
    root: element('div', { className: 'leak' }, place, reason),
    show(origin) {
      showPlace(place, origin.place);
      setText(reason, origin.suspicion ?? '');
    },
  };
}

/** The file and its folder; the whole path is in the tooltip. */
function showPlace(target: HTMLElement, place: string): void {
  setText(
    target,
    place
      .replace(/^\w+:\/\/[^/]*\//, '')
      .split('/')
      .slice(-2)
      .join('/'),
  );
  target.title = place;
}

function toList(branches: readonly Branch[]): Element[] {
  const items = branches.map(({ text, children }) => element('li', {}, text, ...toList(children)));
  return items.length > 0 ? [element('ul', {}, ...items)] : [];
}
