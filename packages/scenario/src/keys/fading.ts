import { fromDb } from "@xlirs/channel";
import { mapping } from "../values/mapping.js";
import { choice, MAX_DB, quantity } from "../values/scalars.js";
import { converted, either } from "../values/value.js";

const RICE_FACTOR = either(
  converted(quantity("rice", "dB", { min: -MAX_DB, max: MAX_DB }), (db) => fromDb(db)),
  converted(choice(["rayleigh"]), () => 0),
);

/** How the channels scatter, and how the cells fail. */
export const FADING = mapping({
  bs: { ...RICE_FACTOR, description: "The Rice factor from base station to surface, or rayleigh. Default no fading." },
  user: { ...RICE_FACTOR, description: "The Rice factor from surface to user, or rayleigh. Default no fading." },
  direct: { ...RICE_FACTOR, description: "The Rice factor of the direct path, or rayleigh. Default no fading." },
  correlation: {
    ...choice(["independent", "isotropic"]),
    description: "Between cells: independent (default), or isotropic for sinc(2·distance/λ).",
  },
  phaseError: {
    ...quantity("angle", "rad", { min: 0, max: 360 }),
    description: "The deviation of a Gaussian error on each cell's phase. Default 0 deg.",
  },
  deadCells: {
    ...quantity("share", "", { min: 0, max: 1 }),
    description: "The chance that a cell reflects nothing, such as 0.05 or 5%. Default 0.",
  },
});
