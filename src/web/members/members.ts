/** A family of the members of `rx(base)`. Each getter and method of a subclass is one member. */
export abstract class Members<Base> {
  /** @internal */
  protected readonly base: Base;

  /** @internal */
  constructor(base: Base) {
    this.base = base;
  }
}
