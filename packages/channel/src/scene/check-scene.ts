import { distanceBetween, elementCount, elementPosition, toLocal, type Vec3 } from "@xlirs/geometry";
import {
  fieldError,
  requireBetween,
  requireFinite,
  requireInteger,
  requireOneOf,
  requirePoint,
  requirePositive,
} from "@xlirs/geometry/checks";
import { patternLaw } from "../antennas/patterns.js";
import { POLARIZATION_NAMES } from "../antennas/polarization.js";
import { antennaPose, antennaPositions, arrayPose } from "../antennas/pose.js";
import { CELL_POLARIZATIONS } from "../cells/ports.js";
import { checkResponse } from "../cells/response.js";
import { checkStates } from "../cells/states.js";
import { CHANNEL_LIMITS } from "../limits.js";
import { ON_ANTENNA } from "../propagation/direct-path.js";
import { WALL_MATERIALS } from "../propagation/walls.js";
import { toDb } from "../units.js";
import type { Fading, Panel, Scene, Station, Wall } from "./scene.js";

const { minLength, maxLength } = CHANNEL_LIMITS;

// ±400 dB: far past any real link, and far inside a double's range.
const MAX_RATIO = 1e40;

export function requireLength(name: string, value: number): number {
  return requireBetween(name, value, minLength, maxLength);
}

function requirePosition(name: string, position: Vec3): void {
  for (const coordinate of requirePoint(name, position)) requireBetween(name, coordinate, -maxLength, maxLength);
}

/** What errors call one of `count` users or surfaces: `user` where it is alone, or else `users.2`. */
export function itemKey(kind: "user" | "surface", index: number, count: number): string {
  return count === 1 ? kind : `${kind}s.${index}`;
}

/** Returns `scene`, or throws an `ArgumentError` whose `key` is the field that is wrong. It visits no element. */
export function checkScene(scene: Scene): Scene {
  if (!scene?.surfaces || !scene.bs?.array || !scene.walls)
    throw fieldError("scene", "must come from createScene, sceneOfLink or a scenario");
  const { surfaces, bs, users, power, direct, walls, fading } = scene;
  requireLength("wavelength", scene.wavelength);
  const isPolarized = bs.polarization !== null;
  checkItems("surface", surfaces, isPolarized, checkPanel);
  checkStation(scene, "bs", bs);
  checkItems("user", users, isPolarized, (key, user) => {
    checkStation(scene, key, user);
    requireBetween(`${key}.weight`, user.weight, 0, MAX_RATIO);
    if (direct && touchesBs(scene, user)) throw fieldError(`${key}.position`, ON_ANTENNA);
  });
  requireBetween("power.transmitSnr", power.transmitSnr, 1 / MAX_RATIO, MAX_RATIO);
  if (power.noise !== null) requirePositive("power.noise", power.noise);
  if (power.bandwidth !== null) requirePositive("power.bandwidth", power.bandwidth);
  if (direct) {
    requireBetween("direct.transmission", direct.transmission, 1 / MAX_RATIO, 1);
    requireBetween("direct.exponent", direct.exponent, 1, 10);
  }
  checkWalls(walls);
  if (fading) checkFading(fading);
  return scene;
}

function requireListLength(key: "surfaces" | "users" | "walls", { length }: readonly unknown[], least: number): void {
  const most = CHANNEL_LIMITS[key];
  if (length < least || length > most)
    throw fieldError(key, `must hold from ${least} to ${most} items, but holds ${length}`);
}

function checkItems<Item extends { readonly name: string; readonly polarization: unknown }>(
  kind: "user" | "surface",
  items: readonly Item[],
  isPolarized: boolean,
  check: (key: string, item: Item) => void,
): void {
  requireListLength(`${kind}s`, items, 1);
  const names = new Set<string>();
  items.forEach((item, k) => {
    const key = itemKey(kind, k, items.length);
    if (typeof item.name !== "string" || item.name === "") throw fieldError(`${key}.name`, "must be some text");
    if (names.has(item.name))
      throw fieldError(`${key}.name`, `must be its own, but two ${kind}s are named ${item.name}`);
    names.add(item.name);
    if ((item.polarization !== null) !== isPolarized)
      throw fieldError(`${key}.polarization`, "must be null exactly where bs.polarization is; createScene fills it in");
    check(key, item);
  });
}

function checkPanel(
  key: string,
  { array, pose, q, aperture, efficiency, states, response, polarization }: Panel,
): void {
  for (const count of array.counts) requireInteger(`${key}.elements`, count, 1, CHANNEL_LIMITS.elementsPerSide);
  for (const pitch of array.spacing) requireLength(`${key}.spacing`, pitch);
  requirePosition(`${key}.position`, pose.position);
  requireBetween(`${key}.q`, q, 0, CHANNEL_LIMITS.q);
  requireOneOf(`${key}.aperture`, aperture, ["pattern", "cell"]);
  requireBetween(`${key}.efficiency`, efficiency, CHANNEL_LIMITS.minEfficiency, 1);
  if (states) checkStates(`${key}.states`, states);
  if (response && checkResponse(`${key}.response`, response).length !== states?.length)
    throw fieldError(`${key}.response`, "must hold one entry for each state");
  if (polarization !== null) requireOneOf(`${key}.polarization`, polarization, CELL_POLARIZATIONS);
}

function checkStation(scene: Scene, key: string, station: Station): void {
  const { position, gain, pattern, array, facing, up, polarization } = station;
  requirePosition(`${key}.position`, position);
  const { leastGain = 0 } = patternLaw(pattern, `${key}.pattern`);
  requireBetween(`${key}.gain`, gain, 1 / CHANNEL_LIMITS.gain, CHANNEL_LIMITS.gain);
  if (gain < leastGain) {
    const least = `${leastGain} (${(Math.ceil(100 * toDb(leastGain)) / 100).toFixed(2)} dBi)`;
    throw fieldError(`${key}.gain`, `must be at least ${least} for a ${pattern as string}, but is ${gain}`);
  }
  for (const count of array.counts) requireInteger(`${key}.antennas`, count, 1);
  if (elementCount(array) > CHANNEL_LIMITS.antennas)
    throw fieldError(
      `${key}.antennas`,
      `must make at most ${CHANNEL_LIMITS.antennas} in all, but makes ${elementCount(array)}`,
    );
  for (const pitch of array.spacing) requireLength(`${key}.spacing`, pitch);
  if (facing) requirePosition(`${key}.facing`, facing);
  if (up) requirePoint(`${key}.up`, up);
  antennaPose(scene, station, [0, 0, 0], key);
  if (typeof polarization === "number") requireFinite(`${key}.polarization`, polarization);
  else if (polarization !== null) requireOneOf(`${key}.polarization`, polarization, POLARIZATION_NAMES);
}

function touchesBs(scene: Scene, user: Station): boolean {
  const points = elementCount(user.array) > 1 ? antennaPositions(scene, user) : [user.position];
  return points.some((point) => isOnBsAntenna(scene, point));
}

/** Whether a world point coincides with a base-station antenna, where a direct path has no length. */
export function isOnBsAntenna(scene: Scene, point: Vec3): boolean {
  const { array } = scene.bs;
  const offset = toLocal(arrayPose(scene, scene.bs), point);
  const { counts, spacing } = array;
  const nearest = (side: number): number =>
    Math.max(0, Math.min(counts[side] - 1, Math.round(offset[1 + side] / spacing[side] + (counts[side] - 1) / 2)));
  return distanceBetween(offset, elementPosition(array, nearest(0) * counts[1] + nearest(1))) < minLength;
}

// Maps and searches check the same walls again at every point.
const checkedWalls = new WeakSet<readonly Wall[]>();

function checkWalls(walls: readonly Wall[]): void {
  if (walls.length === 0 || checkedWalls.has(walls)) return;
  requireListLength("walls", walls, 0);
  walls.forEach((wall, k) => checkWall(`walls.${k}`, wall));
  checkedWalls.add(walls);
}

function checkWall(key: string, wall: Wall): void {
  const { from, to, bottom, top, transmission } = wall;
  for (const end of ["from", "to"] as const) {
    if (wall[end]?.length !== 2) throw fieldError(`${key}.${end}`, "must be two numbers, x and y");
    for (const coordinate of wall[end]) requireBetween(`${key}.${end}`, coordinate, -maxLength, maxLength);
  }
  if (Math.abs(to[0] - from[0]) + Math.abs(to[1] - from[1]) < minLength)
    throw fieldError(`${key}.to`, "must differ from the wall's other end: the wall has no length");
  if (bottom !== null) requireBetween(`${key}.bottom`, bottom, -maxLength, maxLength);
  if (top !== null) requireBetween(`${key}.top`, top, -maxLength, maxLength);
  if (bottom !== null && top !== null && top <= bottom)
    throw fieldError(`${key}.top`, "must be above the wall's bottom");
  if (typeof transmission === "string") requireOneOf(`${key}.transmission`, transmission, WALL_MATERIALS);
  else requireBetween(`${key}.transmission`, transmission, 0, 1);
}

function checkFading(fading: Fading): void {
  for (const hop of ["bs", "user", "direct"] as const) requireBetween(`fading.${hop}`, fading[hop] ?? 0, 0, MAX_RATIO);
  requireOneOf("fading.correlation", fading.correlation, ["independent", "isotropic"]);
  requireBetween("fading.phaseError", fading.phaseError, 0, 2 * Math.PI);
  requireBetween("fading.deadCells", fading.deadCells, 0, 1);
}
