import { fromDb, sceneDirectSnr, toDb, type KernelName, type Scene } from "@xlirs/channel";
import { configuredSnr, isCophased } from "../../configured.js";
import { cellCount } from "../../variants.js";
import { gridValues, pointByPoint, type Extent, type Filler } from "../points.js";
import { gainChecker, withUserAt, type Sides } from "../receiver.js";
import { tileByTile } from "../tile-by-tile.js";
import { tilingOf, type Tiling } from "../tiling.js";
import { interpolateLevel } from "./interpolate.js";
import { reflectedLevel } from "./reflected-level.js";

// Below these, every point is quick to compute in full.
const [LEAST_POINTS, LEAST_TERMS] = [200, 1e7];

// A point costs about as much as 500 cells to start, and its fast sum at most as much as 4,000.
const termsEach = (scene: Scene): number => 500 + Math.min(cellCount(scene), 4e3);

/** How a coverage map is dealt out: in tiles where it is interpolated. `secondsEach` is for one point in full. */
export function coverageTiling(
  scene: Scene,
  sides: readonly number[],
  secondsEach: number,
  kernel?: KernelName,
): Pick<Extent, "tiling" | "secondsEach"> {
  const points = sides.reduce((product, side) => product * side);
  const isLarge = points >= LEAST_POINTS && points * termsEach(scene) >= LEAST_TERMS;
  // A table has a kink at every entry, and may have a notch that would fall between nodes.
  const isSmooth = isCophased({ scene, given: [] }) && typeof scene.users[0].pattern === "string";
  if (kernel === "float64" || !isLarge || !isSmooth) return { secondsEach };
  // The edges of shadows and patterns leave many points to be computed in full, so threads need more tiles.
  if (scene.walls.length > 0) return { tiling: tilingOf(sides, Math.max(2 ** 10, points / 256)), secondsEach };
  if (scene.users[0].pattern !== "flat") return { tiling: tilingOf(sides, 2 ** 12), secondsEach: secondsEach / 3 };
  return { tiling: tilingOf(sides, 2 ** 14), secondsEach: 1e-6 + secondsEach / 10 };
}

// `reflectedDb` holds the reflected paths at the points where they are known already, and NaN at the others.
function pointFiller(scene: Scene, sides: Sides, kernel?: KernelName, reflectedDb?: Float64Array): Filler {
  const moved = (point: number): Scene => withUserAt(scene, gridValues(sides, point));
  return (slice, columns, notify) => {
    const checkGain = gainChecker(scene, sides, notify);
    const inFull = (point: number): number => {
      const { snr, warnings } = configuredSnr({ scene: moved(point), given: [] }, { kernel });
      for (const { code, message } of warnings) notify(code, message, point);
      return snr;
    };
    const figuresAt = (point: number): number[] => {
      const [known, direct] = [reflectedDb?.[point] ?? NaN, scene.direct ? sceneDirectSnr(moved(point)) : 0];
      // The best phases bring the reflected paths into phase with the direct one.
      const snr = Number.isNaN(known) ? inFull(point) : (Math.sqrt(fromDb(known)) + Math.sqrt(direct)) ** 2;
      checkGain(point, Math.max(snr, direct));
      return scene.direct ? [toDb(snr), toDb(direct)] : [toDb(snr)];
    };
    pointByPoint(figuresAt)(slice, columns, notify);
  };
}

/** Fills a coverage map. With a tiling, the reflected paths are interpolated where they are smooth. */
export function coverageFiller(scene: Scene, sides: Sides, tiling?: Tiling, kernel?: KernelName): Filler {
  if (!tiling) return pointFiller(scene, sides, kernel);
  const level = reflectedLevel(scene);
  return tileByTile(tiling, (spans, columns, notify) => {
    const own = spans.map((span, k) => sides[k].slice(...span));
    const fill = pointFiller(scene, own, kernel, interpolateLevel(level, own));
    fill({ first: 0, step: 1, count: columns[0].length }, columns, notify);
  });
}
