import { toDb, type Power } from "@xlirs/channel";
import { ArgumentError } from "@xlirs/geometry/checks";
import { parseQuantity, parseTarget } from "@xlirs/scenario";

/** What can be measured. `S21` is the path gain, antennas included. */
export const MEASURED_QUANTITIES = ["snr", "receivedPower", "S21"] as const;

/** `snr` or `S21` in dB, or `receivedPower` in dBm. */
export type MeasuredQuantity = (typeof MEASURED_QUANTITIES)[number];

const MILLIWATT = 1e-3;

type Level = Exclude<MeasuredQuantity, "S21">;

/** The quantity, other than an S-parameter, that a column's name spells, in any letter case and with any spaces. */
export function quantityNamed(name: string): Level | undefined {
  const plain = name.toLowerCase().replace(/[\s_|(),-]/g, "");
  return (["snr", "receivedPower"] as const).find((quantity) => quantity.toLowerCase() === plain);
}

/** A measured value with its unit, in dB or dBm. */
export function measuredLevel(quantity: Level, text: string): number {
  if (quantity === "snr") return parseQuantity("decibels", text, { name: quantity });
  if (!/(?:dbm|w)$/i.test(text)) throw new ArgumentError(`${quantity} must be in dBm, dBW, W or mW, but is "${text}"`);
  // Its SNR over a noise of 1 mW is the power in dBm.
  return parseTarget(text, { noise: MILLIWATT }, { name: quantity });
}

/** What the model's SNR comes to in the measured quantity, in dB or dBm. */
export function modelLevel(quantity: MeasuredQuantity, snr: number, { transmitSnr, noise }: Power): number {
  if (quantity !== "receivedPower") return toDb(quantity === "snr" ? snr : snr / transmitSnr);
  if (noise !== null) return toDb((snr * noise) / MILLIWATT);
  throw new ArgumentError("receivedPower needs power.transmit and power.noise in the scenario, not power.transmitSnr");
}
