import { Binder } from 'elver';
import type { Verdict } from './verdict.js';

/** Shows each verdict in `element`, and marks the field that it describes, if any. */
export function hint(element: HTMLElement): Binder<Verdict> {
  return new Binder(element, (target, { state, message }: Verdict) => {
    target.textContent = message;
    target.dataset.state = state;
    document
      .querySelector(`[aria-describedby="${target.id}"]`)
      ?.setAttribute('aria-invalid', String(state === 'invalid'));
  });
}
