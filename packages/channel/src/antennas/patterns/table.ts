import { fromSpherical } from "@xlirs/geometry";
import { fieldError } from "@xlirs/geometry/checks";
import { requireCount } from "../../math/complex.js";
import { intervalOf, isAscending } from "../../math/intervals.js";
import type { PatternTable } from "../../scene/scene.js";
import { zenithOf, type PatternLaw } from "../pattern.js";

const TURN = 2 * Math.PI;

// Angles come from degrees, so the ends may be off by a rounding error.
const SLACK = 1e-9;

// A gain of zero has no logarithm, so it counts as 300 dB under the peak.
const LEAST_SHARE = 1e-30;

// Maps and searches build the same antenna again for every point.
const laws = new WeakMap<PatternTable, PatternLaw>();

/** The law of a table, which is checked under the name `key` when it is first seen. */
export function tableLaw(table: PatternTable, key: string): PatternLaw {
  let law = laws.get(table);
  if (!law) laws.set(table, (law = interpolate(checkTable(table, key))));
  return law;
}

function checkTable(table: PatternTable, key: string): PatternTable {
  const { zeniths, azimuths, gains } = table;
  if (!zeniths || !azimuths || !gains) throw fieldError(key, "must be a name, or hold zeniths, azimuths and gains");
  if (!isAscending(zeniths) || !(zeniths[0] <= SLACK && zeniths[zeniths.length - 1] >= Math.PI - SLACK))
    throw fieldError(key, "must have zeniths that ascend from 0 to π (180°)");
  if (!isAscending(azimuths) || !(azimuths[azimuths.length - 1] - azimuths[0] <= TURN + SLACK))
    throw fieldError(key, "must have azimuths that ascend over at most one turn");
  requireCount(`${key}.gains`, gains, zeniths.length * azimuths.length);
  if (!gains.every((gain) => gain >= 0 && gain < Infinity) || !gains.some((gain) => gain > 0))
    throw fieldError(key, "must have finite gains of at least 0, and some above 0");
  return table;
}

/** A table as it is interpolated: ln of each amplitude over the peak's, and the azimuths with the turn closed. */
export function tableLogs({ azimuths, gains }: PatternTable): {
  logs: Float64Array;
  ring: readonly number[];
  peak: number;
} {
  const peak = gains.reduce((best, gain, k) => (gain > gains[best] ? k : best), 0);
  const logs = Float64Array.from(gains, (gain) => Math.log(Math.max(gain / gains[peak], LEAST_SHARE)) / 2);
  const isOpen = azimuths[azimuths.length - 1] < azimuths[0] + TURN - SLACK;
  return { logs, ring: isOpen ? [...azimuths, azimuths[0] + TURN] : azimuths, peak };
}

function interpolate(table: PatternTable): PatternLaw {
  const [{ zeniths, azimuths, gains }, { logs, ring, peak }] = [table, tableLogs(table)];
  const [first, width] = [azimuths[0], azimuths.length];
  const amplitude = (x: number, y: number, z: number): number => {
    const zenith = zenithOf(x, y, z);
    const turns = (Math.atan2(y, x) - first) / TURN;
    const azimuth = first + TURN * (turns - Math.floor(turns));
    const i = intervalOf(zeniths, zenith);
    const j = intervalOf(ring, azimuth);
    const down = (zenith - zeniths[i]) / (zeniths[i + 1] - zeniths[i]);
    const round = (azimuth - ring[j]) / (ring[j + 1] - ring[j]);
    const [here, next] = [i * width + j, i * width + ((j + 1) % width)];
    const upper = logs[here] + round * (logs[next] - logs[here]);
    const lower = logs[here + width] + round * (logs[next + width] - logs[here + width]);
    return Math.exp(upper + down * (lower - upper));
  };
  const lobe = fromSpherical({
    distance: 1,
    zenith: zeniths[Math.floor(peak / width)],
    azimuth: azimuths[peak % width],
  });
  // No lobe is narrower than the finest step, and every line of the grid is a kink.
  const beamWidth = zeniths.slice(1).reduce((least, zenith, i) => Math.min(least, zenith - zeniths[i]), 1);
  return {
    ownGain: gains[peak],
    hasBoresight: true,
    shape: () => ({ amplitude, beamWidth, hasKink: () => true, lobe }),
  };
}
