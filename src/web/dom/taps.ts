import type { Outlet } from '../../kernel/outlet.js';
import type { Resource } from '../../kernel/sink.js';
import { Feed } from '../feeds.js';
import { bare } from './kinds.js';

/** The clicks on an element that is not disabled. A page may have thousands, so a subscription is one object. */
export class Taps extends Feed<void> {
  constructor(private readonly element: Element) {
    super();
  }

  protected start(out: Outlet<void>): void {
    out.hold(new TapListener(bare(this.element), out));
  }
}

class TapListener implements Resource {
  constructor(
    private readonly element: Element,
    private readonly out: Outlet<void>,
  ) {
    element.addEventListener('click', this);
  }

  handleEvent(): void {
    if (this.element.getAttribute('aria-disabled') !== 'true') this.out.next();
  }

  dispose(): void {
    this.element.removeEventListener('click', this);
  }
}
