// The user of a map, moved to each of its points.
import type { Scene } from "@xlirs/channel";
import type { Warning } from "../warning.js";
import { gainWarnings } from "../warnings/index.js";
import type { Notify } from "./notices.js";
import { gridValues } from "./points.js";

/** The values of x, of y and of z. */
export type Sides = readonly (readonly number[])[];

export function withUserAt(scene: Scene, [x, y, z]: readonly number[]): Scene {
  return { ...scene, users: [{ ...scene.users[0], position: [x, y, z] }] };
}

/** Reports each point whose SNR, as a ratio, stands for more power than was sent. Call it in the points' order. */
export function gainChecker(scene: Scene, sides: Sides, notify: Notify): (point: number, snr: number) => void {
  // Only the first point's words are kept.
  let first: Warning | undefined;
  return (point, snr) => {
    if (!(snr > scene.power.transmitSnr)) return;
    first ??= gainWarnings(withUserAt(scene, gridValues(sides, point)), snr).at(0);
    if (first) notify(first.code, first.message, point);
  };
}
