import type { Pair, PlanarArray, Pose, Vec3 } from "@xlirs/geometry";
import type { PatternName } from "../antennas/patterns.js";

/** What sets an element's effective area μ: its pattern, by (6), or its cell, d_y·d_z. */
export type Aperture = "pattern" | "cell";

/** One state of a cell, which multiplies the field by amplitude·exp(+j·phase). The phase is in radians. */
export interface CellState {
  readonly amplitude: number;
  readonly phase: number;
}

/** One state over frequency. Between the samples, the amplitude and the unwrapped phase are each linear. */
export interface StateResponse {
  /** Ascending, in hertz. */
  readonly frequencies: readonly number[];
  readonly amplitudes: readonly number[];
  /** In radians, wrapped or not. */
  readonly phases: readonly number[];
}

/** A cell's ports: along its z, along its y, or both, which share the cell's state. */
export type CellPolarization = "vertical" | "horizontal" | "both";

/** The hardware of one reflecting surface. Without `states`, each cell takes any phase. */
export interface Panel {
  readonly name: string;
  readonly array: PlanarArray;
  readonly pose: Pose;
  /** The exponent of the element pattern cos^(2q) ε of (3). */
  readonly q: number;
  readonly aperture: Aperture;
  /** The share of the incident power that a cell reflects, in (0, 1]. */
  readonly efficiency: number;
  /** The states that each cell can take, at the carrier. */
  readonly states: readonly CellState[] | null;
  /** The same states over frequency, where that is known. */
  readonly response: readonly StateResponse[] | null;
  /** Null in a scene of scalar fields. */
  readonly polarization: CellPolarization | null;
}

/**
 * An antenna's gain on a full grid of directions, read between them as linear in decibels. Toward a gain of 0, the
 * amplitude falls linearly.
 */
export interface PatternTable {
  /** From the table's z, ascending from 0 to π. */
  readonly zeniths: readonly number[];
  /** From the table's x toward its y, ascending over at most a turn. The last joins the first. */
  readonly azimuths: readonly number[];
  /** Ratios, with the azimuth fastest. */
  readonly gains: Float64Array;
  /** The table's axis that is the antenna's x; default x. The antenna's z is the table's z, or its x for `z` and `-z`. */
  readonly boresight?: "x" | "-x" | "y" | "-y" | "z" | "-z";
}

/** A named polarisation, or a linear one at this angle in radians from θ̂ toward φ̂. */
export type Polarization = "vertical" | "horizontal" | "rhcp" | "lhcp" | number;

/** An array of equal antennas, centred on `position`. Points and directions are in the world's frame. */
export interface Station {
  readonly position: Vec3;
  /** Peak gain, as a ratio. */
  readonly gain: number;
  readonly pattern: PatternName | PatternTable;
  readonly array: PlanarArray;
  /** The boresight. With neither this nor `facing`, the array is parallel to the first surface, and aims at its centre. */
  readonly normal: Vec3 | null;
  /** A point for the boresight to aim at, in place of `normal`. */
  readonly facing: Vec3 | null;
  /** The antenna's z. Null is the world's z, or its x where the boresight is upright. */
  readonly up: Vec3 | null;
  /** Null in a scene of scalar fields. */
  readonly polarization: Polarization | null;
}

/** A receiver. */
export interface User extends Station {
  readonly name: string;
  /** What its rate counts for in a sum. */
  readonly weight: number;
}

/** The materials of 3GPP TR 38.901, Table 7.4.3-1. */
export type WallMaterial = "glass" | "coated-glass" | "wood" | "concrete";

/** An upright wall. It takes power from each path that crosses it, and neither reflects nor diffracts. */
export interface Wall {
  /** x and y in the world's frame. */
  readonly from: Pair;
  readonly to: Pair;
  /** Heights in the world's frame; null is unlimited. */
  readonly bottom: number | null;
  readonly top: number | null;
  /** The share of the power that gets through, with 0 for opaque; or the material that sets it at each frequency. */
  readonly transmission: number | WallMaterial;
}

/** The paths straight from the base station to the users. */
export interface DirectPath {
  /** The share of the power that gets through. */
  readonly transmission: number;
  /** Past 1 m, the power falls with this power of the distance. Free space has 2. */
  readonly exponent: number;
}

/** How the channels scatter about the line of sight, and how the cells fail. */
export interface Fading {
  /** The Rice factors K of H, G and D, as ratios: 0 is Rayleigh, and null no fading. */
  readonly bs: number | null;
  readonly user: number | null;
  readonly direct: number | null;
  /** Between cells; `isotropic` is sinc(2·distance/λ). */
  readonly correlation: "independent" | "isotropic";
  /** The deviation of a Gaussian error on each cell's phase, in radians. */
  readonly phaseError: number;
  /** The chance that a cell reflects nothing. */
  readonly deadCells: number;
}

/** The power that is sent, and what is known of the receivers. */
export interface Power {
  /** P̄ = P/σ², as a ratio. */
  readonly transmitSnr: number;
  /** σ² in watts, where known. */
  readonly noise: number | null;
  /** In hertz, where known. */
  readonly bandwidth: number | null;
}

/** A site: plain, read-only data in SI units and linear ratios, with no result in it. `createScene` makes a checked one. */
export interface Scene {
  readonly wavelength: number;
  readonly surfaces: readonly Panel[];
  readonly bs: Station;
  readonly users: readonly User[];
  readonly power: Power;
  readonly direct: DirectPath | null;
  readonly walls: readonly Wall[];
  readonly fading: Fading | null;
}
