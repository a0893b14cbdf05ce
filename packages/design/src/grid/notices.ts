import type { ByModel, Model } from "../models.js";
import type { Warning, WarningCode } from "../warning.js";

/** A warning, or the reason for a model's missing figure, over the points of a job. */
export interface Notice {
  /** A warning's code, or a model's key. */
  readonly topic: WarningCode | Model;
  /** As worded for the first point. */
  readonly message: string;
  readonly first: number;
  readonly count: number;
}

/** Takes a notice for one point. */
export type Notify = (topic: Notice["topic"], message: string, index: number) => void;

/** The words of the notice `invalid-point`, from the error that the point gave. */
export function invalidPoint(problem: string): string {
  return `A point has no figure: ${problem}.`;
}

/** Adds `notice` to those with its topic. The outcome does not depend on the order of adding. */
export function tally(notices: Map<string, Notice>, notice: Notice): void {
  const known = notices.get(notice.topic);
  const earlier = known && known.first < notice.first ? known : notice;
  notices.set(notice.topic, { ...earlier, count: notice.count + (known?.count ?? 0) });
}

/** A job's notices as warnings and reasons. Each says how many of the points it concerns, unless that is all. */
export function readNotices(
  notices: readonly Notice[],
  models: readonly Model[],
  total: number,
): { warnings: Warning[]; reasons: ByModel<string> } {
  const warnings: Warning[] = [];
  const reasons: { [M in Model]?: string } = {};
  for (const { topic, message, first, count } of notices) {
    const scope = count === total ? "" : ` (${count} of ${total} points, first at number ${first + 1})`;
    const model = models.find((key) => key === topic);
    if (model) reasons[model] = message + scope;
    else warnings.push({ code: topic as WarningCode, message: message + scope });
  }
  return { warnings, reasons };
}
