import { ArgumentError } from "@xlirs/geometry/checks";
import { CHANNEL_LIMITS, formatCount } from "../limits.js";
import { zeros, type ComplexVector } from "../math/complex.js";
import { rowCount, totalRows } from "../propagation/field.js";
import { sceneMatrices } from "../propagation/matrices.js";
import type { Scene } from "../scene/scene.js";
import { antennaCounts, whyTooManyEntries } from "./cost.js";
import { fadingDirect, fadingSurface } from "./hops.js";
import { checkOptions, requireFading, type DrawOptions } from "./options.js";
import { randomOf } from "./random.js";

/** A complex array with the last index fastest, whose first axis is the draws. */
export interface DrawnArray extends ComplexVector {
  readonly shape: readonly number[];
}

/** Draws of the channels of `sceneMatrices`. */
export interface FadedMatrices {
  readonly D: DrawnArray;
  readonly G: DrawnArray;
  readonly H: DrawnArray;
  /** By row of H, what multiplies the cell's reflection: exp(j·error), or 0 where it is dead. */
  readonly faults: DrawnArray;
  readonly seed: number;
}

function place(into: ComplexVector, first: number, step: number, { re, im }: ComplexVector): void {
  for (let m = 0, at = first; m < re.length; m++, at += step) {
    into.re[at] = re[m];
    into.im[at] = im[m];
  }
}

/** Draws of every entry of a scene's channels, for all its users. More draws leave the first ones as they were. */
export function fadedMatrices(input: Scene, options: DrawOptions): FadedMatrices {
  const [scene, { draws, seed }] = [requireFading(input), checkOptions(options)];
  const reason = whyTooManyEntries(scene, scene.surfaces);
  if (reason) throw new ArgumentError(`cannot draw the channels: ${reason}`);
  const [senders, receivers] = antennaCounts(scene);
  const rows = totalRows(scene.surfaces);
  const entries = receivers * senders + rows * (receivers + senders + 1);
  const most = Math.floor(CHANNEL_LIMITS.matrixBytes / (16 * entries));
  if (draws > most) {
    throw new ArgumentError(
      `${formatCount(draws)} draws of these channels would pass the limit of ${CHANNEL_LIMITS.matrixBytes / 1e9} GB; ` +
        `ask for at most ${most} at a time, each with its own seed`,
    );
  }
  const [D, G, H, faults] = [[receivers, senders], [receivers, rows], [rows, senders], [rows]].map((sides) => ({
    shape: [draws, ...sides],
    ...zeros(sides.reduce((count, side) => count * side, draws)),
  }));
  faults.re.fill(1);
  const drawDirect = fadingDirect(scene, sceneMatrices(scene).D);
  const surfaces = scene.surfaces.map((panel) => fadingSurface(scene, panel));
  for (let draw = 0; draw < draws; draw++) {
    const random = randomOf(seed, draw);
    place(D, draw * receivers * senders, 1, drawDirect(random));
    let first = 0;
    for (const surface of surfaces) {
      const [row, count] = [draw * rows + first, rowCount(surface.panel)];
      surface.bs.forEach((hop, n) => place(H, row * senders + n, senders, hop.draw(random)));
      surface.user.forEach((hop, r) => place(G, (draw * receivers + r) * rows + first, 1, hop.draw(random)));
      const drawn = surface.faults?.(random);
      for (let port = 0; drawn && port < count; port += surface.cells) place(faults, row + port, 1, drawn);
      first += count;
    }
  }
  return { D, G, H, faults, seed };
}
