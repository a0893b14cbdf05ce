import { toDb, whyNoStream, type Scene } from "@xlirs/channel";
import { arraySize, distanceBetween } from "@xlirs/geometry";
import { roughIdealSnr } from "../estimate.js";
import { withAntennasInPhase } from "../variants.js";
import type { Warning } from "../warning.js";

export const USE_EXACT = "Go by the figure named exact, which does not make that assumption.";

// How far a model may be off before it is called invalid.
const INVALID_DB = 0.5;

function errorOf(model: number, truth: number): string | null {
  const error = toDb(model) - toDb(truth);
  if (!(Math.abs(error) > INVALID_DB)) return null;
  return `${Number.isFinite(error) ? `${Math.abs(error).toFixed(2)} dB` : "far"} too ${error > 0 ? "high" : "low"}`;
}

export function closedFormWarnings(closedForm: number, integral: number): Warning[] {
  const error = errorOf(closedForm, integral);
  if (!error) return [];
  const message = `The closed form is ${error}: it holds only for a row that is much shorter than the way to the farther terminal. ${USE_EXACT}`;
  return [{ code: "closed-form-invalid", message }];
}

// The surface's angular size, in beam widths λ/L of the array. At ½ the edges are already 0.9 dB down.
function beamsAcross({ surfaces: [surface], bs, wavelength }: Scene): number {
  const distance = distanceBetween(bs.position, surface.pose.position);
  const beams = arraySize(surface.array).map((side, k) =>
    bs.array.counts[k] > 1 ? (side * arraySize(bs.array)[k]) / (wavelength * distance) : 0,
  );
  return Math.max(...beams);
}

const SCOPE = "The integral and its bounds share that model.";

function invalid(error: string, advice: string): Warning[] {
  const message =
    `The rank-one model is ${error}: it holds only for a base station that is far away for the surface's size. ` +
    `${SCOPE} ${advice}`;
  return [{ code: "rank-one-invalid", message }];
}

/** Judges the rank-one model against `exact`. Without that, it can only be shown to be too high, by no known amount. */
export function rankOneWarnings(scene: Scene, rankOne: number, exact: number | null): Warning[] {
  if (exact !== null) {
    const error = errorOf(rankOne, exact);
    return error ? invalid(error, USE_EXACT) : [];
  }
  const obstacle = whyNoStream(scene, "exact");
  const advice = obstacle
    ? `The true figure cannot be computed, as ${obstacle}; a smaller array shows how far the two part.`
    : "For the true figure, run xlirs snr with --only exact.";
  const excessDb = toDb(rankOne) - toDb(roughIdealSnr(withAntennasInPhase(scene)));
  if (excessDb > INVALID_DB) return invalid("too high", advice);
  if (!(excessDb < -INVALID_DB) && beamsAcross(scene) <= 0.5) return [];
  const message =
    `The base station does not light the surface evenly, so the rank-one model may be far off, and exact was not ` +
    `computed to check it. ${SCOPE} ${advice}`;
  return [{ code: "rank-one-unchecked", message }];
}
