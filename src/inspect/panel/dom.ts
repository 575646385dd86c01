/** Makes an element. Strings among its children are text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Leaves text that is right already alone, so that a selection in it survives. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** A part of the panel that shows a `T`. */
export interface View<T> {
  readonly root: Element;
  show(value: T): void;
}

/** A view of items, each of which keeps its own view, and so its focus and open state, for as long as its key lasts. */
export function keyedList<T>(
  keyOf: (item: T) => string,
  makeView: () => View<T>,
  whenEmpty: string,
): View<readonly T[]> {
  const list = element('div');
  const note = element('p', { className: 'note' }, whenEmpty);
  let views = new Map<string, View<T>>();
  return {
    root: element('div', {}, list, note),
    show(items) {
      const previous = views;
      views = new Map(items.map((item) => [keyOf(item), previous.get(keyOf(item)) ?? makeView()]));
      for (const [key, { root }] of previous) if (!views.has(key)) root.remove();
      for (const [index, view] of [...views.values()].entries()) {
        if (list.children[index] !== view.root) list.insertBefore(view.root, list.children[index] ?? null);
        view.show(items[index]);
      }
      note.hidden = items.length > 0;
    },
  };
}
