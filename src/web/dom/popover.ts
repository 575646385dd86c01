import { Disposables } from '../../disposables/containers.js';
import type { PatientControl } from '../standing-write.js';
import { onceInPage } from './arrival.js';
import { bare } from './kinds.js';
import { listen } from './listen.js';
import { Notices } from './notices.js';
import { onDetached } from './presence.js';

const refusals = /* @__PURE__ */ new Notices<Element>();

export const popover: PatientControl<Element, boolean> = /* @__PURE__ */ onceInPage({
  read: isShowing,
  write(element, isOpen) {
    const node = bare(element) as HTMLElement;
    if (!node.isConnected || isShowing(element) === Boolean(isOpen)) return;
    if (!node.hasAttribute('popover')) throw new TypeError('isPopoverOpen: the element has no popover attribute');
    if (isOpen) node.showPopover();
    else node.hidePopover();
    // A `beforetoggle` listener may have refused.
    if (isShowing(element) !== Boolean(isOpen)) Promise.resolve().then(() => refusals.post(element));
  },
  watch: (element, changed) =>
    Disposables.create(
      listen(element, ['toggle'], changed),
      refusals.listen(element, changed),
      // Removal closes it with no event.
      onDetached(element, changed),
    ),
});

function isShowing(element: Element): boolean {
  return bare(element).matches(':popover-open');
}
