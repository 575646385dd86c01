import { element, setText } from './dom.js';

const SCREEN_MARGIN = 8;

/** Text that floats below a row of the panel, or above it if there is too little room. */
export class Tooltip {
  readonly root: HTMLElement = element('div', { className: 'tooltip', role: 'tooltip', hidden: true });

  /** It is as near to `subject` as `row` allows, and touches the row, so that the pointer can move onto it to scroll. */
  show(text: string, subject: Element, row: Element): void {
    const { root } = this;
    const { left, right, width, top, bottom } = row.getBoundingClientRect();
    const below = innerHeight - bottom;
    setText(root, text);
    root.hidden = false;
    root.style.maxWidth = `${width}px`;
    root.style.maxHeight = `${Math.max(top, below) - SCREEN_MARGIN}px`;
    root.style.left = `${Math.max(Math.min(subject.getBoundingClientRect().left, right - root.offsetWidth), left)}px`;
    root.style.top = `${root.offsetHeight <= below ? bottom : top - root.offsetHeight}px`;
  }

  hide(): void {
    this.root.hidden = true;
  }
}
