/** An argument that a function cannot take, or work past a stated limit. The message names the cause. */
export class ArgumentError extends RangeError {
  override name = "ArgumentError";
  /** The dotted field at fault, such as `surface.up`, where there is one. */
  readonly key: string | undefined;
  /** The message without the key that starts it. */
  readonly problem: string;

  constructor(message?: string, options: ErrorOptions & { readonly key?: string } = {}) {
    super(message, options);
    const { key } = options;
    this.key = key;
    this.problem = key && this.message.startsWith(`${key} `) ? this.message.slice(key.length + 1) : this.message;
  }
}

/** An {@link ArgumentError} about one field, whose message is the key and then the problem. */
export function fieldError(key: string, problem: string): ArgumentError {
  return new ArgumentError(`${key} ${problem}`, { key });
}

// Called only on failure: writing a rule's numbers as text costs far more than the check.
function refuse(name: string, value: unknown, rule: string): never {
  throw fieldError(name, `must be ${rule}, but is ${String(value)}`);
}

/** Returns `value`, or throws an {@link ArgumentError} naming it unless it is a finite number. */
export function requireFinite(name: string, value: number): number {
  if (Number.isFinite(value)) return value;
  return refuse(name, value, "a finite number");
}

/** Returns `value`, or throws an {@link ArgumentError} naming it unless it is finite and above zero. */
export function requirePositive(name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  return refuse(name, value, "a finite number above 0");
}

/** Returns `value`, or throws an {@link ArgumentError} naming it unless `min` ≤ `value` ≤ `max`. */
export function requireBetween(name: string, value: number, min: number, max: number): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  const rule = max >= Number.MAX_VALUE ? `a number of at least ${min}` : `a number from ${min} to ${max}`;
  return refuse(name, value, rule);
}

/** Returns `value`, or throws an {@link ArgumentError} naming it unless it is a whole number from `min` to `max`. */
export function requireInteger(name: string, value: number, min: number, max = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  const rule = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  return refuse(name, value, `a whole number ${rule}`);
}

/** Returns `value`, or throws an {@link ArgumentError} naming it unless it is one of `choices`. */
export function requireOneOf<T extends string>(name: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  return refuse(name, value, `one of ${choices.join(", ")}`);
}

/** Returns `point`, or throws an {@link ArgumentError} naming it unless it is three finite numbers. */
export function requirePoint<T extends readonly number[]>(name: string, point: T): T {
  if (point?.length === 3 && point.every(Number.isFinite)) return point;
  return refuse(name, point, "three finite numbers");
}

/** Returns `options`, or throws an {@link ArgumentError} unless it is an object that sets only `keys`, such as no misspelt one. */
export function requireOptions<T extends object>(name: string, options: T, keys: readonly (keyof T & string)[]): T {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    return refuse(name, options, `an object with keys among ${keys.join(", ")}`);
  for (const key in options) {
    if (options[key] !== undefined && !keys.includes(key))
      throw fieldError(name === "options" ? key : `${name}.${key}`, `is no option; the keys are ${keys.join(", ")}`);
  }
  return options;
}
