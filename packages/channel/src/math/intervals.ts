/** The i from 0 to length − 2 for which `ascending[i]` ≤ `value` < `ascending[i + 1]`; past an end, the nearest. */
export function intervalOf(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** Whether there are values, all finite, and each above the one before. */
export function isAscending(values: readonly number[]): boolean {
  return values.length > 0 && values.every((value, i) => Number.isFinite(value) && (i === 0 || value > values[i - 1]));
}
