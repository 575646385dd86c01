import { Disposables } from '../../disposables/containers.js';
import type { PatientControl } from '../standing-write.js';
import { onceInPage } from './arrival.js';
import { hasFocus } from './focus.js';
import { bare } from './kinds.js';
import { listen } from './listen.js';
import { Notices } from './notices.js';
import { onDetached } from './presence.js';

const refusals = /* @__PURE__ */ new Notices<Element>();
/** The elements that were last told to take the focus, and did not. */
const unwilling = /* @__PURE__ */ new WeakSet<Element>();

export const focus: PatientControl<Element, boolean> = /* @__PURE__ */ onceInPage({
  read: hasFocus,
  write(element, isFocused) {
    const node = bare(element) as HTMLElement;
    unwilling.delete(element);
    if (isFocused !== hasFocus(element)) node[isFocused ? 'focus' : 'blur']();
    if (!isFocused || hasFocus(element) || !node.isConnected) return;
    // The same script may be about to show or enable it. If not, the model must hear that it has no focus.
    unwilling.add(element);
    Promise.resolve().then(() => {
      if (!unwilling.delete(element)) return;
      node.focus();
      refusals.post(element);
    });
  },
  watch: (element, changed) =>
    Disposables.create(
      listen(element, ['focus', 'blur'], changed),
      refusals.listen(element, changed),
      // Not every browser sends `blur` to an element that is removed.
      onDetached(element, changed),
    ),
});
