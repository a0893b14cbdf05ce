import type { Scene } from "../scene/scene.js";

/** The SNR of one stream, with what is known of its accuracy. */
export interface StreamFigure {
  readonly snr: number;
  readonly relativeError: number;
  /** False where the search for the beams ran out of steps. The SNR is reached, but a little more may be. */
  readonly converged: boolean;
  /** By the fast sum for one antenna at each end, element by element, or by quadrature for arrays on a large surface. */
  readonly method: "sum" | "elements" | "quadrature";
}

/** The amplitude that some paths bring together for a transmit SNR of 1, with its absolute error. */
export interface Amplitude {
  readonly value: number;
  readonly error: number;
  readonly method: StreamFigure["method"];
}

export function figureOf({ power }: Scene, { value, error, method }: Amplitude, converged = true): StreamFigure {
  return { snr: power.transmitSnr * value ** 2, relativeError: value > 0 ? (2 * error) / value : 0, converged, method };
}

/** The inverse of {@link figureOf}. */
export function amplitudeOf({ power }: Scene, { snr, relativeError, method }: StreamFigure): Amplitude {
  const value = Math.sqrt(snr / power.transmitSnr);
  return { value, error: (value * relativeError) / 2, method };
}
