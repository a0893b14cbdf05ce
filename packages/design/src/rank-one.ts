import { estimateRankOneSnr, whyNoLink, linkOfScene, type Scene, type StreamFigure } from "@xlirs/channel";
import { withIdealCells } from "./variants.js";

/** The paper's rank-one model of an array, or why it does not apply. `tolerance` is relative. */
export function rankOneFigure(scene: Scene, tolerance?: number): StreamFigure | string {
  const ideal = { ...withIdealCells(scene), direct: null };
  const reason = whyNoLink(ideal);
  if (reason) return reason;
  const { snr, relativeError } = estimateRankOneSnr(linkOfScene(ideal), tolerance);
  return { snr, relativeError, converged: true, method: "sum" };
}
