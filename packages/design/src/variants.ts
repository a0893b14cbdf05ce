// Copies of a scene with one thing changed.
import { CHANNEL_LIMITS, type Panel, type Scene, type Station } from "@xlirs/channel";
import { elementCount } from "@xlirs/geometry";

/** The least efficiency that a scene can hold. At −400 dB, every path by the surface comes to nothing. */
export const NO_REFLECTION = CHANNEL_LIMITS.minEfficiency;

export function withPanel(scene: Scene, surface: number, changes: Partial<Panel>): Scene {
  return { ...scene, surfaces: scene.surfaces.with(surface, { ...scene.surfaces[surface], ...changes }) };
}

/** The scene with the base station and every user changed alike. */
export function withStations(scene: Scene, changes: (station: Station) => Partial<Station>): Scene {
  const users = scene.users.map((user) => ({ ...user, ...changes(user) }));
  return { ...scene, bs: { ...scene.bs, ...changes(scene.bs) }, users };
}

/** The scene in which only this surface reflects. The first stays, as one dead cell, since antennas aim at it. */
export function withOneSurface(scene: Scene, surface: number): Scene {
  const [first] = scene.surfaces;
  if (surface === 0) return { ...scene, surfaces: [first] };
  const dead: Panel = { ...first, array: { ...first.array, counts: [1, 1] }, efficiency: NO_REFLECTION };
  return { ...scene, surfaces: [dead, scene.surfaces[surface]] };
}

/** The scene with cells that take any phase. */
export function withIdealCells(scene: Scene): Scene {
  return { ...scene, surfaces: scene.surfaces.map((panel) => ({ ...panel, states: null, response: null })) };
}

/** One antenna at the centre of a station's array. */
export function oneAntenna({ array }: Station): Pick<Station, "array"> {
  return { array: { ...array, counts: [1, 1] } };
}

/** The pairs of antennas between the base station and the first user. */
export function antennaPairs({ bs, users }: Scene): number {
  return elementCount(bs.array) * elementCount(users[0].array);
}

/** The cells of all surfaces. */
export function cellCount({ surfaces }: Scene): number {
  return surfaces.reduce((sum, { array }) => sum + elementCount(array), 0);
}

/** One antenna at the centre of each array, with the power that all would give if they added up in full. */
export function withAntennasInPhase(scene: Scene): Scene {
  const transmitSnr = scene.power.transmitSnr * antennaPairs(scene);
  return { ...withStations(scene, oneAntenna), power: { ...scene.power, transmitSnr } };
}
