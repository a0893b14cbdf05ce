import { fromSpherical } from "@xlirs/geometry";
import { fieldError, requireOneOf } from "@xlirs/geometry/checks";
import { add, scale } from "@xlirs/geometry/vector";
import { requireCount } from "../../math/complex.js";
import { intervalOf, isAscending } from "../../math/intervals.js";
import type { PatternTable } from "../../scene/scene.js";
import { zenithOf, type PatternLaw } from "../pattern.js";
import { BORESIGHTS, tableAxes } from "./boresight.js";

const TURN = 2 * Math.PI;

// Angles come from degrees, so the ends may be off by a rounding error.
const SLACK = 1e-9;

// A gain of 300 dB under the peak, or less, is a null.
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
  requireOneOf(`${key}.boresight`, table.boresight ?? "x", BORESIGHTS);
  return table;
}

/** A table as it is interpolated: ln of each amplitude over the peak's (−∞ for a null), and the azimuths with the turn closed. */
export function tableLogs({ azimuths, gains }: PatternTable): {
  logs: Float64Array;
  ring: readonly number[];
  peak: number;
} {
  const peak = gains.reduce((best, gain, k) => (gain > gains[best] ? k : best), 0);
  const logs = Float64Array.from(gains, (gain) =>
    gain / gains[peak] > LEAST_SHARE ? Math.log(gain / gains[peak]) / 2 : -Infinity,
  );
  const isOpen = azimuths[azimuths.length - 1] < azimuths[0] + TURN - SLACK;
  return { logs, ring: isOpen ? [...azimuths, azimuths[0] + TURN] : azimuths, peak };
}

/**
 * The amplitude in a cell of the grid that has a null: W·exp(Σ w·ln a / W), over the bilinear weights w of its other
 * corners, with W = Σ w. It is linear toward a null, and meets the next cell, which is linear in decibels, with no step.
 */
function besideNull(corners: readonly number[], down: number, round: number): number {
  let [total, sum] = [0, 0];
  for (let k = 0; k < 4; k++) {
    const weight = (k < 2 ? 1 - down : down) * (k % 2 ? round : 1 - round);
    if (weight <= 0 || corners[k] === -Infinity) continue;
    total += weight;
    sum += weight * corners[k];
  }
  return total && total * Math.exp(sum / total);
}

function interpolate(table: PatternTable): PatternLaw {
  const [{ zeniths, azimuths, gains }, { logs, ring, peak }] = [table, tableLogs(table)];
  const [first, width] = [azimuths[0], azimuths.length];
  const ownAmplitude = (x: number, y: number, z: number): number => {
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
    const log = upper + down * (lower - upper);
    if (Number.isFinite(log)) return Math.exp(log);
    return besideNull([logs[here], logs[next], logs[here + width], logs[next + width]], down, round);
  };
  const [a, b, c] = tableAxes(table);
  const amplitude = (x: number, y: number, z: number): number =>
    ownAmplitude(a[0] * x + a[1] * y + a[2] * z, b[0] * x + b[1] * y + b[2] * z, c[0] * x + c[1] * y + c[2] * z);
  const [x, y, z] = fromSpherical({
    distance: 1,
    zenith: zeniths[Math.floor(peak / width)],
    azimuth: azimuths[peak % width],
  });
  const lobe = add(add(scale(a, x), scale(b, y)), scale(c, z));
  // No lobe is narrower than the finest step, and every line of the grid is a kink.
  const beamWidth = zeniths.slice(1).reduce((least, zenith, i) => Math.min(least, zenith - zeniths[i]), 1);
  return {
    ownGain: gains[peak],
    hasBoresight: true,
    shape: () => ({ amplitude, beamWidth, hasKink: () => true, lobe }),
  };
}
