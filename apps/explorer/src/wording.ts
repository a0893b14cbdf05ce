/** What the page calls each end of the link. */
export const END_NAMES = { bs: "Base station", user: "User" } as const;

/** Both ends, in the order that the page shows them. */
export const ENDS = ["bs", "user"] as const;

/** The world's axes, by index. */
export const AXES = ["x", "y", "z"] as const;

/** A library's reason as a sentence. */
export function sentence(reason: string): string {
  return reason.charAt(0).toUpperCase() + reason.slice(1) + (/[.?]$/.test(reason) ? "" : ".");
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A rough time, such as `about 3 min`. */
export function roughly(seconds: number): string {
  const [unit, length] = seconds < 90 ? ["s", 1] : seconds < 5400 ? ["min", 60] : ["h", 3600];
  return `about ${Math.max(1, Math.round(Number((seconds / length).toPrecision(2))))} ${unit}`;
}

/** A number with at most `digits` significant digits and no trailing zeros. */
export function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}
