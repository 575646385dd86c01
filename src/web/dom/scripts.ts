import { report } from '../../kernel/hooks.js';
import { bare, classOf, isElement } from './kinds.js';

// Text that is bound into a page stays text: these refuse what the browser would run.

/** The attributes and properties that hold a URL. `protocol` can make a script of an address that was none. */
const ADDRESS =
  /^((\w+:)?href|src|(image)?srcset|(form)?action|poster|cite|ping|background|longdesc|codebase|manifest|protocol|baseVal)$/i;
/** These hold one only on an `<object>`, and on an SVG animation, which may be of `href`. */
const ADDRESS_ON_TAG = /^(object data|(set|animate) (to|from|by|values))$/i;
/** A handler need not have a property to tell it by, as `onfocusin` has not. So only plain words pass. */
const HANDLER = /^on(?!(ce|e|to|set|site)$|ly|line|board|going)[a-z]+$/i;

/** Whether `name` holds a URL on `target`, which may be any object. */
export function holdsAddress(target: object, name: string): boolean {
  if (!isElement(target)) return ADDRESS.test(name) && /^(Location|SVGAnimatedString)$/.test(classOf(target) ?? '');
  return ADDRESS.test(name) || ADDRESS_ON_TAG.test(`${bare(target).localName} ${name}`);
}

/** Whether `text` may be written to `name`. It reports a `javascript:` URL, spelled in any way that the parser reads so. */
export function vetAddress(target: object, name: string, text: string): boolean {
  const addresses = /^values$/i.test(name) ? text.split(';') : [name === 'protocol' ? `${text}:` : text];
  const isScript = (address: string): boolean => /^[\0- ]*javascript:/i.test(address.replace(/[\t\n\r]/g, ''));
  if (!addresses.some(isScript) || !holdsAddress(target, name)) return true;
  report(new TypeError(`rx: a javascript: URL was not written to '${name}'`));
  return false;
}

/** Whether the attribute `name` is an event handler, which it reports. */
export function refusesHandler(name: string): boolean {
  const isHandler = HANDLER.test(name);
  if (isHandler)
    report(new TypeError(`attribute: '${name}' was not written, since it would run as a script. Use on()`));
  return isHandler;
}
