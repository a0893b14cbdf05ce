/** With fewer points than these, a part counts as coarsened. A map's are along one side. */
export const USUAL = { beamPoints: 61, frequencies: 201, coveragePoints: 41 } as const;

/** With fewer than these, it is left out. A beam map is framed on its spot, so it reads well with fewer. */
export const FEWEST = { beamPoints: 15, frequencies: 21, coveragePoints: 21 } as const;

/** The reason that is then given. */
export const TOO_LONG = "it would take too long for this link";

/**
 * The points along one side of a square map: up to twice `usual` in `seconds`, or up to `usual` with the `spare` seconds
 * too. The number is odd, so that the user is on a point of a beam map.
 */
export function sidePoints(secondsEach: number, seconds: number, spare: number, usual: number): number {
  const fitting = (time: number): number => 2 * Math.floor((Math.sqrt(time / secondsEach) - 1) / 2) + 1;
  return Math.max(Math.min(fitting(seconds), 2 * usual - 1), Math.min(fitting(seconds + spare), usual));
}
