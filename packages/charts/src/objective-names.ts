import type { ObjectiveName } from "@xlirs/design";

/** What a chart calls each objective's value. */
export const OBJECTIVE_NAMES: Readonly<Record<ObjectiveName, string>> = {
  "sum-rate": "Weighted sum rate",
  "max-min": "Lowest SINR",
  broadcast: "Lowest SNR",
};
