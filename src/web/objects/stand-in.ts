import { classOf } from '../dom/kinds.js';
import { awaitsUpgrade } from '../dom/upgrades.js';
import { closeLayer, openLayer, parentOf } from './layers.js';
import { findDescriptor } from './properties.js';

/** These pass their entries off as properties, and would take an accessor for a new value or lose track of it. */
const PLATFORM_MAPS = /^(CSSStyle(Declaration|Properties)|DOMStringMap|Storage)$/;
/** An object with nothing but accessors looks frozen once it is sealed. A writable property tells the two apart. */
const WITNESS = /* @__PURE__ */ Symbol('observed');

/** An accessor that stands in for one property of one object, and behaves like it. */
export class StandIn {
  /** What the object would have of its own by now, had it been left alone. */
  private own: PropertyDescriptor | undefined = undefined;
  private holder: object | undefined = undefined;

  constructor(
    private readonly target: object,
    private readonly key: PropertyKey,
    private readonly accessor: Required<Pick<PropertyDescriptor, 'get' | 'set'>>,
  ) {}

  /** Puts it in place, unless it is: other code may have deleted or redefined the property. Says why, if it cannot. */
  install(): string | undefined {
    const { target, key } = this;
    if (findDescriptor(target, key)?.get === this.accessor.get) return undefined;
    this.remove();
    this.own = Object.getOwnPropertyDescriptor(target, key);
    const { own, original } = this;
    const isInherited = !own && Boolean(original?.get ?? original?.set);
    const isVirtual =
      PLATFORM_MAPS.test(classOf(target) ?? '') || (!original && Reflect.get(target, key) !== undefined);
    if (isVirtual && !isInherited) return 'the object only pretends to have such a property';
    const holder = isInherited || (!own && awaitsUpgrade(target)) ? openLayer(target) : target;
    return holder && this.moveTo(holder) ? undefined : obstacleIn(target);
  }

  /** Puts the property back, unless other code has deleted or redefined it meanwhile. */
  remove(): void {
    const { target, key, own, holder } = this;
    if (!holder || Object.getOwnPropertyDescriptor(holder, key)?.get !== this.accessor.get) return;
    if (own && holder === target) Reflect.defineProperty(target, key, own);
    else Reflect.deleteProperty(holder, key);
    closeLayer(target);
  }

  read(receiver: object): unknown {
    const { original } = this;
    return original?.get ? original.get.call(receiver) : original?.value;
  }

  /** Assigns as the language would. Says whether that was to the object, and not to one that inherits from it. */
  write(receiver: object, value: unknown): boolean {
    const { target, key, original, own } = this;
    const isHeir = Object.prototype.isPrototypeOf.call(target, receiver);
    const created = { value, writable: true, enumerable: true, configurable: true };
    if (original?.set) original.set.call(receiver, value);
    else if ((original && !original.writable) || (own && Object.isFrozen(target))) {
      throw new TypeError(`Cannot assign to read-only property '${String(key)}'`);
    } else if (isHeir) Object.defineProperty(receiver, key, created);
    else if (own) own.value = value;
    else if (!Object.isExtensible(target)) {
      throw new TypeError(`Cannot add property '${String(key)}', since the object is not extensible`);
    } else {
      if (this.holder !== target) this.remove();
      this.own = created;
      this.moveTo(target);
    }
    return !isHeir;
  }

  private get original(): PropertyDescriptor | undefined {
    return this.own ?? findDescriptor(parentOf(this.target), this.key);
  }

  private moveTo(holder: object): boolean {
    const { target, key, own } = this;
    const enumerable = (holder === target ? own : this.original)?.enumerable ?? false;
    try {
      Object.defineProperty(holder, key, { ...this.accessor, configurable: true, enumerable });
    } catch {
      closeLayer(target);
      return false;
    }
    this.holder = holder;
    const isWritable = (each: PropertyKey): unknown => Object.getOwnPropertyDescriptor(target, each)?.writable;
    if (own?.writable && !Reflect.ownKeys(target).some(isWritable)) {
      Reflect.defineProperty(target, WITNESS, { writable: true, configurable: true });
    }
    return true;
  }
}

/** Removes what the stand-ins of `target` shared, once the last has gone. */
export function tidy(target: object): void {
  if (Object.hasOwn(target, WITNESS)) Reflect.deleteProperty(target, WITNESS);
}

export function obstacleIn(target: object): string {
  if (Object.isExtensible(target)) return 'the property is not configurable';
  return `the object ${Object.isFrozen(target) ? 'is frozen' : Object.isSealed(target) ? 'is sealed' : 'is not extensible'}`;
}
