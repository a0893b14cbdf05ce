// Cells whose scattered waves have the correlation sinc(2·distance/λ). The M × M matrix of that is singular, and is never
// formed. Every entry of the draws' covariance is within CORRELATION_ERROR of it.
import type { PlanarArray } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { formatCount } from "../../limits.js";
import { zeros } from "../../math/complex.js";
import { once } from "../../math/once.js";
import { FADING_LIMITS } from "../limits.js";
import { INDEPENDENT, type Scattering } from "../scattering.js";
import { planeWaves } from "./plane-waves.js";
import { ringCount, waveCount } from "./rings.js";
import { axesOf, Torus, type Axes } from "./torus.js";

const CORRELATION_ERROR = 1e-6;

// The eigenvalues of the correlation when it is wrapped round the grid, over the grid's size. They add up to 1.
function spectrumOf([long, short]: Axes, torus: Torus): Float64Array {
  const { re } = torus.grid;
  torus.clear();
  for (let i = 0, at = 0; i < long.period; i++) {
    const along = Math.min(i, long.period - i) * long.pitch;
    for (let j = 0; j < short.period; j++, at++) {
      const radians = 2 * Math.PI * Math.sqrt(along ** 2 + (Math.min(j, short.period - j) * short.pitch) ** 2);
      re[at] = (radians === 0 ? 1 : Math.sin(radians) / radians) / re.length;
    }
  }
  return torus.spectrum();
}

// Circulant embedding (Dietrich and Newsam, 1997). It needs a spectrum with no negative part, which sparse cells have.
function embedding(spectrum: Float64Array, torus: Torus): Scattering["draw"] {
  const deviations = spectrum.map((value) => Math.sqrt(Math.max(0, value)));
  const { re, im } = torus.grid;
  return (random, out) => {
    INDEPENDENT.draw(random, torus.grid);
    for (let k = 0; k < re.length; k++) {
      re[k] *= deviations[k];
      im[k] *= deviations[k];
    }
    torus.toCells(out);
  };
}

function requireWaves(axes: Axes): void {
  const rings = ringCount(axes);
  // The mean sine of a ring is 2/π, and a ring itself takes as much memory as about 20 waves.
  const waves = rings * (waveCount(axes, 2 / Math.PI) + 20);
  if (waves <= FADING_LIMITS.planeWaves) return;
  throw new ArgumentError(
    `fading.correlation: isotropic takes ${formatCount(waves)} plane waves on a surface this many wavelengths across, ` +
      `and the limit is ${formatCount(FADING_LIMITS.planeWaves)}; use a smaller surface, or independent cells`,
  );
}

/** Isotropic scattering over an array's cells. */
export function isotropicScattering(array: PlanarArray, wavelength: number): Scattering {
  const axes = axesOf(array, wavelength);
  const torus = new Torus(axes);
  const spectrum = spectrumOf(axes, torus);
  const isEmbedded = spectrum.reduce((sum, value) => sum + Math.max(0, -value), 0) <= CORRELATION_ERROR;
  if (!isEmbedded) requireWaves(axes);
  const draw = once(() => (isEmbedded ? embedding(spectrum, torus) : planeWaves(axes, torus)));
  const scaled = zeros(axes[0].count * axes[1].count);
  return {
    draw: (random, out) => draw()(random, out),
    // This is exact even where the spectrum has a negative part.
    variance({ re, im }, sizes) {
      const { re: scaledRe, im: scaledIm } = scaled;
      for (let m = 0; m < re.length; m++) {
        scaledRe[m] = sizes[m] * re[m];
        scaledIm[m] = sizes[m] * im[m];
      }
      return Math.max(0, torus.weightedPower(scaled, spectrum));
    },
  };
}
