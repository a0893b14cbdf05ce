import { SPEED_OF_LIGHT, toDb, type Scene } from "@xlirs/channel";
import { formatQuantity } from "@xlirs/charts";
import { isSite } from "../things.js";
import { rounded } from "../wording.js";
import { logSlider, textBox } from "./inputs.js";
import type { Row } from "./row.js";

function frequencyText({ wavelength }: Scene): string {
  return formatQuantity(SPEED_OF_LIGHT / wavelength, "Hz");
}

/** The share of the power that is kept, as a loss. */
export function lossText(share: number): string {
  return `${rounded(Math.abs(toDb(share)), 4)} dB`;
}

/** The rows that belong to no one thing. */
export const CARRIER_ROWS: readonly Row[] = [
  {
    label: "Frequency",
    inputs: [textBox("Frequency", "frequency", frequencyText)],
    slider: logSlider("Frequency, logarithmic", {
      range: [1e8, 1e12],
      read: ({ wavelength }) => SPEED_OF_LIGHT / wavelength,
      describe: frequencyText,
      write: (hertz, _, written) => [
        written("wavelength")
          ? { key: "wavelength", value: formatQuantity(SPEED_OF_LIGHT / hertz, "m", 3) }
          : { key: "frequency", value: formatQuantity(hertz, "Hz", 3) },
      ],
    }),
  },
  {
    label: "Direct loss",
    inputs: [
      textBox(
        "Loss of the direct path, walls apart",
        "direct.loss",
        ({ direct }) => (direct ? lossText(direct.transmission) : ""),
        "no direct path",
      ),
    ],
    when: isSite,
  },
];
