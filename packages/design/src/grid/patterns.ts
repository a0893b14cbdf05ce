import { findLobes, type Lobes } from "../lobes.js";
import { gridValues } from "./points.js";
import type { SweepResult } from "./sweep.js";

/** One cut of a radiation pattern. */
export interface PatternCut {
  /** What each of the sweep's other keys is. */
  readonly values: Readonly<Record<string, number | string>>;
  /** The `configured` SNR at each angle. */
  readonly snrDb: Float64Array;
  /** Null where there is no signal. */
  readonly lobes: Lobes | null;
}

/** A held sweep of a terminal's direction. */
export interface RadiationPattern {
  readonly key: string;
  readonly anglesDeg: readonly number[];
  /** One for each combination of the other keys' values. */
  readonly cuts: readonly PatternCut[];
}

// With fewer, a cut has no lobe to show.
const LEAST_ANGLES = 3;

/** The pattern along the direction that a held sweep varies most; null for any other sweep. */
export function radiationPattern({ variations, setting, snrDb: { configured } }: SweepResult): RadiationPattern | null {
  const angles = variations.filter(
    ({ key, values }) =>
      /\.(azimuth|zenith|elevation)$/.test(key) && values.every((value) => typeof value === "number"),
  );
  const [along] = angles.toSorted((a, b) => b.values.length - a.values.length);
  if (setting !== "held" || !configured || !(along?.values.length >= LEAST_ANGLES)) return null;
  const anglesDeg = along.values as readonly number[];
  const others = variations.filter((variation) => variation !== along);
  const sides = others.map(({ values }) => values);
  const stride = sides.slice(variations.indexOf(along)).reduce((rows, { length }) => rows * length, 1);
  const cuts = Array.from({ length: configured.length / anglesDeg.length }, (_, cut) => {
    const first = Math.floor(cut / stride) * stride * anglesDeg.length + (cut % stride);
    const snrDb = Float64Array.from(anglesDeg, (_, k) => configured[first + k * stride]);
    const values = Object.fromEntries(gridValues(sides, cut).map((value, k) => [others[k].key, value]));
    return { values, snrDb, lobes: findLobes(anglesDeg, snrDb) };
  });
  return { key: along.key, anglesDeg, cuts };
}
