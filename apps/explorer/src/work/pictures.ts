import type { SceneSetting } from "@xlirs/channel";
import {
  bandJob,
  findSetting,
  mapJob,
  phaseImage,
  planViews,
  type BandResult,
  type MapKind,
  type MapResult,
  type Plan,
  type SurfaceImage,
} from "@xlirs/design";
import { ownWarnings } from "../warnings.js";
import { estimateNote, GIVEN_CELLS_NOTE, messageOf } from "../wording.js";
import { SECONDS } from "./budgets.js";
import { inSteps } from "./steps.js";
import { oneLink, type Subject } from "./subject.js";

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
  /** What the result is, where it stands in for the one asked for. */
  readonly qualifier?: "estimate" | "ideal";
  /** A finer result will follow. */
  readonly coarse?: boolean;
  /** The seconds with which a chart that is left out or estimated would be there in full. */
  readonly needs?: number;
}

type Steps = Generator<PictureNews | null, void, void>;

function* map(subject: Subject, name: MapKind, { [name]: plan }: Plan, coarse: boolean, setting?: SceneSetting): Steps {
  if ("omitted" in plan) return coarse ? undefined : yield { name, result: null, note: plan.omitted };
  const result = yield* inSteps<MapResult>(mapJob(plan.scene, name, plan.axes, { setting }));
  const notes = [
    `${plan.points} × ${plan.points} points.`,
    estimateNote(plan.assumptions),
    name === "coverage" && subject.given.some(Boolean) ? GIVEN_CELLS_NOTE : "",
    ...ownWarnings(subject.scene, result.warnings),
  ];
  const qualifier = plan.assumptions.length > 0 ? "estimate" : undefined;
  yield { name, result: { ...result, site: subject.scene }, note: notes.filter(Boolean).join(" "), qualifier, coarse };
}

function* phases(subject: Subject, setting: SceneSetting | null): Steps {
  const result = phaseImage(subject.scene, setting, 128, subject);
  const [wide, high] = subject.scene.surfaces[subject.surface].array.counts;
  const part =
    result.values.length < wide * high ? `The central ${result.y.length} × ${result.z.length} elements. ` : "";
  if (setting) yield { name: "phases", result, note: part };
  else yield { name: "phases", result, note: `${part}For ideal phases and one antenna.`, qualifier: "ideal" };
}

function* band(subject: Subject, plan: Plan["band"], setting?: SceneSetting): Steps {
  if ("omitted" in plan) return yield { name: "band", result: null, note: plan.omitted };
  const result = yield* inSteps<BandResult>(bandJob(oneLink(subject).scene, plan.points, { setting }));
  yield { name: "band", result, note: ownWarnings(subject.scene, result.warnings).join(" ") };
}

function secondsNeeded(subject: Subject, name: keyof Pictures, offered: number): number | undefined {
  for (let seconds = offered; seconds <= SECONDS.most; seconds *= 2) {
    const part = planViews(subject.scene, { ...subject, seconds })[name === "phases" ? "setting" : name];
    const isFull = !("omitted" in part) && !("assumptions" in part && part.assumptions.length > 0);
    if (isFull) return seconds > offered ? seconds : undefined;
  }
  return undefined;
}

/** The slow charts that fit in `seconds`, coarse first and then fine. They show any setting that is `held`. */
export function* pictures(input: { subject: Subject; seconds: number; held: SceneSetting | null }): Steps {
  const { subject, seconds, held } = input;
  const glance = planViews(subject.scene, { ...subject, seconds: SECONDS.glance });
  const plan = planViews(subject.scene, { ...subject, seconds, finest: true });
  // One chart's failure spoils no other.
  function* guarded(name: keyof Pictures, steps: Steps): Steps {
    try {
      for (const news of steps) yield news && { ...news, needs: secondsNeeded(subject, name, seconds) };
    } catch (error) {
      yield { name, result: null, note: messageOf(error) };
    }
  }
  yield* guarded("coverage", map(subject, "coverage", glance, true));
  const setting = held ?? ("omitted" in plan.setting ? undefined : findSetting(subject.scene, subject));
  yield* guarded("phases", phases(subject, setting ?? null));
  yield* guarded("beam", map(subject, "beam", glance, true, setting));
  yield* guarded("band", band(subject, plan.band, setting));
  yield* guarded("beam", map(subject, "beam", plan, false, setting));
  yield* guarded("coverage", map(subject, "coverage", plan, false));
}
