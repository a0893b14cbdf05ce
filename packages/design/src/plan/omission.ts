/** Why a part of a plan is left out. */
export interface Omission {
  /** A clause for a reader. */
  readonly omitted: string;
  /** About the least time that the part would take; Infinity where no time would do. */
  readonly seconds: number;
}

export function tooLong(seconds: number): Omission {
  return { omitted: "it would take too long for this scenario", seconds };
}
