import { elementCount } from "@xlirs/geometry";
import { denseZeros, type DenseMatrix } from "../math/dense.js";
import { once } from "../math/once.js";
import type { Panel, Scene } from "../scene/scene.js";
import { ascents, type Ascent } from "./ascent.js";
import { strongestStream, type Beams } from "./beams.js";
import { BY_BEAM, BY_BEAM_SMOOTH, BY_ROW_NORM, tightest, weightedCeiling, type RowWeight } from "./ceiling.js";
import { columnCount, isSampled, searchLevels, type Level, type SearchOptions } from "./levels.js";
import { disturbed, eigenStarts, steeredBeams } from "./starts.js";

/** A search for the best beams over some surfaces with ideal cells. */
export interface BeamSearch {
  /** True where a rule stands in for the elements. */
  readonly isSampled: boolean;
  /** The surfaces at every element, or at the finest rule that the climb needed. */
  readonly reflectors: Level;
  /** The best climb with no other path. */
  readonly ascent: () => Ascent;
  /** The best climb beside a fixed channel. */
  readonly beside: (fixed: DenseMatrix) => Ascent;
  /** A bound on the path gain with no other path. */
  readonly ceiling: () => number;
}

type LevelAscent = Ascent & { readonly level: number };

// Two levels that differ by less than 0.01 dB have settled. The beam then loses far less, as its loss is of second order.
const SETTLED = 2.3e-3;

// After a change of 0.1 dB, the coarser level may have ranked the starts wrongly.
const UNTRUSTED = 2.3e-2;

// How many peaks within SETTLED of the highest are climbed again on the next level.
const RIVALS = 3;

// Climbs that end closer than this are on one peak.
const SAME_PEAK = 3e-5;

const HOPS = 24;

// A search that asks for no more than this tolerance is content with the best of its starts.
const HOP_TOLERANCE = 1e-6;

function gap(a: number, b: number): number {
  return a === b ? 0 : Math.abs(a - b) / Math.max(a, b);
}

function rivals(found: readonly Ascent[]): Beams[] {
  const isRival = ({ gain }: Ascent, k: number): boolean =>
    k === 0 || (gap(gain, found[0].gain) < SETTLED && gap(gain, found[k - 1].gain) > SAME_PEAK);
  return found
    .filter(isRival)
    .slice(0, RIVALS)
    .map(({ beams }) => beams);
}

// Close to a surface the beam has many peaks within about 0.1 dB. Where the starts found several, this is basin hopping
// from the highest, until HOPS in a row find nothing higher.
function hop(found: Ascent[], climb: (start: Beams) => Ascent): Ascent[] {
  if (gap(found[0].gain, found[found.length - 1].gain) < SAME_PEAK) return found;
  let peaks = found;
  for (let k = 0, left = HOPS; left > 0 && k < 4 * HOPS; k++) {
    const other = climb(disturbed(peaks[0].beams, k));
    left = other.gain > peaks[0].gain * (1 + SAME_PEAK) ? HOPS : left - 1;
    peaks = [...peaks, other].sort((a, b) => b.gain - a.gain);
  }
  return peaks;
}

/** Sets up the search. It climbs from the beams of (49), and from the ceiling's eigenvectors. */
export function searchBeams(scene: Scene, panels: readonly Panel[], options: SearchOptions): BeamSearch {
  const [levels, sampled] = [searchLevels(scene, panels, options), isSampled(scene, panels, options)];
  const { tolerance = 0 } = options;
  const loose = levels.map((level) => once(() => weightedCeiling(level(), null, BY_ROW_NORM)));
  const freshStarts = (level: number): Beams[] => {
    const entries = levels[level]().reduce((sum, { cells }) => sum + cells * columnCount(scene), 0);
    const steered = panels.map((panel) => steeredBeams(scene, panel));
    return [...steered, ...eigenStarts(loose[level](), entries <= 1e6 ? 6 : entries <= 1e7 ? 1 : 0)];
  };

  // Climbs on finer and finer levels, until two agree on what the beams give.
  const climb = (
    fixed: DenseMatrix,
    first: number,
    starts: (level: number) => Beams[],
    ceiling: (level: number) => number,
  ): LevelAscent => {
    const from = (level: number, beams: Beams[], top?: number): Ascent[] =>
      ascents({ reflectors: levels[level](), fixed }, beams, tolerance / 100, top);
    let found = from(first, starts(first), ceiling(first));
    if (first === 0 && tolerance < HOP_TOLERANCE) found = hop(found, (beams) => from(0, [beams])[0]);
    for (let level = first + 1; level < levels.length; level++) {
      const finer = from(level, rivals(found));
      const change = gap(finer[0].history[0], found[0].gain);
      if (change < SETTLED) return { ...finer[0], level };
      found = change > UNTRUSTED ? from(level, [finer[0].beams, ...starts(level)], ceiling(level)) : finer;
    }
    return { ...found[0], level: levels.length - 1 };
  };
  const none = denseZeros(elementCount(scene.users[0].array), elementCount(scene.bs.array));
  const ascent = once(() => climb(none, 0, freshStarts, (level) => loose[level]().gain));

  const ceiling = (): number => {
    const { beams, level } = ascent();
    const boundAt = (at: number, weight: RowWeight): number => weightedCeiling(levels[at](), beams, weight).gain;
    if (!sampled) return Math.min(loose[level]().gain, tightest(BY_BEAM, (weight) => boundAt(level, weight)).gain);
    // The Gram matrices are smooth sums. Twice the change from one rule to the next, and 0.002 dB, cover the finer one's error.
    const { weight, gain } = tightest(BY_BEAM_SMOOTH, (weight) => boundAt(level - 1, weight));
    for (let at = level, coarse = gain; ; at++) {
      const fine = boundAt(at, weight);
      if (at === levels.length - 1 || gap(fine, coarse) < SETTLED)
        return fine * (1 + SETTLED / 5) + 2 * Math.abs(fine - coarse);
      coarse = fine;
    }
  };
  return {
    isSampled: sampled,
    reflectors: () => levels[ascent().level](),
    ascent,
    beside(fixed) {
      const starts = [ascent().beams, strongestStream(fixed)?.beams].filter((beams) => beams !== undefined);
      return climb(
        fixed,
        ascent().level,
        () => starts,
        () => Infinity,
      );
    },
    ceiling: once(ceiling),
  };
}
