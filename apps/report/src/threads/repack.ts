const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((item) => typeof item === "number");

// V8 chooses a list's form by where it is made, so this place makes no other kind.
function unboxed(values: readonly number[]): number[] {
  const list: number[] = [];
  for (const value of values) list.push(value);
  return list;
}

/**
 * Replaces each list of numbers within `data` by an equal one of plain doubles. Copying between threads boxes their
 * entries, which slows all the vector code that meets them.
 */
export function repack(data: unknown, seen = new Set<unknown>()): void {
  if (typeof data !== "object" || data === null || ArrayBuffer.isView(data) || seen.has(data)) return;
  seen.add(data);
  const fields = data as Record<string, unknown>;
  for (const [key, value] of Object.entries(fields)) {
    if (isNumbers(value)) fields[key] = unboxed(value);
    else repack(value, seen);
  }
}
