// The sums over the cells that the moments of a faded channel need. A cell's term t is Σ g·a·exp(jθ)·h over its ports.
import { elementCount } from "@xlirs/geometry";
import { lightingOf, sampleSurface } from "../engines/sum/arrays.js";
import { cophasedAmplitude } from "../engines/sum/cophased.js";
import { multiplyInPlace, type ComplexVector } from "../math/complex.js";
import { patchField, wholePatch, type Patch } from "../propagation/field.js";
import type { Panel, Scene } from "../scene/scene.js";

/** Sums over the cells, which are added to surface by surface. */
export interface CellSums {
  /** Σt and Σt². */
  readonly terms: { re: number; im: number };
  readonly squares: { re: number; im: number };
  /** Σ|t|². */
  power: number;
  /** With c² = Σ|g·a·h|² over a cell's ports, Σc² and Σc³. */
  portPower: number;
  cubes: number;
}

// The points of the rule for the sums of squares and cubes. Σt, which matters most, has an adaptive sum of its own.
const [POINTS, TOLERANCE] = [32_768, 1e-6];

// The cells that are traced at a time.
const BLOCK = 65_536;

export function noSums(): CellSums {
  return { terms: { re: 0, im: 0 }, squares: { re: 0, im: 0 }, power: 0, portPower: 0, cubes: 0 };
}

// Calls `visit` with Σ g·h and Σ|g·h|² over the ports, at each point of some patches.
function visitCells(
  scene: Scene,
  panel: Panel,
  patches: readonly Patch[],
  visit: (point: number, re: number, im: number, portPower: number) => void,
): void {
  const [bs, user] = [scene.bs, scene.users[0]].map((station) => lightingOf(scene, panel, station).sources[0]);
  let point = 0;
  for (const patch of patches) {
    const { re, im } = multiplyInPlace(patchField(bs, [patch]), patchField(user, [patch]));
    const count = patch.ys.length * patch.zs.length;
    for (let m = 0; m < count; m++) {
      let real = 0;
      let imaginary = 0;
      let power = 0;
      for (let row = m; row < re.length; row += count) {
        real += re[row];
        imaginary += im[row];
        power += re[row] * re[row] + im[row] * im[row];
      }
      visit(point++, real, imaginary, power);
    }
  }
}

function addPowers(sums: CellSums, weight: number, re: number, im: number, portPower: number): void {
  sums.squares.re += weight * (re * re - im * im);
  sums.squares.im += weight * 2 * re * im;
  sums.power += weight * (re * re + im * im);
  sums.portPower += weight * portPower;
  sums.cubes += weight * portPower * Math.sqrt(portPower);
}

/** Adds a surface of ideal cells whose terms are all real and positive. The sums are smooth, so any size will do. */
export function addCophased(sums: CellSums, scene: Scene, panel: Panel): void {
  const ends = [scene.bs, scene.users[0]].map((station) => lightingOf(scene, panel, station));
  const { patches, weights } = sampleSurface(panel.array, ends, POINTS);
  const { efficiency } = panel;
  visitCells(scene, panel, patches, (point, re, im, power) =>
    addPowers(sums, weights?.[point] ?? 1, Math.sqrt(efficiency) * Math.hypot(re, im), 0, efficiency * power),
  );
  sums.terms.re += cophasedAmplitude(scene, panel, TOLERANCE).value;
}

/** Adds a surface whose cells have these reflections. It visits each cell once. */
export function addReflecting(sums: CellSums, scene: Scene, panel: Panel, reflections: ComplexVector): void {
  const { ys, zs } = wholePatch(panel.array);
  const step = Math.ceil((BLOCK * ys.length) / elementCount(panel.array));
  const patches = Array.from({ length: Math.ceil(ys.length / step) }, (_, k) => ({
    ys: ys.subarray(k * step, (k + 1) * step),
    zs,
  }));
  visitCells(scene, panel, patches, (m, re, im, power) => {
    const real = re * reflections.re[m] - im * reflections.im[m];
    const imaginary = re * reflections.im[m] + im * reflections.re[m];
    sums.terms.re += real;
    sums.terms.im += imaginary;
    addPowers(sums, 1, real, imaginary, power * (reflections.re[m] ** 2 + reflections.im[m] ** 2));
  });
}
