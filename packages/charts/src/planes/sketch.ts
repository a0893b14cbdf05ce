import { stationPose, toDb, type Panel, type Scene, type Station, type Wall } from "@xlirs/channel";
import { arraySize, toWorld, type Vec3 } from "@xlirs/geometry";
import { formatNumber } from "../ticks.js";

/** A surface, the base station or a user, as every drawing of a scene shows it. */
export interface Landmark {
  readonly kind: "surface" | "bs" | "user";
  /** Among those of its kind. */
  readonly index: number;
  readonly name: string;
  readonly position: Vec3;
  /** A surface's normal, or the boresight of an antenna whose direction matters. */
  readonly direction: Vec3 | null;
  /** A surface's corners, in order round it. */
  readonly outline: readonly Vec3[];
}

/** What to draw of a scene, in the world's frame. */
export interface Sketch {
  /** The surfaces, the base station, then the users. */
  readonly landmarks: readonly Landmark[];
  /** Each named for its material or its loss. */
  readonly walls: readonly (Wall & { readonly name: string })[];
}

function outlineOf({ array, pose }: Panel): Vec3[] {
  const [width, height] = arraySize(array);
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([y, z]) => toWorld(pose, [0, (y * width) / 2, (z * height) / 2]));
}

function boresight(scene: Scene, station: Station): Vec3 | null {
  const isAimed = station.normal ?? station.facing ?? (station.pattern !== "flat" && station.pattern !== "dipole");
  return isAimed ? stationPose(scene, station).normal : null;
}

function wallName({ transmission }: Wall): string {
  if (typeof transmission === "string") return transmission;
  return transmission === 0 ? "opaque" : `${formatNumber(Math.abs(toDb(transmission)), 3)} dB`;
}

/** The things of a scene with their names. A lone user or surface that was given no name is "User" or "Surface". */
export function sketchScene(scene: Scene): Sketch {
  const { surfaces, bs, users, walls } = scene;
  const nameOf = (name: string, kind: string, count: number): string =>
    count === 1 && name === `${kind.toLowerCase()}0` ? kind : name;
  const station = (kind: Landmark["kind"], index: number, name: string, each: Station): Landmark => ({
    kind,
    index,
    name,
    position: each.position,
    direction: boresight(scene, each),
    outline: [],
  });
  return {
    landmarks: [
      ...surfaces.map((panel, index): Landmark => ({
        kind: "surface",
        index,
        name: nameOf(panel.name, "Surface", surfaces.length),
        position: panel.pose.position,
        direction: panel.pose.normal,
        outline: outlineOf(panel),
      })),
      station("bs", 0, "Base station", bs),
      ...users.map((user, index) => station("user", index, nameOf(user.name, "User", users.length), user)),
    ],
    walls: walls.map((wall) => ({ ...wall, name: wallName(wall) })),
  };
}
