// What a pattern and a polarisation ask of the interpolation across a tile. nodes.ts explains the ellipses.
import type { Vec3 } from "@xlirs/geometry";
import { add, dot, scale } from "@xlirs/geometry/vector";
import { isNearPole } from "../../antennas/pattern.js";
import { hornExponent } from "../../antennas/patterns/horn.js";
import type { Block } from "./blocks.js";
import type { Receiver } from "./receiver.js";
import { gapAcross, type Tile } from "./tiles.js";
import type { View } from "./view.js";

/** How smooth an antenna is about a view. */
export interface Smoothness {
  /** The angle from the view to the nearest kink or pole that counts; no more than is of use. */
  readonly clearance: number;
  /** Whether that is a horn's rim, which is a straight edge and no point. */
  readonly isRim: boolean;
  /** The nodes for each radian of turn with which to cross a horn's rim; 0 where it is not crossed. */
  readonly rimNodes: number;
}

// Past this many more nodes, it is cheaper to keep clear of a rim.
const MAX_RIM_NODES = 24;

// cosⁿ ψ ends in a kink of order n. With N nodes for each radian, that leaves an error of about n!/Nⁿ.
function nodesToCross(gain: number, digits: number): number {
  const n = hornExponent(gain);
  return n < 1 ? Infinity : (n / Math.E) * Math.exp((digits + Math.log(2 * Math.PI * n) / 2) / n);
}

/** `digits` is −ln of the error allowed, as a share of the peak. Null where a kink is within `least` radians. */
export function smoothnessOf(
  { pattern, isPolarized }: Receiver,
  view: View,
  least: number,
  digits: number,
): Smoothness | null {
  const {
    direction: [x, y, z],
    spread,
    turn,
  } = view;
  let most = 3 * turn + pattern.beamWidth / 2;
  const isHorn = pattern.name === "horn";
  const toCross = isHorn && pattern.hasKink(x, y, z, spread + 2 * turn) ? nodesToCross(pattern.gain, digits) : Infinity;
  const crosses = toCross * turn <= MAX_RIM_NODES;
  const isClear = (angle: number): boolean =>
    (crosses || !pattern.hasKink(x, y, z, spread + angle)) && !(isPolarized && isNearPole(x, y, z, spread + angle));
  if (isClear(most)) least = most;
  else if (least >= most || !isClear(least)) return null;
  for (let step = 0; step < 4 && least < most; step++) {
    const middle = Math.sqrt(least * most);
    if (isClear(middle)) least = middle;
    else most = middle;
  }
  return { clearance: least, isRim: isHorn && !isPolarized, rimNodes: crosses ? toCross : 0 };
}

/**
 * The sinh t of the ellipse that reaches the kink, along an axis on which the view turns by `turn`. A rim is met beyond the
 * tile's end, or to the side where the view's path curves toward it; `branch` sets how sharply that can be.
 */
export function kinkEllipse({ clearance, isRim }: Smoothness, turn: number, branch: number): number {
  const across = clearance / turn;
  if (!isRim) return across;
  return Math.max(across, Math.sqrt(across * Math.min(2 + across, 2 / (turn + 2 / branch))));
}

/** For an antenna with a fixed pole: at most how far to the side of it a block is, from anywhere in a tile. */
export function poleGap(tile: Tile, { y, z, reachY, reachZ }: Block, pole: Vec3, { panel }: Receiver): number {
  const { right, up } = panel.pose;
  const reach = (vector: Vec3): number => reachY * Math.abs(dot(vector, right)) + reachZ * Math.abs(dot(vector, up));
  return gapAcross(tile, add(scale(right, y), scale(up, z)), pole, reach);
}
