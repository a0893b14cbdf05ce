import { requireFinite } from "@xlirs/geometry/checks";
import { formatNumber, roundStep, spanOf, type Span } from "./ticks.js";

/** The title of an axis or a colour bar of SNR. */
export const SNR_TITLE = "SNR (dB)";

/** The option of charts that can mark an SNR to reach. */
export interface TargetOption {
  readonly targetDb?: number;
}

/** The target as a labelled level, where there is one. */
export function targetLevels({ targetDb }: TargetOption): { y: number; label: string }[] {
  if (targetDb === undefined) return [];
  return [{ y: requireFinite("targetDb", targetDb), label: `Target ${formatNumber(targetDb, 4)} dB` }];
}

/** A round range for figures that have nulls: it takes in any target, and otherwise goes at most `depthDb` below the peak. */
export function snrRange(snrDb: ArrayLike<number>, { targetDb }: TargetOption = {}, depthDb = 60): Span | undefined {
  const span = spanOf([snrDb]);
  if (!span) return undefined;
  const low = Math.min(Math.max(span[0], span[1] - depthDb), targetDb ?? Infinity);
  const high = Math.max(span[1], targetDb ?? -Infinity);
  const step = roundStep(Math.max(high - low, 1), 20);
  return [step * Math.floor(low / step - 0.1), step * Math.ceil(high / step + 0.1)];
}
