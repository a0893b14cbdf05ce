import { fromDb, toDb, type PatternTable } from "@xlirs/channel";
import { brief, refuseFile, warnFile, type NamedFile, type OpenFile } from "../source.js";
import { ascending, findHole, toRadians, wrapped } from "./angles.js";
import { peakOf } from "./gain.js";
import type { Samples } from "./samples.js";

/** What a format knows about its samples. */
export interface GridRules {
  /**
   * Where the zeniths stop short of a pole, the file is refused. With `unknown` the rest has no gain, with a warning; with
   * `ground` there is none either, and none is expected under the horizon.
   */
  readonly beyond?: "unknown" | "ground";
  /** What to do about a direction that comes on two lines with two gains. */
  readonly whenTwice?: (line: number, earlierLine: number) => string;
}

// Programs write −999.99, −300 or −99.99 dB for no gain at all.
const NULL_GAIN = fromDb(-99);
const NULL_SHARE = fromDb(-60);

/** The table of a full grid of gains, by angles in degrees. Markers for a null become 0. */
export function tableOf(zeniths: number[], azimuths: number[], gains: Float64Array, file: NamedFile): PatternTable {
  const peak = peakOf(gains);
  if (peak <= NULL_GAIN) refuseFile(file, "the pattern has no gain in any direction");
  const least = Math.min(NULL_GAIN, NULL_SHARE * peak);
  return {
    zeniths: zeniths.map(toRadians),
    azimuths: azimuths.map(toRadians),
    gains: gains.map((gain) => (gain > least ? gain : 0)),
  };
}

/** The table of samples that fill a grid over the sphere, in any order. */
export function gridOf(samples: Samples, file: OpenFile, rules: GridRules = {}): PatternTable {
  // Solvers also sweep θ round a whole circle, and φ over half of one.
  const isBeyond = samples.thetas.map((theta) => wrapped(theta) > 180);
  const down = samples.thetas.map((theta, k) => wrapped(isBeyond[k] ? -theta : theta));
  const round = samples.phis.map((phi, k) => wrapped(isBeyond[k] ? phi + 180 : phi));
  const [zeniths, azimuths] = [ascending(down), ascending(round.filter((_, k) => down[k] % 180 !== 0))];
  requireSphere(zeniths, azimuths, file, rules);
  const rings = ringsOf(samples, down, round, file, rules);
  const gains = zeniths.flatMap((zenith) => {
    const ring = rings.get(zenith);
    // A pole is one direction, so one sample is enough for it.
    const [pole] = ring && zenith % 180 === 0 ? ring.values() : [];
    const hole = (azimuth: number): never =>
      refuseFile(file, `the pattern has a hole: the row for zenith ${zenith}° and azimuth ${azimuth}° is missing`);
    return azimuths.map((azimuth) => samples.gains[ring?.get(azimuth) ?? pole ?? hole(azimuth)]);
  });
  // Past the last zenith of a part of the sphere, the gain ends within a degree.
  const [first, last] = [zeniths[0], zeniths[zeniths.length - 1]];
  const above = first > 0 ? ascending([0, Math.max(0, first - 1)]) : [];
  const below = last < 180 ? ascending([Math.min(180, last + 1), 180]) : [];
  const whole = new Float64Array(gains.length + (above.length + below.length) * azimuths.length);
  whole.set(gains, above.length * azimuths.length);
  return tableOf([...above, ...zeniths, ...below], azimuths, whole, file);
}

// The number of the first sample for each zenith and azimuth.
function ringsOf(
  { thetas, phis, gains, lines }: Samples,
  down: readonly number[],
  round: readonly number[],
  file: OpenFile,
  { whenTwice = () => "keep one pattern" }: GridRules,
): Map<number, Map<number, number>> {
  const rings = new Map<number, Map<number, number>>();
  let weakest = peakOf(gains) / 100;
  gains.forEach((gain, k) => {
    const ring = rings.get(down[k]) ?? new Map<number, number>();
    const earlier = ring.get(round[k]);
    if (earlier === undefined) rings.set(down[k], ring.set(round[k], k));
    if (earlier === undefined || gain === gains[earlier]) return;
    const other = `another gain on line ${lines[earlier]}`;
    if (thetas[k] === thetas[earlier] && phis[k] === phis[earlier]) {
      refuseFile(file, `this direction has ${other}; ${whenTwice(lines[k], lines[earlier])}`, lines[k]);
    }
    // −180° and 180° are one direction, and a measurement may give them a little apart, or more in the side lobes.
    if (Math.max(gain, gains[earlier]) > weakest && Math.abs(toDb(gain / gains[earlier])) > 1) {
      const found = `Under other angles, this direction has ${other}, over 1 dB away, and that one is used.`;
      warnFile(file, "table-suspect", `${found} Check that θ is measured from the z axis.`, lines[k]);
      weakest = Infinity;
    }
  });
  return rings;
}

function requireSphere(zeniths: number[], azimuths: number[], file: OpenFile, { beyond }: GridRules): void {
  const [first, last] = [zeniths[0], zeniths[zeniths.length - 1]];
  const range = `zeniths from ${brief(first)}° to ${brief(last)}°`;
  const refuse = (hole: string): never =>
    refuseFile(file, `the pattern has a hole: ${hole}; give the whole sphere, with a low gain where it is not known`);
  if (first !== 0 || last !== 180) {
    if (!beyond || zeniths.length < 2) refuse(`it has ${range}, and not from 0° to 180°`);
    if (beyond === "unknown" || first !== 0 || last < 90) {
      const found = `The pattern has only ${range}, and is given no gain elsewhere.`;
      warnFile(file, "table-suspect", `${found} If the antenna radiates there, export the whole sphere.`);
    }
  }
  const [down, round] = [findHole(zeniths, false), azimuths.length > 0 && findHole(azimuths, true)];
  if (down) refuse(`its zeniths have ${down}`);
  if (round) refuse(`its azimuths have ${round}`);
}
