import type { FadedMatrices } from "@xlirs/channel";
import { complexArray, realArray, type NumberArray } from "@xlirs/formats";

// A plain link has its own names for the channels, and the same entries in the same order.
const CHANNELS: Readonly<Record<string, "D" | "G" | "H" | undefined>> = {
  D: "D",
  G: "G",
  H: "H",
  direct: "D",
  g: "G",
  h: "H",
};

/** The arrays of an export, with draws in place of each channel, along a new first axis. */
export function drawnArrays(arrays: readonly NumberArray[], drawn: FadedMatrices): NumberArray[] {
  const { faults, seed } = drawn;
  return [
    ...arrays.map((array) => {
      const channel = CHANNELS[array.name];
      return channel ? complexArray(array.name, drawn[channel], [faults.shape[0], ...array.shape]) : array;
    }),
    complexArray("faults", faults, faults.shape),
    realArray("seed", [seed], []),
  ];
}
