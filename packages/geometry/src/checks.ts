/** An argument that a function cannot take, or work past a stated limit. The message names the cause. */
export class ArgumentError extends RangeError {
  override name = "ArgumentError";
}

function check(holds: boolean, name: string, value: unknown, rule: string): void {
  if (!holds) throw new ArgumentError(`${name} must be ${rule}, but is ${String(value)}`);
}

/** Returns `value`, or throws an {@link ArgumentError} naming it unless it is a finite number. */
export function requireFinite(name: string, value: number): number {
  check(Number.isFinite(value), name, value, "a finite number");
  return value;
}

/** Returns `value`, or throws an {@link ArgumentError} naming it unless it is finite and above zero. */
export function requirePositive(name: string, value: number): number {
  check(Number.isFinite(value) && value > 0, name, value, "a finite number above 0");
  return value;
}

/** Returns `value`, or throws an {@link ArgumentError} naming it unless `min` ≤ `value` ≤ `max`. */
export function requireBetween(name: string, value: number, min: number, max: number): number {
  const rule = max >= Number.MAX_VALUE ? `a number of at least ${min}` : `a number from ${min} to ${max}`;
  check(typeof value === "number" && value >= min && value <= max, name, value, rule);
  return value;
}

/** Returns `value`, or throws an {@link ArgumentError} naming it unless it is a whole number from `min` to `max`. */
export function requireInteger(name: string, value: number, min: number, max = Number.MAX_SAFE_INTEGER): number {
  const rule = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  check(Number.isInteger(value) && value >= min && value <= max, name, value, `a whole number ${rule}`);
  return value;
}

/** Returns `value`, or throws an {@link ArgumentError} naming it unless it is one of `choices`. */
export function requireOneOf<T extends string>(name: string, value: T, choices: readonly T[]): T {
  check(choices.includes(value), name, value, `one of ${choices.join(", ")}`);
  return value;
}

/** Returns `point`, or throws an {@link ArgumentError} naming it unless it is three finite numbers. */
export function requirePoint<T extends readonly number[]>(name: string, point: T): T {
  check(point?.length === 3 && point.every(Number.isFinite), name, point, "three finite numbers");
  return point;
}
