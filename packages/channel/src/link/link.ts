import type { PlanarArray, Pose, Vec3 } from "@xlirs/geometry";
import type { Aperture, CellState, Power } from "../scene/scene.js";

/** `flat` has its gain in every direction. `horn` has G·cos^(G/2−1)ψ, aimed at the surface's centre. */
export type TerminalPattern = "flat" | "horn";

/** A reflecting surface. With neither `states` nor `phases`, each cell takes any phase. */
export interface Surface {
  readonly array: PlanarArray;
  readonly pose: Pose;
  /** The exponent of the element pattern cos^(2q) ε of (3). */
  readonly q: number;
  readonly aperture: Aperture;
  /** The share of the incident power that a cell reflects, in (0, 1]. */
  readonly efficiency: number;
  /** The states that each cell can take. */
  readonly states: readonly CellState[] | null;
  /** A given configuration in radians, by element index. With `states`, each phase is that of a state. */
  readonly phases: Float64Array | null;
  /** The states of a given configuration, where it names them: two states may share a phase. */
  readonly stateNumbers: Uint8Array | null;
}

/** An antenna at a point of the world's frame. */
export interface Terminal {
  readonly position: Vec3;
  /** Peak gain, as a ratio. */
  readonly gain: number;
  readonly pattern: TerminalPattern;
}

/** An array of equal antennas, centred on `position` and parallel to the surface. */
export interface BaseStation extends Terminal {
  readonly array: PlanarArray;
}

/** One link: plain, read-only data in SI units and linear ratios. `createLink` makes a checked one. */
export interface Link {
  readonly wavelength: number;
  readonly surface: Surface;
  readonly bs: BaseStation;
  readonly user: Terminal;
  readonly power: Power;
  /** A free-space path from base station to user, with the share of its power that gets through. */
  readonly direct: { readonly transmission: number } | null;
}
