import { toDb, type Power } from "@xlirs/channel";
import { excerpt } from "@xlirs/formats";
import { refuser, type Refuse } from "../error.js";
import { readQuantity, type QuantityOptions } from "./quantity.js";
import { convert } from "./units.js";

/**
 * The SNR in dB that a target stands for: an SNR such as `20 dB`, or a received power such as `-50 dBm`, which needs
 * the noise. Throws a `ScenarioError` for anything else.
 */
export function parseTarget(
  text: string,
  { noise }: Pick<Power, "noise">,
  { name = "the target" }: Pick<QuantityOptions, "name"> = {},
): number {
  const refuse: Refuse = refuser(name);
  const target = readQuantity("target", String(text), refuse);
  if (target.unit === "dB") return target.value;
  if (noise === null) {
    refuse(
      `is a received power, ${excerpt(text)}, but the scenario gives only power.transmitSnr; ` +
        "give power.transmit with the noise, or write an SNR in dB",
    );
  }
  return convert(target, "dBm") - 30 - toDb(noise);
}
