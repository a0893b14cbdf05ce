import type { Scene, Station } from "@xlirs/channel";
import { elementCount } from "@xlirs/geometry";
import { oneAntenna, withOneSurface, withStations } from "../variants.js";

/** A scene up to and with one of its features, which `name` gives as a budget would. */
interface Stage {
  readonly name: string;
  readonly scene: Scene;
}

// The scene without the feature; null where it lacks it anyway.
type Removal = (scene: Scene, surface: number) => Scene | null;

function withoutPatterns(scene: Scene, surface: number): Scene | null {
  // A horn that aims at the centre has its peak gain there, and its taper counts as near field.
  const counts = ({ pattern, normal, facing }: Station): boolean =>
    pattern !== "flat" && !(pattern === "horn" && surface === 0 && !normal && !facing);
  if (![scene.bs, ...scene.users].some(counts)) return null;
  return withStations(scene, (station) => (counts(station) ? { pattern: "flat" } : {}));
}

function withoutPolarization(scene: Scene): Scene | null {
  if (scene.bs.polarization === null) return null;
  const surfaces = scene.surfaces.map((panel) => ({ ...panel, polarization: null }));
  return { ...withStations(scene, () => ({ polarization: null })), surfaces };
}

function withoutUserArray(scene: Scene): Scene | null {
  const [user] = scene.users;
  return elementCount(user.array) > 1 ? { ...scene, users: [{ ...user, ...oneAntenna(user) }] } : null;
}

// In the order in which they are taken away, which is the reverse of a budget's.
const FEATURES: readonly (readonly [name: string, remove: Removal])[] = [
  ["walls", (scene) => (scene.walls.length > 0 ? { ...scene, walls: [] } : null)],
  ["further surfaces", (scene, surface) => (scene.surfaces.length > 1 ? withOneSurface(scene, surface) : null)],
  ["the user's array", withoutUserArray],
  ["polarisation", withoutPolarization],
  ["antenna patterns and pointing", withoutPatterns],
];

/** The way from the paper's link by one surface to the whole scene, a feature at a time. The scene has one user. */
export function stagesOf(whole: Scene, surface: number): Stage[] {
  const stages: Stage[] = [];
  let scene = whole;
  for (const [name, remove] of FEATURES) {
    const without = remove(scene, surface);
    if (!without) continue;
    stages.unshift({ name, scene });
    scene = without;
  }
  return [{ name: "near field", scene }, ...stages];
}
