/** A family of the members of `rx(base)`. Each getter and method of a subclass is one member. */
export abstract class Members<Base> {
  /** @internal The names of the members that a build step has taken out. */
  declare static readonly dropped?: readonly PropertyKey[];

  /** @internal */
  protected readonly base: Base;

  /** @internal */
  constructor(base: Base) {
    this.base = base;
  }
}
