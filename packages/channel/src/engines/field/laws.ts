// Hands the kernel the figures of the laws that it restates. assembly/map/ gives their layouts.
import { directionToLocal, type Pose, type Vec3 } from "@xlirs/geometry";
import { dot } from "@xlirs/geometry/vector";
import { tableAxes } from "../../antennas/patterns/boresight.js";
import { hornExponent } from "../../antennas/patterns/horn.js";
import { jonesOf } from "../../antennas/polarization.js";
import { antennaPose } from "../../antennas/pose.js";
import { tableLogs } from "../../antennas/patterns/table.js";
import type { Pattern } from "../../antennas/pattern.js";
import { portsOf } from "../../cells/ports.js";
import { CLEARANCE } from "../../propagation/walls.js";
import type { PatternTable } from "../../scene/scene.js";
import type { MapKernel } from "../kernel/simd-map.js";
import type { Receiver } from "./receiver.js";
import type { Screen } from "./shade.js";

// By the kernel's numbers. Any other pattern is worked out term by term outside it.
const KERNEL_PATTERNS = ["flat", "horn", "dipole", "tr38901", "table"];

const WORLD: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

const WALL_LENGTH = 24;

export function isKernelPattern({ name }: Pattern): boolean {
  return KERNEL_PATTERNS.includes(name);
}

/** Sets the kernel for one antenna and one surface. Coordinates are then those of the antenna, but for its swing. */
export function loadReceiver(kernel: MapKernel, receiver: Receiver): void {
  const { scene, panel, user, pattern, offset, turningOffset, aim, up, isDirectional } = receiver;
  const local = (vector: Vec3): Vec3 => directionToLocal(panel.pose, vector);
  const pose = aim ? panel.pose : antennaPose(scene, user, offset);
  const vectors = [
    ...[...WORLD, aim ?? up, up].map(local),
    turningOffset,
    ...[pose.normal, pose.right, pose.up].map(local),
  ];
  kernel.wasm.setWave(scene.wavelength, panel.q);
  kernel.wasm.setPlacement(kernel.put(vectors.flat()), isDirectional, aim !== null);
  kernel.wasm.setPattern(Math.max(0, KERNEL_PATTERNS.indexOf(pattern.name)), hornExponent(pattern.gain));
  const jones = jonesOf(user.polarization ?? "vertical");
  if (jones.betaIm === 0) kernel.wasm.setSlant(jones.alpha, jones.betaRe);
  else kernel.wasm.setSlant(1, 0);
  if (typeof user.pattern === "object") loadTable(kernel, user.pattern);
}

function loadTable(kernel: MapKernel, table: PatternTable): void {
  const { zeniths } = table;
  const { logs, ring } = tableLogs(table);
  const width = table.azimuths.length;
  const values = kernel.take(8 * zeniths.length * ring.length);
  for (let i = 0, at = values / 8; i < zeniths.length; i++)
    for (let j = 0; j < ring.length; j++) kernel.f64[at++] = logs[i * width + (j % width)] * Math.LOG2E;
  const axis = (angles: readonly number[]): number =>
    kernel.put(angles.flatMap((angle, k) => [angle, 1 / (angles[k + 1] - angle)]));
  kernel.wasm.setTable(axis(zeniths), zeniths.length, axis(ring), ring.length, values);
  const [x, y, z] = tableAxes(table).map((own) => dot(own, [1, 2, 3]));
  kernel.wasm.setTableAxes(x, y, z);
}

/**
 * By port, the complex factors of its weight in the two sets of assembly/map/polarization.ts. A linear polarisation needs
 * none. For a circular one the kernel has θ̂, and φ̂·p is (θ̂·p_z, −θ̂·p_y), which makes α·w_y − β·w_z and β·w_y + α·w_z.
 */
export function portFactors({ user, panel }: Receiver): number[][] {
  const { alpha, betaIm } = jonesOf(user.polarization ?? "vertical");
  const own = betaIm === 0 ? 1 : alpha;
  return portsOf(panel.polarization).map((port) => (port === "y" ? [own, 0, 0, betaIm] : [0, -betaIm, own, 0]));
}

/** Sets the walls for the patches that follow. */
export function loadWalls(kernel: MapKernel, screens: readonly Screen[], pose: Pose): void {
  const address = kernel.take(8 * WALL_LENGTH * screens.length);
  const { f64 } = kernel;
  screens.forEach(({ amplitude, plane, borders }, k) => {
    let at = address / 8 + WALL_LENGTH * k;
    f64[at] = amplitude;
    f64[at + 1] = CLEARANCE;
    f64[at + 2] = borders.length;
    for (const { constant, slope } of [plane, ...borders]) {
      f64[(at += 4)] = constant;
      f64.set(directionToLocal(pose, slope), at + 1);
    }
  });
  kernel.wasm.setWalls(address, screens.length);
}
