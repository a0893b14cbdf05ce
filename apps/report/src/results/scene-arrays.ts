import {
  cellReflections,
  sceneMatrices,
  type CellSetting,
  type DenseMatrix,
  type Panel,
  type Scene,
} from "@xlirs/channel";
import { complexArray, computedArray, realArray, type NumberArray } from "@xlirs/formats";
import { axisOffsets, elementCount } from "@xlirs/geometry";

/** The precoder, with the user of each of its columns. */
export interface Precoder {
  readonly W: DenseMatrix;
  readonly streams: ArrayLike<number>;
}

/** The terms of y = √transmitSnr·(D + G·diag(amplitudes·exp(j·phases))·H)·W·s + noise. */
export interface Solution extends Precoder {
  readonly D: DenseMatrix;
  readonly G: DenseMatrix;
  readonly H: DenseMatrix;
  /** By row of H, as are `amplitudes` and `cells`. */
  readonly phases: ArrayLike<number>;
  readonly amplitudes: ArrayLike<number>;
  readonly cells: ArrayLike<number>;
  /** The user of each row of G. */
  readonly receivers: ArrayLike<number>;
  readonly weights: ArrayLike<number>;
  readonly transmitSnr: number;
}

/** What `optimize` and `export` save, whether the channels are a scene's or came from a file. */
export function solutionArrays(solution: Solution): NumberArray[] {
  const matrices = ["D", "G", "H", "W"] as const;
  const vectors = ["phases", "amplitudes", "cells", "receivers", "streams", "weights"] as const;
  return [
    ...matrices.map((name) => complexArray(name, solution[name], [solution[name].rows, solution[name].columns])),
    ...vectors.map((name) => realArray(name, solution[name])),
    realArray("transmitSnr", [solution.transmitSnr], []),
  ];
}

/** {@link solutionArrays} for a scene, with the cells' states and where the cells are. */
export function sceneArrays(scene: Scene, settings: readonly CellSetting[], precoder: Precoder): NumberArray[] {
  const { surfaces, users, power, wavelength } = scene;
  const matrices = sceneMatrices(scene);
  const byRow = (valuesOf: (panel: Panel, setting: CellSetting) => ArrayLike<number>): Float64Array => {
    const byCell = new Float64Array(matrices.cells.length);
    surfaces.reduce(
      (first, panel, k) => (byCell.set(valuesOf(panel, settings[k]), first), first + elementCount(panel.array)),
      0,
    );
    return byCell.map((_, row) => byCell[matrices.cells[row]]);
  };
  const phases = byRow((_, setting) => setting.phases);
  const amplitudes = byRow((panel, setting) => {
    const { re, im } = cellReflections(panel, setting);
    return re.map((part, m) => Math.hypot(part, im[m]));
  });
  const weights = users.map(({ weight }) => weight);
  const hasStates = settings.some(({ stateNumbers }) => stateNumbers);
  return [
    ...solutionArrays({ ...matrices, ...precoder, phases, amplitudes, weights, transmitSnr: power.transmitSnr }),
    ...(hasStates
      ? [
          realArray(
            "states",
            byRow((_, { stateNumbers, phases }) => stateNumbers ?? phases.map(() => NaN)),
          ),
        ]
      : []),
    positionArray(surfaces),
    realArray(
      "elements",
      surfaces.flatMap(({ array }) => array.counts),
      [surfaces.length, 2],
    ),
    realArray("wavelength", [wavelength], []),
  ];
}

/** The centre of each cell in the world's frame, surface by surface. */
export function positionArray(surfaces: readonly Pick<Panel, "array" | "pose">[]): NumberArray {
  let count = 0;
  const panels = surfaces.map(({ array, pose }) => {
    const first = (count += elementCount(array)) - elementCount(array);
    return { first, pose, ys: axisOffsets(array, 0), zs: axisOffsets(array, 1) };
  });
  return computedArray("positions", [count, 3], (index) => {
    const [cell, k] = [Math.floor(index / 3), index % 3];
    const { first, pose, ys, zs } = panels.findLast((panel) => panel.first <= cell) ?? panels[0];
    const [y, z] = [ys[Math.floor((cell - first) / zs.length)], zs[(cell - first) % zs.length]];
    return pose.position[k] + y * pose.right[k] + z * pose.up[k];
  });
}
