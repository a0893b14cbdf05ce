import { axisOffsets, elementCount, type PlanarArray } from "@xlirs/geometry";
import { cyclesToRadians, zeros, type ComplexVector } from "./complex.js";
import { amplitudeAt, distanceTo, excessPath, referenceCycles, type Source } from "./source.js";

/** A source's wave at each element, by element index. */
export interface Paths {
  readonly amplitudes: Float64Array;
  /** Each path's length less the source's `reference`, in metres. */
  readonly excess: Float64Array;
}

/** The paths from a source to every element, written into `out` where given. */
export function tracePaths(source: Source, array: PlanarArray, out?: Paths): Paths {
  const count = elementCount(array);
  const { amplitudes, excess } = out ?? { amplitudes: new Float64Array(count), excess: new Float64Array(count) };
  const [ys, zs] = [axisOffsets(array, 0), axisOffsets(array, 1)];
  for (let i = 0, m = 0; i < ys.length; i++) {
    for (let j = 0; j < zs.length; j++, m++) {
      const distance = distanceTo(source, ys[i], zs[j]);
      amplitudes[m] = amplitudeAt(source, ys[i], zs[j], distance);
      excess[m] = excessPath(source, ys[i], zs[j], distance);
    }
  }
  return { amplitudes, excess };
}

/** √a·exp(−jkr) of (12), (13) and (43) at every element, in double precision, written into `out` where given. */
export function sourceField(source: Source, array: PlanarArray, out = zeros(elementCount(array))): ComplexVector {
  const { re, im } = out;
  tracePaths(source, array, { amplitudes: re, excess: im });
  const common = referenceCycles(source);
  for (let m = 0; m < re.length; m++) {
    const angle = cyclesToRadians(common + im[m] / source.wavelength);
    im[m] = -re[m] * Math.sin(angle);
    re[m] *= Math.cos(angle);
  }
  return out;
}
