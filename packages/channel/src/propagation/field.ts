import { axisOffsets, elementCount, type PlanarArray } from "@xlirs/geometry";
import { rowsPerCell } from "../cells/ports.js";
import { addScaled, entry, multiplyInPlace, zeros, type ComplexVector } from "../math/complex.js";
import { setPhasor } from "../math/phasor.js";
import type { Panel } from "../scene/scene.js";
import { amplitudeAt, distanceTo, excessPath, portCouplings, referenceCycles } from "./hop.js";
import type { Source } from "./source.js";

/** A source's wave at each element, by element index, without polarisation. */
export interface Paths {
  readonly amplitudes: Float64Array;
  /** Each path's length less the source's `reference`, in metres. */
  readonly excess: Float64Array;
}

/** Points of a surface: every y with every z, with z fastest. */
export interface Patch {
  readonly ys: Float64Array;
  readonly zs: Float64Array;
}

/** The patch of all an array's elements. */
export function wholePatch(array: PlanarArray): Patch {
  return { ys: axisOffsets(array, 0), zs: axisOffsets(array, 1) };
}

export function pointCount(patches: readonly Patch[]): number {
  return patches.reduce((count, { ys, zs }) => count + ys.length * zs.length, 0);
}

/** The paths from a source to every element, written into `out` where given. */
export function tracePaths(source: Source, array: PlanarArray, out?: Paths): Paths {
  const count = elementCount(array);
  const { amplitudes, excess } = out ?? { amplitudes: new Float64Array(count), excess: new Float64Array(count) };
  const { ys, zs } = wholePatch(array);
  for (let i = 0, m = 0; i < ys.length; i++) {
    for (let j = 0; j < zs.length; j++, m++) {
      const distance = distanceTo(source, ys[i], zs[j]);
      amplitudes[m] = amplitudeAt(source, ys[i], zs[j], distance);
      excess[m] = excessPath(source, ys[i], zs[j], distance);
    }
  }
  return { amplitudes, excess };
}

/**
 * √a·exp(−jkr) of (12), (13) and (43), times e·p, in double precision. It is by row: all the points for the first port,
 * and then all for the second. It is written into `out` where given.
 */
export function patchField(source: Source, patches: readonly Patch[], out?: ComplexVector): ComplexVector {
  const count = pointCount(patches);
  const field = out ?? zeros(count * (source.ports.length || 1));
  if (source.strength === 0) return { re: field.re.fill(0), im: field.im.fill(0) };
  const common = referenceCycles(source);
  let m = 0;
  for (const { ys, zs } of patches) {
    for (let i = 0; i < ys.length; i++, m += zs.length) traceRow(source, ys[i], zs, common, field, m, count);
  }
  return field;
}

const couplings = new Float64Array(4);

function traceRow(
  source: Source,
  y: number,
  zs: Float64Array,
  common: number,
  field: ComplexVector,
  first: number,
  count: number,
): void {
  const { wavelength, ports } = source;
  for (let j = 0, m = first; j < zs.length; j++, m++) {
    const distance = distanceTo(source, y, zs[j]);
    const cycles = common + excessPath(source, y, zs[j], distance) / wavelength;
    setPhasor(field, m, amplitudeAt(source, y, zs[j], distance), -cycles);
    if (ports.length === 0) continue;
    portCouplings(source, y, zs[j], distance, couplings);
    const re = field.re[m];
    const im = field.im[m];
    for (let p = 0; p < ports.length; p++) {
      field.re[m + p * count] = re * couplings[2 * p] - im * couplings[2 * p + 1];
      field.im[m + p * count] = re * couplings[2 * p + 1] + im * couplings[2 * p];
    }
  }
}

/** {@link patchField} at every element: one column of H, or one row of G. */
export function sourceField(source: Source, array: PlanarArray, out?: ComplexVector): ComplexVector {
  return patchField(source, [wholePatch(array)], out);
}

/** Σₙ weightsₙ·(the field of source n) on some patches, by row. No more than one source's field is held at a time. */
export function combinedField(
  sources: readonly Source[],
  weights: ComplexVector,
  patches: readonly Patch[],
): ComplexVector {
  if (sources.length === 1 && weights.re[0] === 1 && weights.im[0] === 0) return patchField(sources[0], patches);
  const rows = pointCount(patches) * (sources[0].ports.length || 1);
  const [field, column] = [zeros(rows), zeros(rows)];
  sources.forEach((source, n) => addScaled(field, entry(weights, n), patchField(source, patches, column)));
  return field;
}

/** The rows of H that a surface has. */
export function rowCount(panel: Panel): number {
  return elementCount(panel.array) * rowsPerCell(panel);
}

/** The rows of H that these surfaces have together. */
export function totalRows(panels: readonly Panel[]): number {
  return panels.reduce((sum, panel) => sum + rowCount(panel), 0);
}

/** Values by row, added up over each of `cells` cells' ports. It reuses their memory. */
export function sumPorts({ re, im }: ComplexVector, cells: number): ComplexVector {
  for (let m = cells; m < re.length; m++) {
    re[m - cells] += re[m];
    im[m - cells] += im[m];
  }
  return { re: re.subarray(0, cells), im: im.subarray(0, cells) };
}

/** Multiplies each row by its cell's factor, in place. */
export function scaleRows(rows: ComplexVector, factors: ComplexVector): ComplexVector {
  const cells = factors.re.length;
  for (let first = 0; first < rows.re.length; first += cells) {
    multiplyInPlace(
      { re: rows.re.subarray(first, first + cells), im: rows.im.subarray(first, first + cells) },
      factors,
    );
  }
  return rows;
}
