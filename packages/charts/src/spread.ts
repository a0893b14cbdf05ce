/** At most `most` of the indices below `count`, evenly spread, with the first and the last. */
export function spreadIndices(count: number, most: number): number[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, k) => (k === 0 ? 0 : Math.round((k * (count - 1)) / (length - 1))));
}
