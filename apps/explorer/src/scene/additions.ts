import { isInFrontOf } from "@xlirs/channel";
import type { Pair, Vec3 } from "@xlirs/geometry";
import type { Override } from "@xlirs/scenario";
import type { Change } from "../change.js";
import { listText, rounded } from "../wording.js";
import { fromPixel, roundStep, toPixel, type Frame } from "./frame.js";
import { handlesOf, placeOf } from "./handles.js";

/** The kinds of thing that a scene can have more of. */
export const ADDABLE = ["user", "surface", "wall"] as const;

const SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];

// Pixels from every handle, past which a spot is as good as any.
const ROOM = 70;

// A round point near the plan's middle that is clear of the handles, and in front of the surface if it can be.
function freeSpot(change: Change, frame: Frame, z: number): Vec3 {
  const step = roundStep(8 / frame.pixelsPerMetre);
  const taken = handlesOf(change, frame).map((handle) => placeOf(change, frame, handle).pixel);
  const spots = SHARES.flatMap((across) => SHARES.map((down): Pair => [across * frame.width, down * frame.height]))
    .map((pixel) => fromPixel(frame, pixel).map((metres) => Math.round(metres / step) * step))
    .map(([x, y]): Vec3 => [x, y, z]);
  const merit = (spot: Vec3): number => {
    const [x, y] = toPixel(frame, spot);
    const room = Math.min(ROOM, ...taken.map(([a, b]) => Math.hypot(a - x, b - y)));
    return room + (isInFrontOf(change.scene.surfaces[change.surface], spot) ? ROOM : 0);
  };
  return spots.reduce((best, spot) => (merit(spot) > merit(best) ? spot : best));
}

/**
 * Adds a thing where the plan has room. A user is at the height of the one in hand. A surface has the size and pitch of
 * the one in hand, and faces halfway between the base station and the user.
 */
export function addition(kind: (typeof ADDABLE)[number], change: Change, frame: Frame): Override {
  const { bs, users, surfaces, wavelength } = change.scene;
  const [user, { array, pose, aperture }] = [users[change.user], surfaces[change.surface]];
  const spot = freeSpot(change, frame, (kind === "user" ? user : pose).position[2]);
  if (kind === "user") return { key: "users.+", value: `{position: ${listText(spot, 6)}}` };
  if (kind === "wall") {
    const half = roundStep(40 / frame.pixelsPerMetre);
    const [from, to] = [-half, half].map((dx) => listText([spot[0] + dx, spot[1]], 6));
    return { key: "walls.+", value: `{from: ${from}, to: ${to}, material: concrete}` };
  }
  const bearings = [bs, user].map(({ position }) => Math.atan2(position[1] - spot[1], position[0] - spot[0]));
  const between = Math.atan2(
    Math.sin(bearings[0]) + Math.sin(bearings[1]),
    Math.cos(bearings[0]) + Math.cos(bearings[1]),
  );
  const keys = [
    `elements: ${listText(array.counts, 0)}`,
    `spacing: [${array.spacing.map((pitch) => `${rounded(pitch / wavelength, 4)} λ`).join(", ")}]`,
    `aperture: ${aperture}`,
    `position: ${listText(spot, 6)}`,
    `normal: ${listText([Math.cos(between), Math.sin(between), 0], 2)}`,
  ];
  return { key: "surfaces.+", value: `{${keys.join(", ")}}` };
}
