/** One line of the results. */
export interface Row {
  readonly task: string;
  readonly measured: string;
  /** The ratio to a baseline of the same run, or why there is none. */
  readonly ratio: string;
}

/** A row whose baseline is not on this machine. */
export function skipped(task: string, missing: string): Row {
  return { task, measured: "", ratio: `skipped: no ${missing}` };
}

/** Three significant digits. */
export function short(value: number): string {
  return value >= 1000 ? Math.round(Number(value.toPrecision(3))).toLocaleString("en-US") : value.toPrecision(3);
}

export function duration(seconds: number): string {
  const [scale, unit] =
    seconds < 1e-6 ? [1e9, "ns"] : seconds < 1e-3 ? [1e6, "µs"] : seconds < 1 ? [1e3, "ms"] : [1, "s"];
  return `${short(seconds * scale)} ${unit}`;
}

/** A time, with the error that the answer states, if any. */
export function withError(seconds: number, errorDb: number | undefined): string {
  return duration(seconds) + (errorDb === undefined ? "" : `, to ${errorDb.toExponential(0)} dB`);
}

export function megabytes(bytes: number): string {
  return `${short(bytes / 1e6)} MB`;
}

/** Throws unless a baseline computed the same thing, since a ratio to anything else would mean nothing. */
export function requireAgreement(what: string, ours: number, theirs: number, tolerance: number): void {
  if (!(Math.abs(ours / theirs - 1) <= tolerance)) throw new Error(`${what} gives ${theirs}, but xlirs gives ${ours}`);
}
