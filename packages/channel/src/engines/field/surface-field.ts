import { norm } from "@xlirs/geometry/vector";
import { elementAmplitude } from "../../cells/element.js";
import { CHANNEL_LIMITS } from "../../limits.js";
import { zeros, type Complex, type ComplexVector } from "../../math/complex.js";
import { setPhasor } from "../../math/phasor.js";
import { patchField, wholePatch } from "../../propagation/field.js";
import { sourcesOf, strengthOf, type Source } from "../../propagation/source.js";
import { PLANES, type MapKernel } from "../kernel/simd-map.js";
import type { Block, BlockTree } from "./blocks.js";
import type { Grid } from "./grids.js";
import { loadReceiver } from "./laws.js";
import type { Receiver } from "./receiver.js";
import { sumOverTile } from "./tile-sums.js";
import { pointOf, tileOf, type Coordinates } from "./tiles.js";

// In wavelengths. Past this, a distance's last digit shows in the phase, and the direct sum decides how it is rounded.
const MAX_PHASE_DISTANCE = 1e8;

/**
 * One surface's field at one antenna of the user, who stands at each point of a grid with ascending coordinates. It is
 * NaN at the points that are left to the direct sum. Without `needsPhase`, each point may be turned by any angle.
 */
export function surfaceField(
  kernel: MapKernel,
  tree: BlockTree,
  receiver: Receiver,
  coordinates: Coordinates,
  needsPhase: boolean,
): ComplexVector {
  const { top } = kernel;
  const { scene, panel, user, index } = receiver;
  const { position } = panel.pose;
  const whole = tileOf(
    coordinates.map((values, axis) => values.map((value) => value - position[axis] + receiver.offset[axis])),
  );
  loadReceiver(kernel, receiver);
  const { grid, unresolved } = sumOverTile(kernel, tree, receiver, whole);
  const field = withCarrier(kernel, grid, receiver, needsPhase);
  kernel.top = top;
  for (const [point, blocks] of unresolved) {
    if (Number.isNaN(field.re[point])) continue;
    const source = sourcesOf(scene, panel, { ...user, position: pointOf(coordinates, point) })[index];
    ({ re: field.re[point], im: field.im[point] } = directSum(tree, blocks, source));
  }
  return field;
}

// The field of some blocks in double precision.
function directSum({ array, weights }: BlockTree, blocks: readonly Block[], source: Source): Complex {
  const { ys, zs } = wholePatch(array);
  const sum = { re: 0, im: 0 };
  for (const { row, column, rows, columns } of blocks) {
    const { re, im } = patchField(source, [
      { ys: ys.subarray(row, row + rows), zs: zs.subarray(column, column + columns) },
    ]);
    for (let line = 0, k = 0; k < re.length; line++) {
      const first = (Math.floor(line / rows) * ys.length + row + (line % rows)) * zs.length + column;
      for (let m = first; m < first + columns; m++, k++) {
        sum.re += re[k] * weights.re[m] - im[k] * weights.im[m];
        sum.im += re[k] * weights.im[m] + im[k] * weights.re[m];
      }
    }
  }
  return sum;
}

// The grid's sums, times the carrier that they are relative to and the factors that all cells share.
function withCarrier(
  kernel: MapKernel,
  grid: Grid,
  { scene, panel, user, aim }: Receiver,
  needsPhase: boolean,
): ComplexVector {
  const plane = (index: number): Float64Array => kernel.f64.subarray(kernel.planeOf(grid.address, index));
  const [heights, distances, softened, re, im] = [
    PLANES.x,
    PLANES.distance,
    PLANES.softDistance,
    PLANES.re,
    PLANES.im,
  ].map(plane);
  const [strength, origin] = [strengthOf(scene, panel, user), norm(panel.pose.position)];
  // The y of an antenna that has no frame is NaN.
  const frames = aim ? plane(PLANES.axes + 3) : heights;
  const field = zeros(grid.count);
  for (let point = 0; point < grid.count; point++) {
    const height = heights[point];
    const cycles = distances[point] / scene.wavelength;
    // Nearer to the surface's plane, the rounding of the height would show.
    const isClear = Math.abs(height) > 2 * CHANNEL_LIMITS.minLength + 1e-8 * (distances[point] + origin);
    if (!isClear || Number.isNaN(frames[point]) || (needsPhase && cycles > MAX_PHASE_DISTANCE)) field.re[point] = NaN;
    else if (height > 0) {
      const amplitude = (strength * elementAmplitude(height / softened[point], panel.q)) / softened[point];
      setPhasor(field, point, amplitude, -cycles);
      const turnedRe = field.re[point] * re[point] - field.im[point] * im[point];
      field.im[point] = field.re[point] * im[point] + field.im[point] * re[point];
      field.re[point] = Number.isFinite(turnedRe) ? turnedRe : NaN;
    }
  }
  return field;
}
