import { sceneFeatures, type Feature } from "@xlirs/channel";
import {
  estimateSeconds,
  evaluateLink,
  evaluateUsers,
  planModels,
  sizeCurve,
  type Evaluation,
  type SizePoint,
} from "@xlirs/design";
import { SECONDS } from "./budgets.js";
import type { Subject } from "./subject.js";

/** What follows a drag. Models that are missing from the evaluation are left to {@link fullFigures}. */
interface LiveFigures {
  readonly evaluation: Evaluation;
  /** Stands in for `configured` while that is to come. */
  readonly estimateDb: number | null;
  /** Null where it must wait for the input to rest. */
  readonly curve: SizePoint[] | null;
}

const LIVE_CURVE_POINTS = 20;

// The curve runs to huge surfaces, where any other feature puts edges in the sums and makes them slow.
const SMOOTH: readonly Feature["kind"][] = ["bs-array", "cell-response", "path-loss-exponent", "fading"];

/** The figures that there is time for in a move. Given cells are not sent for them, as they would be copied each time. */
export function* liveFigures({ subject, hasGiven }: { subject: Subject; hasGiven: boolean }): Generator<LiveFigures> {
  const { scene } = subject;
  const { models } = planModels(scene, { ...subject, seconds: SECONDS.move });
  const only = models.filter((model) => !(hasGiven && model === "configured"));
  const isEstimated = !hasGiven && !only.includes("configured");
  const isSmooth = sceneFeatures(scene).every(({ kind }) => SMOOTH.includes(kind));
  yield {
    evaluation: evaluateLink(scene, { ...subject, only }),
    estimateDb: isEstimated ? evaluateUsers(scene, { estimate: true })[0].snrDb : null,
    curve: isSmooth ? sizeCurve(scene, LIVE_CURVE_POINTS, subject) : null,
  };
}

/** First how long every model will take, then their figures if that is short enough or the user has insisted. */
export function* fullFigures({
  subject,
  insist,
}: {
  subject: Subject;
  insist: boolean;
}): Generator<Evaluation | { seconds: number; started: boolean }> {
  const seconds = estimateSeconds(subject.scene, "evaluate", subject);
  const started = insist || seconds <= SECONDS.rest;
  yield { seconds, started };
  if (started) yield evaluateLink(subject.scene, subject);
}
