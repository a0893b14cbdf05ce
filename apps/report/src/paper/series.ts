import { asymptoticSnr, closedFormSnr, farFieldSnr, rowLimitClosedForm, snrBounds } from "@xlirs/analytic";
import { createLink, exactSnr, fromDb, optimizeBeam, rankOneSnr, toDb, type Link } from "@xlirs/channel";
import type { Model } from "@xlirs/design";
import { fromSpherical, type Pair, type Vec3 } from "@xlirs/geometry";

/** A curve of a figure, by its name in the CSV file. `closedFormLimit` is (40). */
export type Column = Model | "closedFormLimit";

/** One link of a figure, with the figures of its curves. */
export interface Row {
  readonly link: Link;
  readonly snrDb: Readonly<Partial<Record<Column, number>>>;
}

/** The numbers of every SNR figure. Figs. 7 and 8 have one list for each of {@link PATTERNS}. */
export interface PaperSeries {
  readonly bySize: readonly Row[][];
  readonly byDistance: readonly Row[][];
  readonly row: readonly Row[];
  readonly antennas: readonly Row[];
  readonly closeIn: readonly Row[];
}

/** The element patterns of (20) to (22). */
export const PATTERNS = [
  { q: 0, label: "q = 0", name: "semi-isotropic" },
  { q: 0.5, label: "q = ½", name: "cosine" },
  { q: 1, label: "q = 1", name: "cosine-square" },
] as const;

const WAVELENGTH = 0.125;
const PITCH = WAVELENGTH / 3;
const { PI } = Math;

interface Scene {
  readonly elements: number | Pair;
  readonly bs: Vec3;
  readonly user: Vec3;
  readonly q?: number;
  readonly antennas?: number;
  readonly transmitSnrDb?: number;
}

/** A link with the paper's wavelength, pitch and aperture. */
export function paperLink({ elements, bs, user, q, antennas, transmitSnrDb = 90 }: Scene): Link {
  return createLink({
    wavelength: WAVELENGTH,
    surface: { elements, spacing: PITCH, q },
    bs: { position: bs, antennas },
    user: { position: user },
    power: { transmitSnr: fromDb(transmitSnrDb) },
  });
}

function at(distance: number, zenith: number, azimuth: number): Vec3 {
  return fromSpherical({ distance, zenith, azimuth });
}

// From 10^first to 10^last metres, with `perDecade` equal ratios to each factor of ten.
function lengths(first: number, last: number, perDecade: number): number[] {
  return Array.from({ length: (last - first) * perDecade + 1 }, (_, k) => 10 ** (first + k / perDecade));
}

// The paper's counts are odd.
function oddCounts(first: number, last: number): number[] {
  return [...new Set(lengths(first, last, 10).map((length) => 2 * Math.floor(length / PITCH / 2 + 1e-9) + 1))];
}

function rowOf(link: Link, snr: Row["snrDb"]): Row {
  return { link, snrDb: Object.fromEntries(Object.entries(snr).map(([column, value]) => [column, toDb(value)])) };
}

function bounded(link: Link, sum: Row["snrDb"], more: Row["snrDb"] = {}): Row {
  const { lower, upper } = snrBounds(link);
  return rowOf(link, { ...sum, lowerBound: lower, upperBound: upper, ...more, farField: farFieldSnr(link) });
}

function bySize(q: number): Row[] {
  return oddCounts(-1, 4).map((elements) => {
    const link = paperLink({ elements, q, bs: [10, 0, 0], user: [100, 0, 0] });
    return bounded(link, { exact: exactSnr(link) }, { limit: asymptoticSnr(link) });
  });
}

function byDistance(q: number): Row[] {
  return lengths(0, 2, 16).map((distance) => {
    const link = paperLink({
      elements: 193,
      q,
      bs: at(distance, PI / 3, PI / 6),
      user: at(200, (3 * PI) / 4, -PI / 5),
    });
    return bounded(link, { exact: exactSnr(link) });
  });
}

function singleRow(count: number): Row {
  const link = paperLink({
    elements: [1, count],
    bs: at(10, PI / 3, PI / 6),
    user: at(100, (3 * PI) / 4, -PI / 5),
    transmitSnrDb: 120,
  });
  return rowOf(link, {
    exact: exactSnr(link),
    closedForm: closedFormSnr(link),
    closedFormLimit: rowLimitClosedForm(link),
    limit: asymptoticSnr(link),
    farField: farFieldSnr(link),
  });
}

function withAntennas(elements: number, distance: number): Link {
  return paperLink({ elements, antennas: 5, bs: at(distance, PI / 3, -PI / 4), user: at(10, PI / 2, 0) });
}

function closeIn(distance: number): Row {
  const link = withAntennas(33, distance);
  const { steered, exact, ceiling } = optimizeBeam(link);
  return rowOf(link, { exact: exact().snr, rankOne: rankOneSnr(link), steered: steered().snr, ceiling: ceiling() });
}

/** Computes the curves of every SNR figure. */
export function paperSeries(): PaperSeries {
  return {
    bySize: PATTERNS.map(({ q }) => bySize(q)),
    byDistance: PATTERNS.map(({ q }) => byDistance(q)),
    row: oddCounts(0, 4).map(singleRow),
    antennas: oddCounts(0, 2)
      .map((count) => withAntennas(count, 1000))
      .map((link) => bounded(link, { rankOne: rankOneSnr(link) })),
    closeIn: lengths(0, 1.5, 8).map(closeIn),
  };
}
