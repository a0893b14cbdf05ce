/** An argument outside a function's domain. The message names the function, the value and the rule. */
export class DomainError extends RangeError {
  override name = "DomainError";
}

export function refuse(fn: string, name: string, value: number, rule: string): never {
  throw new DomainError(`${fn}: ${name} = ${value}, but ${rule}`);
}

export function requireNumber(fn: string, name: string, value: number): void {
  if (typeof value !== "number" || Number.isNaN(value)) refuse(fn, name, value, "it must be a number");
}

export function requireNonNegative(fn: string, name: string, value: number): void {
  if (!(typeof value === "number" && value >= 0)) refuse(fn, name, value, "it must be at least 0");
}

/** The rule that R_F and R_J share. */
export function requireAtMostOneZero(fn: string, x: number, y: number, z: number): void {
  requireNonNegative(fn, "x", x);
  requireNonNegative(fn, "y", y);
  requireNonNegative(fn, "z", z);
  if (x + y === 0 || y + z === 0 || x + z === 0) {
    refuse(fn, y === 0 ? "y" : "x", 0, "at most one of x, y and z may be 0");
  }
}

/** E and Π reach R_D and R_J, whose products overflow for a larger m or n. An infinite one is a limit. */
export function requireModerate(fn: string, name: string, value: number): void {
  if (!(Math.abs(value) <= 1e60 || Math.abs(value) === Infinity))
    refuse(fn, name, value, "it must be a number of magnitude at most 1e60, or infinite");
}
