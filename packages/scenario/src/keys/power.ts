import { fromDb, toDb } from "@xlirs/channel";
import { need, refuseEntry, refuseMissing, type Entry } from "../entries/entry.js";
import { mapping } from "../values/mapping.js";
import { LOSS_DB, MAX_DB, numberOf, quantity } from "../values/scalars.js";
import { converted, type Value } from "../values/value.js";

// k·T in watts per hertz, at the 290 K for which noise figures are defined.
const THERMAL_NOISE = 1.380649e-23 * 290;

const DB_RANGE = { min: -MAX_DB, max: MAX_DB };

function bandwidthOf(power: Entry, reason: string): number {
  return numberOf(need(power, "bandwidth", reason), "Hz");
}

const NOISE: Value<number> = {
  shape: quantity("noise", "W", DB_RANGE).shape,
  read: (entry, _, power) => {
    const isDensity = entry.quantity?.unit === "dBm/Hz";
    return numberOf(entry, "W", isDensity ? bandwidthOf(power, "a noise in dBm/Hz needs it") : undefined);
  },
};

const POWER_KEYS = mapping({
  transmitSnr: {
    ...converted(quantity("decibels", "dB", DB_RANGE), (db) => fromDb(db)),
    description: "Transmit power over noise power, such as 90 dB.",
    excludes: ["transmit", "noise", "noiseFigure"],
  },
  transmit: {
    ...quantity("power", "W", DB_RANGE),
    description: "The transmit power, such as 30 dBm or 1 W.",
    excludes: ["transmitSnr"],
    missing: "give it, such as 30 dBm, or power.transmitSnr in place of the noise",
  },
  noise: {
    ...NOISE,
    description: "The noise power, such as -90 dBm; or its density, such as -174 dBm/Hz, with bandwidth.",
    excludes: ["transmitSnr", "noiseFigure"],
  },
  bandwidth: {
    ...quantity("bandwidth", "Hz", { min: 1e-3, max: 1e15 }),
    description: "Gives the rate in bit/s, and the noise with noiseFigure or a density.",
  },
  noiseFigure: {
    ...converted(
      LOSS_DB,
      (db, _, __, power) => THERMAL_NOISE * bandwidthOf(power, "noiseFigure needs it") * fromDb(db),
    ),
    description: "The receiver's noise figure, at 290 K.",
    field: "noise",
    excludes: ["transmitSnr", "noise"],
  },
});

/** The power that is sent, and the noise. */
export const POWER = converted(POWER_KEYS, ({ transmitSnr, transmit, noise, bandwidth }, entry) => {
  if (transmitSnr !== undefined) return { transmitSnr, bandwidth };
  if (noise === undefined) refuseMissing(entry, "noise", "transmit needs it, or bandwidth with noiseFigure");
  const ratioDb = toDb(transmit / noise);
  if (Math.abs(ratioDb) > MAX_DB) {
    const problem = `must be within ${MAX_DB} dB of the noise, but is ${ratioDb.toFixed(0)} dB from it`;
    refuseEntry(need(entry, "transmit"), problem);
  }
  return { transmitSnr: transmit / noise, noise, bandwidth };
});
