import { CHANNEL_LIMITS, SPEED_OF_LIGHT } from "@xlirs/channel";
import { need, type Entry } from "../entries/entry.js";
import type { Keys } from "../values/mapping.js";
import { NamedFiles } from "../values/named-files.js";
import { numberOf, quantity } from "../values/scalars.js";
import { converted, type Context } from "../values/value.js";

const { minLength, maxLength } = CHANNEL_LIMITS;

/** The carrier, as a frequency or a wavelength. */
export const CARRIER_KEYS = {
  frequency: {
    ...converted(quantity("frequency", "Hz", { min: 1, max: SPEED_OF_LIGHT / minLength }), (f) => SPEED_OF_LIGHT / f),
    description: "The carrier frequency, such as 28 GHz.",
    field: "wavelength",
    excludes: ["wavelength"],
    missing: "give it, such as 28 GHz, or wavelength",
  },
  wavelength: {
    ...quantity("length", "m", {
      min: minLength,
      max: maxLength,
      check: ({ unit }) => unit === "λ" && "cannot be given in wavelengths; write it in metres",
    }),
    description: "The carrier's wavelength, such as 0.125 m.",
    excludes: ["frequency"],
  },
} as const satisfies Keys;

/** What every other key is read against. The wavelength comes first, as any length may be in λ. */
export function contextOf(root: Entry, files = new NamedFiles()): Context {
  const given = root.keys?.wavelength;
  const wavelength = given
    ? numberOf(given, "m")
    : SPEED_OF_LIGHT / numberOf(need(root, "frequency", CARRIER_KEYS.frequency.missing), "Hz");
  return { root, wavelength, files };
}
