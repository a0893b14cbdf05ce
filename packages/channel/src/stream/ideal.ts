import { elementCount } from "@xlirs/geometry";
import type { Estimate } from "@xlirs/quadrature";
import { beamSum, lightingOf } from "../engines/sum/arrays.js";
import { cophasedAmplitude } from "../engines/sum/cophased.js";
import { SUM_TOLERANCE } from "../engines/sum/surface-sum.js";
import { denseZeros } from "../math/dense.js";
import { once } from "../math/once.js";
import type { Panel, Scene } from "../scene/scene.js";
import type { Ascent } from "./ascent.js";
import type { Beams } from "./beams.js";
import { figureOf, type Amplitude, type StreamFigure } from "./figure.js";
import { litSurfaces, requireStream } from "./refusals.js";
import { isSampled, type SearchOptions } from "./levels.js";
import { searchBeams, type BeamSearch } from "./search.js";
import { cellsForBeams } from "./setting.js";
import { steeredBeams } from "./starts.js";

/** Beams, and whether the search for them came to rest. */
export type FoundBeams = Pick<Ascent, "beams" | "converged">;

/** One stream by the reflected paths alone, with every cell in phase. Each part is computed when it is first asked for. */
export interface IdealStream {
  /** The surfaces that reflect. */
  readonly lit: readonly Panel[];
  /** Null where there is no beam to search for. */
  readonly search: (() => BeamSearch) | null;
  readonly steering: () => FoundBeams;
  readonly best: () => FoundBeams;
  readonly steered: () => StreamFigure;
  readonly exact: () => StreamFigure;
  readonly ceiling: () => number;
}

// The sum for a beam aims for half of this, which is 0.0009 dB.
const QUADRATURE_TOLERANCE = 4e-4;

export function hasArrays({ bs, users }: Scene): boolean {
  return elementCount(bs.array) > 1 || elementCount(users[0].array) > 1;
}

/** Σ |(uᵀ·G)·(H·v)| over the cells of some surfaces: what they bring when every cell is in phase. */
export function idealAmplitude(
  scene: Scene,
  panels: readonly Panel[],
  beams: Beams,
  options: SearchOptions,
): Amplitude {
  const { tolerance = SUM_TOLERANCE } = options;
  const total = (method: Amplitude["method"], sums: readonly Pick<Estimate, "value" | "error">[]): Amplitude => ({
    method,
    value: sums.reduce((all, { value }) => all + value, 0),
    error: sums.reduce((all, { error }) => all + error, 0),
  });
  if (!hasArrays(scene))
    return total(
      "sum",
      panels.map((panel) => cophasedAmplitude(scene, panel, tolerance)),
    );
  if (!isSampled(scene, panels, options)) {
    const [ideal, none] = [
      panels.map((panel) => ({ ...panel, states: null })),
      denseZeros(beams[1].re.length, beams[0].re.length),
    ];
    return { method: "elements", value: cellsForBeams(scene, ideal, none, beams, options).amplitude, error: 0 };
  }
  const sums = panels.map((panel) => {
    const ends = [scene.bs, scene.users[0]].map((station) => lightingOf(scene, panel, station));
    const { value, error } = beamSum(panel.array, ends, beams, Math.max(tolerance, QUADRATURE_TOLERANCE));
    return { value: Math.sqrt(panel.efficiency) * value, error: Math.sqrt(panel.efficiency) * error };
  });
  return total("quadrature", sums);
}

/** The ideal stream of a checked scene with one user. */
export function idealStream(scene: Scene, options: SearchOptions): IdealStream {
  const lit = litSurfaces(scene).map((k) => scene.surfaces[k]);
  const search = hasArrays(scene) && lit.length > 0 ? once(() => searchBeams(scene, lit, options)) : null;
  const steering = once((): FoundBeams => ({
    beams: steeredBeams(scene, lit[0] ?? scene.surfaces[0]),
    converged: true,
  }));
  const figure = (find: () => FoundBeams): StreamFigure => {
    if (lit.length === 0) return figureOf(scene, { value: 0, error: 0, method: "sum" });
    if (search) requireStream(scene, "exact");
    const { beams, converged } = find();
    return figureOf(scene, idealAmplitude(scene, lit, beams, options), converged);
  };
  const steered = once(() => figure(steering));
  const exact = once(() => {
    if (!search) return steered();
    // The climb is in the kernel's precision, so from an optimal start it may drift down by a rounding error.
    const found = figure(() => search().ascent());
    return options.tolerance === undefined && steered().snr > found.snr ? steered() : found;
  });
  return {
    lit,
    search,
    steering,
    best: () => (search && (options.tolerance !== undefined || exact() !== steered()) ? search().ascent() : steering()),
    steered,
    exact,
    ceiling() {
      const { snr, relativeError } = exact();
      return search ? Math.max(snr, scene.power.transmitSnr * search().ceiling()) : snr * (1 + relativeError);
    },
  };
}
