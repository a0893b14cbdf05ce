import {
  effectiveAperture,
  endsBehind,
  estimateSnr,
  SUM_TOLERANCE,
  toDb,
  withOneAntenna,
  type Configuration,
  type End,
  type Link,
  type SnrEstimate,
} from "@xlirs/channel";
import { arraySize, distanceBetween, elementCount, toLocal } from "@xlirs/geometry";
import type { Warning } from "../warning.js";

const END_NAMES = { bs: "base station", user: "user" } as const;

// How far a model may be off before it is called invalid.
const INVALID_DB = 0.5;

export const UNCONVERGED: Warning = {
  code: "unconverged",
  message: "The search for the best beam ran out of steps. The SNR is reached, but a little more may be; see ceiling.",
};

/** The distance in metres from one end to the nearest point of the surface. */
export function gapToSurface(link: Link, end: End): number {
  const [x, y, z] = toLocal(link.surface.pose, link[end].position);
  const [width, height] = arraySize(link.surface.array);
  return Math.hypot(x, Math.max(0, Math.abs(y) - width / 2), Math.max(0, Math.abs(z) - height / 2));
}

/** The ends so near the surface that single elements matter, and the sum parts from the integral. */
export function endsWithinPitches(link: Link): End[] {
  const reach = 3 * Math.max(...link.surface.array.spacing);
  return (["bs", "user"] as const).filter((end) => gapToSurface(link, end) < reach);
}

function subject(ends: readonly End[]): string {
  return `The ${ends.map((end) => END_NAMES[end]).join(" and the ")} ${ends.length > 1 ? "are" : "is"}`;
}

/** The warning that the elements collect more than falls on them, where they do. */
export function apertureWarnings(link: Link): Warning[] {
  const { spacing } = link.surface.array;
  const ratio = effectiveAperture(link) / (spacing[0] * spacing[1]);
  if (ratio <= 1 + 1e-9) return [];
  const message =
    `Each element collects over ${ratio.toFixed(2)} times its cell's area, which puts the reflected path ` +
    `${(2 * toDb(ratio)).toFixed(2)} dB above an area-limited surface. For real hardware set surface.aperture to cell.`;
  return [{ code: "aperture-exceeds-cell", message }];
}

/** The warnings about where the terminals stand. */
export function positionWarnings(link: Link, ends: readonly End[] = ["bs", "user"]): Warning[] {
  const [behind, near] = [endsBehind(link), endsWithinPitches(link)].map((found) =>
    found.filter((end) => ends.includes(end)),
  );
  if (behind.length > 0) {
    const message =
      `${subject(behind)} behind the surface or in its plane, so the reflected path is exactly zero. ` +
      `Turn the surface with surface.normal or surface.facing, or move it.`;
    return [{ code: "behind-surface", message }];
  }
  if (near.length === 0) return [];
  const message =
    `${subject(near)} within three pitches of the surface. The integral, its bounds and the limit part from the ` +
    `sum there, and coupling is not modelled. Rely on exact, or move farther away.`;
  return [{ code: "terminal-within-pitches", message }];
}

export function gainWarnings(link: Link, snr: number): Warning[] {
  const gain = snr / link.power.transmitSnr;
  if (!(gain > 1)) return [];
  const advice =
    link.surface.aperture === "pattern"
      ? "Set surface.aperture to cell."
      : "A terminal's gain does not hold this close; lower it, use a horn pattern, or move farther away.";
  const message = `The model delivers ${gain.toPrecision(3)} times the power that was sent, which no passive surface can. ${advice}`;
  return [{ code: "gain-exceeds-one", message }];
}

/** The warnings about a link in one setting. A result of `configure` is checked for its gain and its convergence too. */
export function settingWarnings(link: Link, { snr = 0, converged = true }: Partial<Configuration>): Warning[] {
  return [
    ...apertureWarnings(link),
    ...positionWarnings(link),
    ...gainWarnings(link, snr),
    ...(converged ? [] : [UNCONVERGED]),
  ];
}

export function sumWarnings({ relativeError }: SnrEstimate): Warning[] {
  if (relativeError <= SUM_TOLERANCE) return [];
  const message =
    `The sum is certain to ${relativeError.toExponential(1)} (relative), short of the usual ${SUM_TOLERANCE}, ` +
    `because the edge of a wide horn's pattern crosses very many elements.`;
  return [{ code: "sum-tolerance", message }];
}

function errorOf(model: number, truth: number): string | null {
  const error = toDb(model) - toDb(truth);
  if (!(Math.abs(error) > INVALID_DB)) return null;
  return `${Number.isFinite(error) ? `${Math.abs(error).toFixed(2)} dB` : "far"} too ${error > 0 ? "high" : "low"}`;
}

export function closedFormWarnings(closedForm: number, integral: number): Warning[] {
  const error = errorOf(closedForm, integral);
  if (!error) return [];
  const message = `The closed form is ${error}: it needs the row to be short beside the farther terminal's distance. Use exact.`;
  return [{ code: "closed-form-invalid", message }];
}

/** Judges the rank-one model against `exact`, or without it against one antenna's sum and the array's beam width. */
export function rankOneWarnings(link: Link, rankOne: number, exact: number | null): Warning[] {
  const { surface, bs, wavelength } = link;
  const error = errorOf(rankOne, exact ?? elementCount(bs.array) * estimateSnr(withOneAntenna(link), 1e-6).snr);
  const scope = "The integral and its bounds share that model.";
  if (error) {
    const message =
      `The rank-one model is ${exact === null ? "by estimate " : ""}${error}: it needs a base station that is far ` +
      `away beside the surface's size. ${scope} Use exact${exact === null ? ", on a surface within its limit" : ""}.`;
    return [{ code: "rank-one-invalid", message }];
  }
  if (exact !== null) return [];
  // The surface's angular size in beam widths λ/L of the array. At ½ the edges are already 0.9 dB down.
  const distance = distanceBetween(bs.position, surface.pose.position);
  const beams = arraySize(surface.array).map((side, k) =>
    bs.array.counts[k] > 1 ? (side * arraySize(bs.array)[k]) / (wavelength * distance) : 0,
  );
  if (Math.max(...beams) <= 0.5) return [];
  const message =
    `The base station's beam does not light the surface evenly, so the rank-one model may be too high, and the ` +
    `exact H was not built to check it. ${scope}`;
  return [{ code: "rank-one-unchecked", message }];
}
