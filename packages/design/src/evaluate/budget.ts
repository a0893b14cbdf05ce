import {
  elementPeakGain,
  endsBehind,
  freeSpaceGain,
  linkSketch,
  solveStream,
  toDb,
  type End,
  type KernelOptions,
  type Link,
} from "@xlirs/channel";
import { elementCount, toLocal } from "@xlirs/geometry";
import { hasRealCells } from "../configured.js";
import type { ByModel } from "../models.js";
import type { Subject } from "../subject.js";
import { stagesOf } from "./features.js";

/** One line of a link budget. */
export interface BudgetItem {
  readonly name: string;
  readonly gainDb: number;
  /** The SNR after this line. */
  readonly totalDb: number;
}

type Line = readonly [name: string, gainDb: number];

// A cause, with the SNR once it is counted, where that is known.
type Step = readonly [name: string, snr: number | undefined];

// 0.0004 dB, for the totals between the far-field law and `exact`.
const STAGE_TOLERANCE = 1e-4;

/**
 * The far-field law (36) for one surface, factor by factor; then what the near field, each feature of the scene and the
 * real cells change. It ends at the last of those that `snr` has, and is empty where the reflected path is zero.
 */
export function linkBudget(
  subject: Subject,
  surface: number,
  snr: ByModel<number>,
  options: KernelOptions,
): BudgetItem[] {
  const link = linkSketch(subject.scene, surface);
  if (endsBehind(link).length > 0 || snr.exact === 0) return [];
  const items: BudgetItem[] = [];
  let totalDb = 0;
  const add = ([name, gainDb]: Line): void => {
    totalDb += gainDb;
    items.push({ name, gainDb, totalDb });
  };
  farFieldLines(link).forEach(add);
  // A cause with no figure of its own shares the line of the next.
  let causes: string[] = [];
  const steps = [...idealSteps(subject, surface, snr, options), ...configuredSteps(subject, snr)];
  for (const [k, [name, after]] of steps.entries()) {
    causes.push(name);
    if (after === undefined || (after === 0 && k < steps.length - 1)) continue;
    const all = [causes.slice(0, -1).join(", "), name].filter(Boolean).join(" and ");
    add([all[0].toUpperCase() + all.slice(1), toDb(after) - totalDb]);
    causes = [];
  }
  return items;
}

function idealSteps(subject: Subject, surface: number, snr: ByModel<number>, { kernel }: KernelOptions): Step[] {
  const { scene } = subject;
  if (snr.exact === undefined && snr.rankOne) return [["near field, by the rank-one model", snr.rankOne]];
  // With ideal cells and no direct path, `configured` is `exact`.
  const whole = snr.exact ?? (hasRealCells(subject) || scene.direct ? undefined : snr.configured);
  return stagesOf(scene, surface).map(({ name, scene: stage }): Step => {
    if (stage === scene) return [name, whole];
    if (snr.exact === undefined) return [name, undefined];
    return [name, solveStream(stage, { kernel, tolerance: STAGE_TOLERANCE }).exact().snr];
  });
}

function configuredSteps({ scene, given }: Subject, snr: ByModel<number>): Step[] {
  const hasStates = scene.surfaces.some(({ states }, k) => states && !given[k]);
  const causes = [given.some(Boolean) && "given phases", hasStates && "cell states", scene.direct && "direct path"];
  const name = causes.filter(Boolean).join(" and ");
  return name ? [[name, snr.configured]] : [];
}

function farFieldLines(link: Link): Line[] {
  const { surface, bs, user, power, wavelength } = link;
  const hop = (end: End): { pathDb: number; elementDb: number } => {
    const local = toLocal(surface.pose, link[end].position);
    const distance = Math.hypot(...local);
    // In decibels, as cos^(2q) ε can underflow.
    const elementDb = toDb(elementPeakGain(link)) + 2 * surface.q * toDb(local[0] / distance);
    return { pathDb: toDb(freeSpaceGain(wavelength, distance)), elementDb };
  };
  const [incoming, outgoing] = [hop("bs"), hop("user")];
  const antennas = elementCount(bs.array);
  const array: Line[] = antennas > 1 ? [[`${antennas} antennas in phase`, toDb(antennas)]] : [];
  return [
    ["Transmit power over noise", toDb(power.transmitSnr)],
    ["Base-station antenna gain", toDb(bs.gain)],
    ...array,
    ["Free space to the surface's centre", incoming.pathDb],
    ["Element gain toward the base station", incoming.elementDb],
    ["Elements in phase (M²)", 2 * toDb(elementCount(surface.array))],
    ["Reflection loss", toDb(surface.efficiency)],
    ["Element gain toward the user", outgoing.elementDb],
    ["Free space to the user", outgoing.pathDb],
    ["User antenna gain", toDb(user.gain)],
  ];
}
