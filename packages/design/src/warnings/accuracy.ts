import { SUM_TOLERANCE, type StreamFigure } from "@xlirs/channel";
import type { Warning } from "../warning.js";

// 4e-6 dB. A smaller error is stated beside the figure, and needs no warning.
const NOTABLE_ERROR = 1e-6;

// Far below what the model itself leaves out.
const HARMLESS_DB = 0.05;

export const UNCONVERGED: Warning = {
  code: "unconverged",
  message:
    "The search for the best beam ran out of steps. The SNR given can be reached, and a little more may be possible: " +
    "the figure ceiling, in xlirs snr, bounds how much.",
};

/** A relative error of a power, in decibels. */
export function errorDb(relativeError: number): number {
  return (10 * Math.log1p(relativeError)) / Math.LN10;
}

/** Whether a figure has an error that is worth stating. */
export function isApproximate({ method, relativeError }: StreamFigure): boolean {
  return method === "quadrature" || (method === "sum" && relativeError > SUM_TOLERANCE);
}

/** What a reader must know of how a figure was computed. */
export function accuracyWarnings({ method, relativeError, converged }: StreamFigure): Warning[] {
  const warnings = converged ? [] : [UNCONVERGED];
  const error = `${Number(Math.max(errorDb(relativeError), 1e-12).toPrecision(1))} dB`;
  const advice =
    errorDb(relativeError) < HARMLESS_DB ? "That is too little to matter to a design." : "Leave that much margin.";
  if (method === "quadrature") {
    const message = `The SNR comes from a sample of the elements (quadrature), not from each one, and is good to about ${error}. ${advice}`;
    warnings.push({ code: "by-quadrature", message });
  } else if (relativeError > NOTABLE_ERROR) {
    const message =
      `The SNR is good to about ${error}, and not to the usual twelve digits, because an edge, such as that of a ` +
      `shadow or of an antenna's pattern, crosses very many elements. ${advice}`;
    warnings.push({ code: "sum-tolerance", message });
  }
  return warnings;
}
