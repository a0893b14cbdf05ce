import { isPartlyInFront, isShadedEvenly, solveStream, toDb, type Panel, type Scene } from "@xlirs/channel";
import { arraySize, toLocal, type Vec3 } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { withUserAt } from "../receiver.js";
import type { Box, Level } from "./interpolate.js";

// The relative error that a node asks of its sum, and the most that it may come with: 4e-6 dB.
const [NODE_TOLERANCE, WORST_NODE] = [1e-7, 1e-6];

// Nearer than this many pitches, single cells make a ripple. It falls as exp(−2π·distance/pitch).
const RIPPLE_PITCHES = 3;

// How many times its distance from a surface a box may measure. Seen from afar, no feature of a surface is much
// narrower than that distance, and nodes lie at most 0.13 of the box apart. A pattern makes features narrower.
const [WIDEST_FLAT, WIDEST_PATTERNED] = [8, 3];

function cornersOf([xs, ys, zs]: Box): Vec3[] {
  return [...new Set(xs)].flatMap((x) => [...new Set(ys)].flatMap((y) => [...new Set(zs)].map((z): Vec3 => [x, y, z])));
}

// At most the distance from the points' hull to a box with these half sides about the origin.
function gapBetween(points: readonly Vec3[], halfSides: readonly number[]): number {
  const gaps = halfSides.map((half, k) => {
    const values = points.map((point) => point[k]);
    return Math.max(0, Math.min(...values) - half, -Math.max(...values) - half);
  });
  return Math.hypot(...gaps);
}

// How far the points' feet are inside a surface's rim, at least.
function depthWithin(points: readonly Vec3[], [halfY, halfZ]: readonly number[]): number {
  return Math.min(...points.flatMap(([, y, z]) => [halfY - Math.abs(y), halfZ - Math.abs(z)]));
}

const extentOf = (values: readonly number[]): number => Math.max(...values) - Math.min(...values);

/** The SNR of a scene's reflected paths with ideal phases, in decibels, as a function of where its one user is. */
export function reflectedLevel(scene: Scene): Level {
  const reflecting = { ...scene, direct: null };
  const [{ pattern, facing, polarization }] = scene.users;
  const widest = pattern === "flat" ? WIDEST_FLAT : WIDEST_PATTERNED;
  const isPlain =
    pattern === "flat" && scene.bs.pattern === "flat" && polarization === null && scene.walls.length === 0;
  const lit = scene.surfaces.filter((panel) => isPartlyInFront(scene, panel, scene.bs));
  // An antenna that keeps aiming at a point turns quickly near it.
  const aim = facing ?? (pattern === "flat" ? null : scene.surfaces[0].pose.position);

  const at = (position: Vec3): number => {
    try {
      const { snr, relativeError } = solveStream(withUserAt(reflecting, position), {
        tolerance: NODE_TOLERANCE,
      }).exact();
      return relativeError <= WORST_NODE ? toDb(snr) : NaN;
    } catch (error) {
      if (error instanceof ArgumentError) return NaN;
      throw error;
    }
  };
  const isSmoothIn = (box: Box): boolean => {
    const corners = cornersOf(box);
    const reach = Math.max(...box.map(extentOf)) / widest;
    const isSmoothFor = (panel: Panel): boolean => {
      const local = corners.map((corner) => toLocal(panel.pose, corner));
      if (local.every(([x]) => x <= 0)) return true;
      const halves = arraySize(panel.array).map((side) => side / 2);
      const gap = gapBetween(local, [0, ...halves]);
      // Along the surface the level is a convolution of the base station's light, and has no finer feature than that.
      const light = isPlain ? Math.min(depthWithin(local, halves), toLocal(panel.pose, scene.bs.position)[0]) : 0;
      const least = Math.max(
        extentOf(local.map(([x]) => x)) / widest,
        RIPPLE_PITCHES * Math.max(...panel.array.spacing),
      );
      const isClear = gap >= least && Math.max(gap, light) >= reach;
      return isClear && local.every(([x]) => x > 0) && isShadedEvenly(scene.walls, panel, corners);
    };
    const fromAim = aim && corners.map(([x, y, z]): Vec3 => [x - aim[0], y - aim[1], z - aim[2]]);
    return (!fromAim || gapBetween(fromAim, [0, 0, 0]) >= reach) && lit.every(isSmoothFor);
  };
  return { at, isSmoothIn, isAnalytic: isPlain };
}
