import type { Scene } from "@xlirs/channel";
import type { Warning } from "../warning.js";

/** What must be said of a setting that is held over frequency, where some cells have no data over frequency. */
export function cellsFixedWarnings({ surfaces }: Scene): Warning[] {
  const fixed = surfaces.filter(({ response }) => !response).map(({ name }) => name);
  if (fixed.length === 0) return [];
  const message =
    `The cells${fixed.length < surfaces.length ? ` of ${fixed.join(", ")}` : ""} keep their reflection at every ` +
    `frequency. Real cells resonate: two measured panels had about a third of the 3 dB band that this gives. ` +
    `Give the states over frequency, as states: {file: cell.csv}.`;
  return [{ code: "cells-fixed", message }];
}
