import { arraySize, type Vec3 } from "@xlirs/geometry";
import { dot } from "@xlirs/geometry/vector";
import type { Box } from "@xlirs/quadrature";
import type { Panel, Scene, Wall } from "../scene/scene.js";
import { shadowOf, wallTransmission } from "./walls.js";

/** The line a + b·y + c·z = 0 on a surface. Its inside is where that is above 0. */
export interface Edge {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

/** The convex part of a surface that one wall hides from one antenna. */
export interface Shadow {
  readonly wall: Wall;
  /** The factor on a shaded path's amplitude, at the carrier. */
  readonly amplitude: number;
  /** A point is shaded where it is inside them all. With none, the whole surface is. */
  readonly edges: readonly Edge[];
}

/** The least and the greatest a + b·y + c·z in a box. */
export function edgeRange({ a, b, c }: Edge, { yMin, yMax, zMin, zMax }: Box): [least: number, most: number] {
  return [
    a + Math.min(b * yMin, b * yMax) + Math.min(c * zMin, c * zMax),
    a + Math.max(b * yMin, b * yMax) + Math.max(c * zMin, c * zMax),
  ];
}

/** The shadows that reach into a box, each with only those of its edges that cross the box. */
export function shadowsWithin(shadows: readonly Shadow[], box: Box): Shadow[] {
  const within: Shadow[] = [];
  for (const shadow of shadows) {
    const { wall, amplitude, edges } = shadow;
    if (edges.some((edge) => edgeRange(edge, box)[1] <= 0)) continue;
    const crosses = (edge: Edge): boolean => edgeRange(edge, box)[0] <= 0;
    within.push(edges.every(crosses) ? shadow : { wall, amplitude, edges: edges.filter(crosses) });
  }
  return within;
}

/** The shadows that a scene's walls cast on a surface, from a point of the world's frame. */
export function castShadows({ walls, wavelength }: Scene, { pose, array }: Panel, source: Vec3): Shadow[] {
  const [y, z] = arraySize(array).map((side) => side / 2);
  const reach = Math.sqrt(y * y + z * z);
  const shadows: Shadow[] = [];
  for (const wall of walls) {
    const region = shadowOf(wall, source, pose.position, reach);
    if (!region) continue;
    const edges = region.map(({ constant, slope }) => ({
      a: constant,
      b: dot(slope, pose.right),
      c: dot(slope, pose.up),
    }));
    shadows.push({ wall, amplitude: Math.sqrt(wallTransmission(wall, wavelength)), edges });
  }
  return shadowsWithin(shadows, { yMin: -y, yMax: y, zMin: -z, zMax: z });
}

/** Whether a shadow covers the point (0, y, z). */
export function isShaded({ edges }: Shadow, y: number, z: number): boolean {
  for (let k = 0; k < edges.length; k++) if (edges[k].a + edges[k].b * y + edges[k].c * z <= 0) return false;
  return true;
}

/** The factor that shadows put on the amplitude at (0, y, z). */
export function shadeAt(shadows: readonly Shadow[], y: number, z: number): number {
  let factor = 1;
  for (let k = 0; k < shadows.length; k++) if (isShaded(shadows[k], y, z)) factor *= shadows[k].amplitude;
  return factor;
}
