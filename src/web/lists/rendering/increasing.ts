/** Flags the members of one longest increasing subsequence of `values`. Negative values take no part. */
export function longestIncreasing(values: readonly number[]): Uint8Array {
  // `tails[n]` is where the run of length n + 1 that ends lowest ends. `previous` links each run backwards.
  const tails = new Int32Array(values.length);
  const previous = new Int32Array(values.length);
  let longest = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value < 0) continue;
    let low = longest > 0 && values[tails[longest - 1]] < value ? longest : 0;
    for (let high = longest; low < high; ) {
      const middle = (low + high) >>> 1;
      if (values[tails[middle]] < value) low = middle + 1;
      else high = middle;
    }
    previous[index] = low > 0 ? tails[low - 1] : -1;
    tails[low] = index;
    if (low === longest) longest++;
  }
  const members = new Uint8Array(values.length);
  for (let index = longest > 0 ? tails[longest - 1] : -1; index >= 0; index = previous[index]) members[index] = 1;
  return members;
}
