/** The last of `count` places whose value is at most `limit`, or 0 if there is none. The values must not descend. */
export function lastAtMost(count: number, valueAt: (place: number) => number, limit: number): number {
  let first = 0;
  for (let last = count - 1; first < last; ) {
    const middle = (first + last + 1) >>> 1;
    if (valueAt(middle) <= limit) first = middle;
    else last = middle - 1;
  }
  return first;
}
