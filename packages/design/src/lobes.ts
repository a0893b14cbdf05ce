import { fromDb, toDb } from "@xlirs/channel";
import { ArgumentError, requireFinite } from "@xlirs/geometry/checks";

/** A direction of a pattern's cut, with its level. */
export interface LobePeak {
  readonly angleDeg: number;
  readonly levelDb: number;
}

/** What one cut of a radiation pattern comes to. */
export interface Lobes {
  /** The highest sample, or the top of a parabola through it where the samples resolve the lobe. */
  readonly peak: LobePeak;
  readonly halfPowerWidthDeg: number | null;
  /** The highest lobe beyond the main lobe's first minima. `relativeDb` is its level less the peak's. */
  readonly sideLobe: (LobePeak & { readonly relativeDb: number }) | null;
  /** Sentences that say why a figure is null or rough. */
  readonly notes: readonly string[];
}

type Cut = readonly LobePeak[];

const HALF_POWER_DB = -toDb(0.5);

// A rise under this is rounding, not a lobe.
const FLAT_DB = 1e-6;

const degrees = (angle: number): string => `${Number(angle.toPrecision(3))}°`;

function highest(cut: Cut, indices: readonly number[] = [...cut.keys()]): number {
  return indices.reduce((best, k) => (cut[k].levelDb > cut[best].levelDb ? k : best));
}

function ascending(samples: Cut): Cut {
  const sorted = [...samples].sort((a, b) => a.angleDeg - b.angleDeg);
  return sorted.filter(({ angleDeg }, k) => k === 0 || angleDeg - sorted[k - 1].angleDeg > 1e-9);
}

// A cut that closes on itself has no ends, so it is opened opposite its peak.
function opened(cut: Cut): Cut {
  const span = cut[cut.length - 1].angleDeg - cut[0].angleDeg;
  if (cut.length < 3 || span + span / (cut.length - 1) < 360 - 1e-6) return cut;
  const centre = cut[highest(cut)].angleDeg;
  const turned = (angle: number): number => angle - 360 * Math.round((angle - centre) / 360);
  return ascending(cut.map(({ angleDeg, levelDb }) => ({ angleDeg: turned(angleDeg), levelDb })));
}

/** The top of the parabola through a highest sample and its neighbours; null unless both are within 3 dB of it. */
function vertex(cut: Cut, k: number): LobePeak | null {
  const [left, top, right] = [cut[k - 1], cut[k], cut[k + 1]];
  if (!left || !right || top.levelDb - Math.min(left.levelDb, right.levelDb) > HALF_POWER_DB) return null;
  const [rise, fall] = [left, right].map((side) => (side.levelDb - top.levelDb) / (side.angleDeg - top.angleDeg));
  const curvature = (fall - rise) / (right.angleDeg - left.angleDeg);
  if (curvature === 0) return top;
  const slope = rise + curvature * (top.angleDeg - left.angleDeg);
  return { angleDeg: top.angleDeg - slope / (2 * curvature), levelDb: top.levelDb - slope ** 2 / (4 * curvature) };
}

/** The last sample reached from `from`, by steps of `side`, while the next one passes the test. */
function walk(cut: Cut, from: number, side: number, passes: (next: number, last: number) => boolean): number {
  let k = from;
  while (cut[k + side] && passes(cut[k + side].levelDb, cut[k].levelDb)) k += side;
  return k;
}

// On a lobe's flank the amplitude is nearly straight, and the decibels are not.
function crossing(inside: LobePeak, outside: LobePeak, edgeDb: number): number {
  const [high, low] = [inside, outside].map(({ levelDb }) => Math.sqrt(fromDb(levelDb - edgeDb)));
  return inside.angleDeg + ((high - 1) / (high - low)) * (outside.angleDeg - inside.angleDeg);
}

function sideLobeOf(cut: Cut, [first, last]: readonly number[], peak: LobePeak): Pick<Lobes, "sideLobe" | "notes"> {
  const beyond = [...cut.keys()].filter((k) => k < first || k > last);
  if (beyond.length === 0) return { sideLobe: null, notes: ["No side lobe lies within the range."] };
  const isTop = (k: number): boolean => [k - 1, k + 1].every((next) => cut[next]?.levelDb <= cut[k].levelDb);
  const tops = beyond.filter((k) => cut[k].levelDb > -Infinity && isTop(k));
  const most = highest(cut, beyond);
  const notes = isTop(most)
    ? []
    : [`The pattern still rises at ${degrees(cut[most].angleDeg)}, so the highest side lobe is past the range's end.`];
  if (tops.length === 0) return { sideLobe: null, notes };
  const top = highest(cut, tops);
  const refined = vertex(cut, top);
  if (!refined) notes.push("The samples are coarse for the side lobes, which may be higher.");
  const lobe = refined ?? cut[top];
  return { sideLobe: { ...lobe, relativeDb: Math.min(0, lobe.levelDb - peak.levelDb) }, notes };
}

/**
 * The peak, the half-power width and the highest side lobe of a sampled pattern; null where it has no signal. The
 * angles may come in any order, and a level of NaN is left out. A figure that the samples cannot support is null.
 */
export function findLobes(anglesDeg: ArrayLike<number>, levelsDb: ArrayLike<number>): Lobes | null {
  if (anglesDeg.length !== levelsDb.length) {
    throw new ArgumentError(`levelsDb must hold ${anglesDeg.length} values, but holds ${levelsDb.length}`);
  }
  const samples = Array.from(anglesDeg, (angle, k) => ({
    angleDeg: requireFinite("anglesDeg", angle),
    levelDb: levelsDb[k],
  })).filter(({ levelDb }) => !Number.isNaN(levelDb));
  if (!samples.some(({ levelDb }) => levelDb > -Infinity)) return null;
  const cut = opened(ascending(samples));
  const top = highest(cut);
  const peak = vertex(cut, top) ?? cut[top];
  const edgeDb = peak.levelDb - HALF_POWER_DB;
  const [first, last] = [-1, 1].map((side) => walk(cut, top, side, (next) => next >= edgeDb));
  const [before, after] = [cut[first - 1], cut[last + 1]];
  if (before && after && last - first < 2) {
    const note =
      `The samples are too coarse: the main lobe is under ${degrees(after.angleDeg - before.angleDeg)} wide, and ` +
      `its peak may lie between them. Take finer steps for its width and the side lobes.`;
    return { peak: cut[top], halfPowerWidthDeg: null, sideLobe: null, notes: [note] };
  }
  const minima = [first, last].map((k, side) => walk(cut, k, 2 * side - 1, (next, now) => next <= now + FLAT_DB));
  const { sideLobe, notes } = sideLobeOf(cut, minima, peak);
  if (before && after) {
    const halfPowerWidthDeg = crossing(cut[last], after, edgeDb) - crossing(cut[first], before, edgeDb);
    return { peak, halfPowerWidthDeg, sideLobe, notes };
  }
  const doubt = cut[top - 1] && cut[top + 1] ? "its width is" : "its peak and its width are";
  const note = `The main lobe runs off the end of the range, so ${doubt} not known. Widen the range.`;
  return { peak, halfPowerWidthDeg: null, sideLobe, notes: [note, ...notes] };
}
