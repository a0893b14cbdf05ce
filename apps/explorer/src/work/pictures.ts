import { configure, elementWorkObstacle, type Link, type Setting } from "@xlirs/channel";
import {
  bandJob,
  createJobRunner,
  estimateSeconds,
  jobResult,
  joinParts,
  mapJob,
  phaseImage,
  splitSlice,
  standInFor,
  suggestAxes,
  type Axes,
  type BandResult,
  type Job,
  type JobPart,
  type MapKind,
  type MapResult,
  type SurfaceImage,
} from "@xlirs/design";
import { elementCount } from "@xlirs/geometry";
import { messageOf, roughly } from "../wording.js";
import { PATIENCE_SECONDS } from "./figures.js";

/** The result behind each slow chart. */
export interface Pictures {
  readonly phases: SurfaceImage;
  readonly beam: MapResult;
  readonly coverage: MapResult;
  readonly band: BandResult;
}

/** News of one chart: a result, or else a note that says why there is none. */
export interface PictureNews<K extends keyof Pictures = keyof Pictures> {
  readonly name: K;
  readonly result: Pictures[K] | null;
  readonly note: string;
  /** A finer result will follow. */
  readonly coarse?: boolean;
  /** More would be computed if the user insisted. */
  readonly withheld?: boolean;
}

type Steps<T = void> = Generator<PictureNews | null, T, void>;

// Points along a map's side, and the time that each pass aims at.
const SIDE = { least: 9, coarse: 25, fine: 121 };
const SECONDS = { coarse: 0.2, fine: 4, slice: 0.02 };

function* compute<T extends MapResult | BandResult>(job: Job): Steps<T> {
  const [run, whole] = [createJobRunner(job), { first: 0, step: 1, count: job.count }];
  const parts: JobPart[] = [];
  for (const slice of splitSlice(job, whole, SECONDS.slice)) {
    parts.push(run(slice));
    yield null;
  }
  return jobResult(job.layout, joinParts(whole, job.width, parts)) as T;
}

// Odd, so that the user is on a point of a beam map.
function sideFor(seconds: number, secondsEach: number, most: number): number {
  return Math.max(SIDE.least, Math.min(most, Math.floor(Math.sqrt(seconds / secondsEach)) | 1));
}

function resampled({ x, y, z }: Axes, points: number): Axes {
  const spread = (axis: readonly number[]): readonly number[] =>
    axis.length === 1
      ? axis
      : Array.from({ length: points }, (_, i) => axis[0] + ((axis[axis.length - 1] - axis[0]) * i) / (points - 1));
  return { x: spread(x), y: spread(y), z: spread(z) };
}

function* map(
  link: Link,
  name: MapKind,
  pass: "coarse" | "fine",
  budget: number,
  setting?: Setting,
  extra: Partial<PictureNews> = {},
): Steps {
  const { secondsEach } = mapJob(link, name, suggestAxes(link, name, 2), { setting });
  const fine = sideFor(budget, secondsEach, SIDE.fine);
  const points = pass === "fine" ? fine : sideFor(SECONDS.coarse, secondsEach, SIDE.coarse);
  if (pass === "coarse" && points >= fine) return;
  const axes = resampled(suggestAxes(link, name, fine), points);
  const result = yield* compute<MapResult>(mapJob(link, name, axes, { setting }));
  yield {
    name,
    result,
    coarse: pass === "coarse",
    ...extra,
    note: `${points} × ${points} points. ${extra.note ?? ""}`,
  };
}

function coverageSeconds(link: Link): number {
  return SIDE.least ** 2 * mapJob(link, "coverage", suggestAxes(link, "coverage", 2)).secondsEach;
}

// Where real cells or several antennas are too costly to set at every point, a quicker link stands in, and says so.
function* coverage(link: Link, pass: "coarse" | "fine", insist: boolean): Steps {
  const free = { ...link, surface: { ...link.surface, phases: null, stateNumbers: null } };
  const isIdeal = !link.surface.states && elementCount(link.bs.array) === 1;
  const obstacle = isIdeal ? null : elementWorkObstacle(link);
  const seconds = obstacle ? Infinity : coverageSeconds(free);
  if (!obstacle && (insist || seconds <= (isIdeal ? PATIENCE_SECONDS : SECONDS.fine))) {
    return yield* map(free, "coverage", pass, insist ? PATIENCE_SECONDS : SECONDS.fine);
  }
  const why = obstacle ?? `as configured, this would take ${roughly(Math.max(seconds, PATIENCE_SECONDS))}`;
  const standIn = standInFor(link);
  if (!standIn || coverageSeconds(standIn.link) > PATIENCE_SECONDS) {
    return yield { name: "coverage", result: null, note: why, withheld: !obstacle };
  }
  const note = `An estimate, which assumes that ${standIn.assumptions.join(", and that ")}; ${why}.`;
  yield* map(standIn.link, "coverage", pass, SECONDS.fine, undefined, { note, withheld: !obstacle });
}

function* phases(link: Link, setting: Setting | null): Steps {
  const result = phaseImage(link, setting, 128);
  const [wide, high] = link.surface.array.counts;
  const part =
    result.values.length < wide * high ? `The central ${result.y.length} × ${result.z.length} elements. ` : "";
  yield { name: "phases", result, note: part + (setting ? "" : "For ideal phases and one antenna.") };
}

function* band(link: Link, setting: Setting): Steps {
  const count = Math.max(21, Math.min(161, Math.floor(SECONDS.fine / estimateSeconds(link, "band")) | 1));
  yield { name: "band", result: yield* compute<BandResult>(bandJob(link, count, { setting })), note: "" };
}

// One chart's failure spoils no other.
function* guarded(name: keyof Pictures, steps: () => Steps): Steps {
  try {
    yield* steps();
  } catch (error) {
    yield { name, result: null, note: messageOf(error) };
  }
}

/** The slow charts, coarse first and then fine. `insist` lifts the limit on time. */
export function* pictures({ link, insist }: { link: Link; insist: boolean }): Steps {
  const obstacle = elementWorkObstacle(link);
  const seconds = estimateSeconds(link, "setting") + SIDE.least ** 2 * estimateSeconds(link, "beam");
  const affordable = !obstacle && (insist || seconds <= PATIENCE_SECONDS);
  if (!affordable) {
    const note = obstacle ?? `this would take ${roughly(seconds)}`;
    for (const name of ["beam", "band"] as const) yield { name, result: null, note, withheld: !obstacle };
    yield* guarded("phases", () => phases(link, null));
  }
  yield* guarded("coverage", () => coverage(link, "coarse", insist));
  if (affordable) {
    const setting = configure(link);
    const budget = insist ? PATIENCE_SECONDS : SECONDS.fine;
    yield* guarded("phases", () => phases(link, setting));
    yield* guarded("beam", () => map(link, "beam", "coarse", budget, setting));
    yield* guarded("band", () => band(link, setting));
    yield* guarded("beam", () => map(link, "beam", "fine", budget, setting));
  }
  yield* guarded("coverage", () => coverage(link, "fine", insist));
}
