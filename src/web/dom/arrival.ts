import { runReporting } from '../../kernel/hooks.js';
import type { Control } from '../control.js';
import { type PatientControl, StandingWrite } from '../standing-write.js';
import { bare } from './kinds.js';
import { onAttached } from './presence.js';

/**
 * Makes `control` write again when its element reaches the page, if it was not there: only in a page can an element
 * take the focus, scroll, or rise above the rest. `isDue` says which values are worth that.
 */
export function onceInPage<Target extends Element, T>(
  control: Control<Target, T>,
  isDue: (value: T, element: Target) => unknown = Boolean,
): PatientControl<Target, T> {
  const waiting = new WeakMap<Target, StandingWrite>();
  return {
    ...control,
    write(element, value) {
      waiting.get(element)?.dispose();
      control.write(element, value);
      if (bare(element).isConnected || !isDue(value, element)) return undefined;
      const write = new StandingWrite();
      const arrival = onAttached(element, () => {
        if (!bare(element).isConnected) return;
        write.dispose();
        runReporting(() => control.write(element, value));
      });
      write.stop = () => arrival.dispose();
      waiting.set(element, write);
      return write;
    },
  };
}
