import { toDb, type Channels } from "@xlirs/channel";
import { least, sum } from "./math/vector.js";
import type { ObjectiveName } from "./objective.js";
import type { Reach } from "./reach.js";

// Weighted water-filling, as if no user heard another. A user's d streams share at most its whole reach s, so by Jensen's
// inequality its rate is at most d·log₂(1 + s²·power/d).
function withoutInterference({ users, antennas }: Channels, reach: Reach): number {
  const pools = users
    .map(({ weight, rows }, k) => {
      const streams = Math.min(rows.length, antennas);
      return { width: weight * streams, floor: 1 / (weight * reach.users[k] ** 2) };
    })
    .filter(({ floor }) => floor < Infinity)
    .sort((a, b) => a.floor - b.floor);
  // Heights count from the lowest floor, so that a low SNR keeps its digits.
  const heights = pools.map(({ floor }) => floor - pools[0].floor);
  let [width, volume, level] = [0, 1, Infinity];
  for (let k = 0; k < pools.length && heights[k] < level; k++) {
    width += pools[k].width;
    volume += pools[k].width * heights[k];
    level = volume / width;
  }
  return sum(pools.map((pool, k) => pool.width * Math.log1p(Math.max(0, level - heights[k]) / pool.floor))) / Math.LN2;
}

// Where ln(1 + x³)/x is largest.
const TANGENT = 2.5092;

// As if the users decoded together. With x = (σ²·power)^⅓ for each singular value σ, Hölder's inequality gives
// Σx ≤ (Σσ)^⅔, and the concave envelope of ln(1 + x³) is largest for equal x.
function withCooperation({ users, antennas }: Channels, reach: Reach): number {
  const modes = Math.min(antennas, sum(users.map(({ rows }) => rows.length)));
  const x = reach.total ** (2 / 3) / modes;
  const envelope = x >= TANGENT ? Math.log1p(x ** 3) : (x / TANGENT) * Math.log1p(TANGENT ** 3);
  return (Math.max(...users.map(({ weight }) => weight)) * modes * envelope) / Math.LN2;
}

// In the dual uplink, Σ SINR/(1 + SINR) is under the number of antennas. That caps more users than antennas at any power.
function lowestSinr({ users, antennas }: Channels, reach: Reach): number {
  const crowded = users.length > antennas ? antennas / (users.length - antennas) : Infinity;
  return Math.min(crowded, 1 / sum(reach.users.map((amplitude) => amplitude ** -2)));
}

// So that an optimum which meets the bound does not pass it by rounding.
const MARGIN = 1 + 1e-11;

/** A value that no configuration exceeds. It takes every path as in phase for every user at once, so it is seldom close. */
export function upperBound(objective: ObjectiveName, channels: Channels, reach: Reach): number {
  if (objective === "broadcast") return toDb(MARGIN * least(reach.users) ** 2);
  if (objective === "max-min") return toDb(MARGIN * lowestSinr(channels, reach));
  return MARGIN * Math.min(withoutInterference(channels, reach), withCooperation(channels, reach));
}
