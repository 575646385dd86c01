/** Something that is `width` wide, and would like its centre at `x`. */
export interface Wish {
  readonly x: number;
  readonly width: number;
}

/** The last of `wishes` that fit side by side in `room`. */
export function lastThatFit<T extends Wish>(wishes: readonly T[], room: number): T[] {
  let first = wishes.length;
  for (let taken = 0; first > 0 && taken + wishes[first - 1].width <= room; first--) taken += wishes[first - 1].width;
  return wishes.slice(first);
}

/** The centres that keep `wishes` in order, apart, and between `left` and `right`. They must fit there. */
export function spread(wishes: readonly Wish[], left: number, right: number): number[] {
  const centres: number[] = [];
  let edge = left;
  for (const { x, width } of wishes) {
    centres.push(Math.max(x, edge + width / 2));
    edge = centres[centres.length - 1] + width / 2;
  }
  edge = right;
  for (let index = wishes.length - 1; index >= 0; index--) {
    centres[index] = Math.min(centres[index], edge - wishes[index].width / 2);
    edge = centres[index] - wishes[index].width / 2;
  }
  return centres;
}
