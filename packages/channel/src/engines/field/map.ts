import { elementCount, type Vec3 } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { CHANNEL_LIMITS } from "../../limits.js";
import { zeros, type ComplexVector } from "../../math/complex.js";
import { matrixTimes } from "../../math/dense.js";
import { once } from "../../math/once.js";
import { directPaths } from "../../propagation/direct-path.js";
import { isInFrontOf } from "../../propagation/source.js";
import type { Scene, Station } from "../../scene/scene.js";
import { streamGain } from "../../stream/beams.js";
import type { SceneSetting } from "../../stream/setting.js";
import { usesSimd, type KernelOptions } from "../kernel/kernel.js";
import { MapKernel } from "../kernel/simd-map.js";
import { simdOr } from "../kernel/wasm.js";
import { BlockTree } from "./blocks.js";
import { kernelBytes } from "./grids.js";
import { isMultilevel, maxPoints, type GridAxes } from "./plan.js";
import { forEachPiece } from "./pieces.js";
import { litSurfacesOf, movedUser } from "./probe.js";
import { receiverOf } from "./receiver.js";
import { surfaceField } from "./surface-field.js";
import { pointOf, type Coordinates } from "./tiles.js";

/** The figures at each point of a grid, in the order of its axes, with z fastest. */
export interface FieldValues {
  /** Ratios: 0 where nothing arrives, and NaN at an invalid point. */
  readonly snr: Float64Array;
  /** The direct path alone, with the best beams for it; null where the scene has none. */
  readonly directSnr: Float64Array | null;
  /** The points at which the user cannot be, such as on a base-station antenna, in ascending order and with the reason. */
  readonly invalid: readonly { readonly point: number; readonly message: string }[];
}

/**
 * What `createSceneProbe` gives, for every point of a grid. With the `simd` kernel, the points share most of the work, and
 * the field keeps that kernel's bound. The last digits depend on the whole of the axes, and on nothing else.
 *
 * @example
 * const map = createFieldMap(scene, solveStream(scene).setting());
 * const { snr } = map({ x: [4, 5, 6], y: [-1, 0, 1], z: [1.5] });
 */
export function createFieldMap(
  scene: Scene,
  setting: SceneSetting,
  options: KernelOptions = {},
): (axes: GridAxes) => FieldValues {
  const surfaces = litSurfacesOf(scene, setting, options);
  const {
    direct,
    power: { transmitSnr },
    users: [user],
  } = scene;
  const antennas = elementCount(user.array);
  const directTo = directPaths(scene);
  const trees = surfaces.map(({ panel, weights }) => once(() => new BlockTree(panel.array, scene.wavelength, weights)));
  const kernel = once(() =>
    usesSimd(options)
      ? simdOr(
          () => new MapKernel(kernelBytes(user)),
          () => null,
        )
      : null,
  );

  // Each surface's field at each antenna; null, or NaN at a point, where that is left to the direct sum.
  const fieldsOn = (coordinates: Coordinates): (ComplexVector[] | null)[] =>
    surfaces.map(({ panel }, k) => {
      const engine =
        isMultilevel(
          scene,
          panel,
          coordinates.map(({ length }) => length),
        ) && kernel();
      if (!engine) return null;
      const needsPhase = direct !== null || surfaces.length > 1;
      return Array.from({ length: antennas }, (_, n) =>
        surfaceField(engine, trees[k](), receiverOf(scene, panel, n), coordinates, needsPhase),
      );
    });

  const received = zeros(antennas);
  const add = (field: ComplexVector, from: number, to: number): void => {
    received.re[to] += field.re[from];
    received.im[to] += field.im[from];
  };
  const addAll = (field: ComplexVector): void => field.re.forEach((_, n) => add(field, n, n));

  return (axes) => {
    const count = axes.x.length * axes.y.length * axes.z.length;
    const [snr, directSnr] = [new Float64Array(count), direct && new Float64Array(count)];
    const invalid: FieldValues["invalid"][number][] = [];
    forEachPiece(axes, maxPoints(scene), (coordinates, indices) => {
      const fields = fieldsOn(coordinates);
      const userAt = (point: number): Station => {
        const position = pointOf(coordinates, point);
        return isInRange(position) ? { ...user, position } : movedUser(scene, position);
      };
      const isFar = !coordinates.every((values) => isInRange([values[0], values[values.length - 1], 0]));
      const fill = (point: number, index: number): void => {
        for (let n = 0; n < antennas; n++) received.re[n] = received.im[n] = 0;
        if (directSnr) {
          const paths = directTo(userAt(point));
          directSnr[index] = transmitSnr * streamGain(paths);
          addAll(matrixTimes(paths, setting.beam));
        }
        for (let k = 0; k < fields.length; k++) {
          const known = fields[k];
          if (known && !isFar && isKnown(known, point)) for (let n = 0; n < antennas; n++) add(known[n], point, n);
          else addAll(surfaces[k].fieldAt(userAt(point)));
        }
        for (let n = 0; n < antennas; n++) snr[index] += transmitSnr * (received.re[n] ** 2 + received.im[n] ** 2);
      };
      for (let point = 0; point < indices.length; point++) {
        try {
          fill(point, indices[point]);
        } catch (error) {
          if (!(error instanceof ArgumentError)) throw error;
          const message = complaint(scene, pointOf(coordinates, point), error);
          if (message === null) continue;
          invalid.push({ point: indices[point], message });
          snr[indices[point]] = NaN;
          if (directSnr) directSnr[indices[point]] = NaN;
        }
      }
    });
    return { snr, directSnr, invalid: invalid.sort((a, b) => a.point - b.point) };
  };
}

function isKnown(fields: readonly ComplexVector[], point: number): boolean {
  for (let n = 0; n < fields.length; n++) if (Number.isNaN(fields[n].re[point])) return false;
  return true;
}

function isInRange(position: Vec3): boolean {
  return position.every((coordinate) => Math.abs(coordinate) <= CHANNEL_LIMITS.maxLength);
}

// What the scene's check says of a position. Null where nothing could arrive there, however the user were turned.
function complaint(scene: Scene, position: Vec3, error: ArgumentError): string | null {
  const isLit = scene.surfaces.some((panel) => isInFrontOf(panel, position));
  if (!scene.direct && !isLit && elementCount(scene.users[0].array) === 1) return null;
  try {
    movedUser(scene, position);
  } catch (named) {
    if (named instanceof ArgumentError) return named.message;
  }
  return error.message;
}
