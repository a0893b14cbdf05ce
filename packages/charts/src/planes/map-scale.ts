import type { MapResult } from "@xlirs/design";
import { SNR_TITLE, snrRange } from "../snr-axis.js";
import { spreadIndices } from "../spread.js";
import { formatNumber, spanOf } from "../ticks.js";
import { RISING, type ColourScale } from "./colour-scale.js";

/** A map's colours. The range leaves out the weakest 2% of the points that a surface reaches: nulls, or grazing paths. */
export function mapScale({ kind, snrDb, directDb }: MapResult): ColourScale {
  const reached = spreadIndices(snrDb.length, 20_011).filter(
    (k) => Number.isFinite(snrDb[k]) && !(Math.abs(snrDb[k] - (directDb?.[k] ?? NaN)) < 1e-6),
  );
  const sample = Float64Array.from(reached, (k) => snrDb[k]).sort();
  const [least, peak] = spanOf([snrDb]) ?? [0, 0];
  const depthDb = peak - (sample.at(Math.floor(0.02 * sample.length)) ?? least);
  const range = snrRange(snrDb, {}, Math.min(depthDb, kind === "beam" ? 40 : 60)) ?? [0, 1];
  const below = least < range[0] ? `≤ ${formatNumber(range[0])} dB` : undefined;
  return { title: SNR_TITLE, range, stops: RISING, below };
}
