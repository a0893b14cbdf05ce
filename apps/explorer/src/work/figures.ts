import type { Link } from "@xlirs/channel";
import {
  estimateSeconds,
  evaluateLink,
  MODELS,
  sizeCurve,
  type Evaluation,
  type Model,
  type SizePoint,
} from "@xlirs/design";
import { elementCount } from "@xlirs/geometry";

/** What follows a drag. Models that are missing from the evaluation are left to {@link fullFigures}. */
export interface LiveFigures {
  readonly evaluation: Evaluation;
  /** Null where it may be slow, so that the figures are sent ahead of it. */
  readonly curve: SizePoint[] | null;
}

/** Work is not started unasked if it would take longer than this. */
export const PATIENCE_SECONDS = 20;

const LIVE_SECONDS = 0.015;

const LIVE_CURVE_POINTS = 20;

function liveModels(link: Link, tableOmitted: boolean): readonly Model[] {
  const several = elementCount(link.bs.array) > 1;
  const seconds = several || link.surface.states ? estimateSeconds(link, "evaluate") : 0;
  const slow: Model[] =
    seconds <= LIVE_SECONDS ? [] : several ? ["exact", "steered", "ceiling", "configured"] : ["configured"];
  return MODELS.filter((model) => !slow.includes(model) && !(tableOmitted && model === "configured"));
}

/** The figures that need no visit to each element. A phase table is not sent for them, as it would be copied at each move. */
export function* liveFigures({ link, tableOmitted }: { link: Link; tableOmitted: boolean }): Generator<LiveFigures> {
  const evaluation = evaluateLink(link, { only: liveModels(link, tableOmitted) });
  // A wide horn on a large surface makes even the fast sum slow, and the curve runs to large surfaces.
  if (link.bs.pattern === "horn" || link.user.pattern === "horn") yield { evaluation, curve: null };
  yield { evaluation, curve: sizeCurve(link, LIVE_CURVE_POINTS) };
}

/** First how long every model will take, then their figures if that is short enough or the user has insisted. */
export function* fullFigures({
  link,
  insist,
}: {
  link: Link;
  insist: boolean;
}): Generator<Evaluation | { seconds: number; started: boolean }> {
  const seconds = estimateSeconds(link, "evaluate");
  const started = insist || seconds <= PATIENCE_SECONDS;
  yield { seconds, started };
  if (started) yield evaluateLink(link);
}
