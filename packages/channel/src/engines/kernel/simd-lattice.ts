import { axisOffsets, elementPosition, type Pair, type PlanarArray } from "@xlirs/geometry";
import { delayed, type Complex } from "../../math/complex.js";
import { hornExponent } from "../../antennas/patterns/horn.js";
import { elementAmplitude } from "../../cells/element.js";
import { distanceTo, excessPath, referenceCycles } from "../../propagation/hop.js";
import type { Source } from "../../propagation/source.js";
import { CHUNK, createWorkspace, pairSlot } from "./wasm.js";

/** An array laid out for the field kernel, with its longer side along the lanes. */
export interface SimdLattice {
  /** A magnitude and a phase in cycles for each element. */
  readonly pairs: Float32Array;
  /** The place in `pairs` for each element index. */
  readonly slots: Int32Array;
  readonly result: Float64Array;
  /** Runs the kernel, and returns the factor that its output lacks; null where it could not keep its accuracy. */
  readonly run: (source: Source) => Complex | null;
}

// Up to this many wavelengths of spread in path, the kernel's one Newton step leaves under 1e-7 of a cycle.
const MAX_SPREAD = 1e6;

// In wavelengths. Squares and ratios of distances in this range fit an f32.
const [MIN_DISTANCE, MAX_DISTANCE] = [1e-6, 1e15];

/** The point among the elements' rectangle that is nearest to a source, and the amplitude there without any horn. */
function nearestPoint(source: Source, array: PlanarArray): { near: Pair; distance: number; amplitude: number } {
  const [, lowY, lowZ] = elementPosition(array, 0);
  const near: Pair = [Math.max(lowY, Math.min(-lowY, source.y)), Math.max(lowZ, Math.min(-lowZ, source.z))];
  const distance = distanceTo(source, ...near);
  return { near, distance, amplitude: (source.strength * elementAmplitude(source.x / distance, source.q)) / distance };
}

/** Whether the lattice kernel has every law of a source's hop: scalar, unshaded, and flat or a horn aimed at the centre. */
export function isPlainSource({ antenna: { pattern }, ports, shadows, toCentre: [x, y, z] }: Source): boolean {
  const isAimedHorn = pattern.name === "horn" && Math.abs(y) + Math.abs(z) <= 1e-14 * x;
  return ports.length === 0 && shadows.length === 0 && (pattern.uniform || isAimedHorn);
}

export function createLattice(array: PlanarArray): SimdLattice {
  const innerSide = array.counts[1] >= array.counts[0] ? 1 : 0;
  const offsets = [axisOffsets(array, 0), axisOffsets(array, 1)];
  const [inner, outer] = [offsets[innerSide], offsets[1 - innerSide]];
  const chunks = Math.ceil(inner.length / CHUNK);
  const length = 4 * Math.ceil(inner.length / chunks / 4);
  const { wasm, result, f32, f64 } = createWorkspace(
    [2 * chunks * outer.length * length],
    [outer.length, chunks * length],
  );
  f64[0].set(outer);
  // Padding repeats the last element, with a weight of zero.
  f64[1].fill(inner[inner.length - 1]).set(inner);
  const slots = new Int32Array(inner.length * outer.length);
  const [innerStride, outerStride] = innerSide === 1 ? [1, inner.length] : [outer.length, 1];
  for (let j = 0; j < inner.length; j++) {
    const first = Math.floor(j / length) * outer.length * length + (j % length);
    for (let i = 0; i < outer.length; i++) slots[i * outerStride + j * innerStride] = pairSlot(first + i * length);
  }

  const run = (source: Source): Complex | null => {
    const foot = [source.y, source.z];
    const { near, distance, amplitude } = nearestPoint(source, array);
    const far = foot.map((value, side) => (value > 0 ? offsets[side][0] : -offsets[side][0]));
    const { wavelength } = source;
    const [least, most] = [distance / wavelength, distanceTo(source, far[0], far[1]) / wavelength];
    if (least < MIN_DISTANCE || most > MAX_DISTANCE || most - least > MAX_SPREAD) return null;
    const outerSide = 1 - innerSide;
    wasm.setSource(
      source.x,
      foot[outerSide],
      foot[innerSide],
      near[outerSide],
      near[innerSide],
      distance,
      wavelength,
      source.q,
      source.antenna.pattern.uniform ? -1 : hornExponent(source.antenna.pattern.gain),
    );
    result.fill(0);
    wasm.field(f64[0].byteOffset, outer.length, f64[1].byteOffset, chunks, length, f32[0].byteOffset);
    const cycles = referenceCycles(source) + excessPath(source, near[0], near[1], distance) / wavelength;
    return delayed(amplitude, cycles);
  };
  return { pairs: f32[0], slots, result, run };
}
