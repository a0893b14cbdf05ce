import type { Complex } from "../../math/complex.js";
import { gridPoints, MOST_POINTS, spreadOnGrids, type DelayGrids } from "./delay-grid.js";
import { directSums } from "./direct-sums.js";
import { PASSBAND } from "./kaiser-bessel.js";
import type { Terms } from "./terms.js";

/** For each wavelength, the sum of each group of terms. A group with no terms is a hole. */
export type DelaySums = (wavelengths: readonly number[]) => Complex[][];

// Each passband is this much wider than the one before.
const GROWTH = 8;

// A term of the direct sum takes as long as this many grid points.
const POINTS_PER_TERM = 12;

// The first grids have about one point for this many terms: spreading then costs as much as a thousand wavelengths.
const TERMS_PER_POINT = 64;
const FEW_POINTS = 4096;

/**
 * The sums by grids of delays. The passbands nest round the carrier, and each is spread when it is first needed; the
 * first reaches from 0 to twice the carrier unless the delays are long for their number. A wavelength goes to the
 * narrowest that holds it, or to the direct sum where that would be too large or slower. The choice rests on that
 * wavelength alone, so its bits do not depend on what else is asked.
 */
export function griddedSums(terms: Terms, carrierWavelength: number): DelaySums {
  const centre = 1 / carrierWavelength;
  const firstPoints = Math.min(Math.max(FEW_POINTS, terms.count / TERMS_PER_POINT), MOST_POINTS / GROWTH);
  const narrowest = Math.min(centre, (PASSBAND * firstPoints) / (2 * terms.groups * terms.reach));
  const spread = new Map<number, DelayGrids | null>();
  const gridsFor = (wavelength: number): DelayGrids | null => {
    let halfWidth = narrowest;
    while (halfWidth < Math.abs(1 / wavelength - centre)) halfWidth *= GROWTH;
    if (!spread.has(halfWidth)) {
      const pays = terms.groups * gridPoints(terms.reach, halfWidth) < POINTS_PER_TERM * terms.count;
      spread.set(halfWidth, pays ? spreadOnGrids(terms, { centre, halfWidth }) : null);
    }
    return spread.get(halfWidth) ?? null;
  };
  return (wavelengths) => {
    const others = wavelengths.filter((wavelength) => !gridsFor(wavelength));
    const direct = directSums(terms, others);
    let next = 0;
    return wavelengths.map((wavelength) => gridsFor(wavelength)?.(wavelength) ?? direct[next++]);
  };
}
