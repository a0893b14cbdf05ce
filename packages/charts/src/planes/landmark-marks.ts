import { distanceBetween, type Vec3 } from "@xlirs/geometry";
import { formatQuantity } from "../format.js";
import type { Palette } from "../theme.js";
import type { Label } from "./labels.js";
import type { Box } from "./panels.js";
import { bearing, clipped, isInside, type Pixel, type Segment } from "./pixels.js";
import type { Landmark } from "./sketch.js";

/** One panel's way from the world to its pixels. */
export interface Projection {
  readonly box: Box;
  /** The world's axes, across and then up. */
  readonly sides: readonly number[];
  readonly project: (point: Vec3) => Pixel;
}

interface Marker extends Pixel {
  readonly shape: string;
  readonly fill: string;
  readonly angle: number;
}

interface LandmarkMarks {
  readonly markers: Marker[];
  /** The users, where they are too many to name. */
  readonly crowd: Pixel[];
  /** From a surface along its normal, or from an antenna along its boresight. */
  readonly arrows: Segment[];
  readonly labels: Label[];
}

/** More users than these are dots under one name. */
export const MOST_NAMED_USERS = 12;

const ARROW_LENGTH = 26;
const SHAPES = { surface: "square", bs: "diamond", user: "circle" };

function arrowOf({ position, direction }: Landmark, { box, sides, project }: Projection): Segment[] {
  // A direction along the line of sight has none to draw.
  if (!direction || Math.hypot(...sides.map((side) => direction[side])) < 0.05) return [];
  const [from, origin, ahead] = [project(position), project([0, 0, 0]), project(direction)];
  const scale = ARROW_LENGTH / Math.hypot(ahead.x - origin.x, ahead.y - origin.y);
  const tip = { x: from.x + scale * (ahead.x - origin.x), y: from.y + scale * (ahead.y - origin.y) };
  return isInside(from, box) && isInside(tip, box) ? clipped(from, tip, box) : [];
}

/** The landmarks in one panel. What lies outside becomes an arrow at its edge: on its path from the first, with `rays`. */
export function landmarkMarks(
  landmarks: readonly Landmark[],
  projection: Projection,
  palette: Palette,
  rays: boolean,
): LandmarkMarks {
  const { box, project } = projection;
  const users = landmarks.filter(({ kind }) => kind === "user");
  const isCrowd = users.length > MOST_NAMED_USERS;
  // Arrows to all the users outside a map, such as that of one's beam, would hide it.
  const isNamed = (position: Vec3): boolean =>
    !isCrowd && (rays || users.length === 1 || isInside(project(position), box));
  const named = landmarks.filter(({ kind, position }) => kind !== "user" || isNamed(position));
  const crowd = isCrowd ? users.map(({ position }) => project(position)).filter((dot) => isInside(dot, box)) : [];
  const origin = landmarks[0].position;
  const originName = landmarks[1].kind === "surface" ? landmarks[0].name : "the surface";
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const inset = { x: box.x + 8, y: box.y + 8, width: box.width - 16, height: box.height - 16 };
  // On a map a user is hollow, so that a focal spot shows through.
  const fills = { surface: palette.ink, bs: palette.red, user: rays ? palette.blue : "transparent" };
  const marks = named.map(({ kind, name, position }) => {
    const [place, fill] = [project(position), fills[kind]];
    if (isInside(place, box)) return { ...place, shape: SHAPES[kind], fill, angle: 0, text: name };
    const [toward] = [...(rays ? clipped(project(origin), place, inset) : []), ...clipped(middle, place, inset)];
    const edge = toward ? { x: toward.x2, y: toward.y2 } : middle;
    const far = formatQuantity(distanceBetween(position, origin), "m", 3);
    // Short lines keep the words by their arrow, and off the middle of a small map.
    const text = position === origin ? `${name},\noff the map` : `${name},\n${far} from\n${originName}`;
    return { ...edge, shape: "arrow", fill, angle: bearing(edge, place), text };
  });
  const labels = marks.map(({ x, y, text }) => ({ x, y, text }));
  if (crowd.length > 0) {
    const x = crowd.reduce((sum, dot) => sum + dot.x, 0) / crowd.length;
    const y = crowd.reduce((top, dot) => Math.min(top, dot.y), Infinity);
    labels.push({ x, y, text: `${crowd.length < users.length ? `${crowd.length} of ` : ""}${users.length} users` });
  }
  return {
    markers: marks.map(({ x, y, shape, fill, angle }) => ({ x, y, shape, fill, angle })),
    crowd,
    arrows: named.flatMap((landmark) => arrowOf(landmark, projection)),
    labels,
  };
}
