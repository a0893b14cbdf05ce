import { elementPeakGain, endsBehind, freeSpaceGain, toDb, type End, type Link } from "@xlirs/channel";
import { elementCount, toLocal } from "@xlirs/geometry";
import type { ByModel } from "../models.js";

/** One line of a link budget. */
export interface BudgetItem {
  readonly name: string;
  readonly gainDb: number;
  /** The SNR after this line. */
  readonly totalDb: number;
}

type Line = readonly [name: string, gainDb: number];

/**
 * The far-field law (36) factor by factor, then what the near field and the real cells change. It ends at the last of
 * those that `snr` has, and is empty where the reflected path is zero.
 */
export function linkBudget(link: Link, snr: ByModel<number>): BudgetItem[] {
  if (endsBehind(link).length > 0 || snr.exact === 0) return [];
  const items: BudgetItem[] = [];
  let totalDb = 0;
  const add = ([name, gainDb]: Line): void => {
    totalDb += gainDb;
    items.push({ name, gainDb, totalDb });
  };
  farFieldLines(link).forEach(add);
  const ideal = snr.exact ?? snr.rankOne;
  if (ideal) add([snr.exact === undefined ? "Near field, by the rank-one model" : "Near field", toDb(ideal) - totalDb]);
  const { states, phases } = link.surface;
  const causes = [
    !ideal && "near field",
    phases ? "given phases" : states && "cell states",
    link.direct && "direct path",
  ];
  const rest = causes.filter(Boolean).join(" and ");
  if (snr.configured !== undefined && rest)
    add([rest[0].toUpperCase() + rest.slice(1), toDb(snr.configured) - totalDb]);
  return items;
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
