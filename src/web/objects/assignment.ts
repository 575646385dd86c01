import { hasMethod } from '../../kernel/values.js';
import { holdsAddress, vetAddress } from '../dom/scripts.js';
import { awaitsUpgrade, whenDefined } from '../dom/upgrades.js';
import { findDescriptor } from './properties.js';

type Assign = (target: object, value: unknown) => void;

/** The function that assigns to `key` on `base`, and refuses a script where a URL belongs. It does not hold `base`. */
export function assignerOf(base: object, key: string | symbol): Assign {
  const assign = awaitsUpgrade(base) ? earlyAssigner(base, key) : plainAssigner(key);
  return typeof key === 'string' && holdsAddress(base, key) ? vetting(key, assign) : assign;
}

function plainAssigner(key: PropertyKey): Assign {
  return (target, value) => {
    (target as Record<PropertyKey, unknown>)[key] = value;
  };
}

/** What is assigned to an element before its upgrade would hide the class's setter for good, so it is handed over. */
function earlyAssigner(element: Element, key: PropertyKey): Assign {
  const unhide = (target: object): boolean =>
    Boolean(Object.getOwnPropertyDescriptor(target, key)?.writable) &&
    Boolean(findDescriptor(Object.getPrototypeOf(target), key)?.set) &&
    Reflect.deleteProperty(target, key);
  const assign = plainAssigner(key);
  whenDefined(element, (target) => {
    const value = Reflect.get(target, key);
    if (unhide(target)) assign(target, value);
  });
  return (target, value) => {
    unhide(target);
    assign(target, value);
  };
}

function vetting(key: string, assign: Assign): Assign {
  return (target, value) => {
    // A component may take a value of any sort, even one that cannot be made a string.
    const isText = hasMethod(value, 'toString');
    if (!isText || vetAddress(target, key, String(value))) assign(target, value);
  };
}
