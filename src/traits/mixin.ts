/** Copies the methods and accessors of `donors` to the instances of `target`, which declares them by an interface. */
export function mixIn(target: { prototype: object }, ...donors: { prototype: object }[]): void {
  for (const donor of donors) {
    const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(donor.prototype);
    Object.defineProperties(target.prototype, members);
  }
}
