import { patternGain, toDb, type Station } from "@xlirs/channel";
import type { TopLevelSpec } from "vega-lite";
import type { Curve } from "../curves/curve.js";
import { formatDb } from "../format.js";
import type { ChartOptions } from "../theme.js";
import { polarChart } from "./polar-chart.js";

// Every half degree, and ever closer to the boresight, where the beam of a dish is narrower than that.
const OFFSETS = [
  ...Array.from({ length: 30 }, (_, k) => 0.5 * 0.8 ** (k + 1)),
  ...Array.from({ length: 360 }, (_, k) => (k + 1) / 2),
];
const ANGLES = [0, ...OFFSETS, ...OFFSETS.map((offset) => -offset)];

/** One antenna's gain in the horizontal and the vertical plane through its boresight, in its own frame. */
export function antennaChart(station: Station, options: ChartOptions = {}): TopLevelSpec {
  const cut = (label: string, gain: (angle: number) => number): Curve => ({
    label,
    x: ANGLES,
    y: ANGLES.map((degrees) => toDb(gain((degrees * Math.PI) / 180))),
  });
  const curves = [
    cut("Horizontal cut, toward the antenna's y", (azimuth) => patternGain(station, Math.PI / 2, azimuth)),
    cut("Vertical cut, toward the antenna's z", (elevation) =>
      patternGain(station, Math.acos(Math.sin(elevation)), Math.cos(elevation) < 0 ? Math.PI : 0),
    ),
  ];
  return polarChart(curves, {
    ...options,
    angleTitle: "the angle from the boresight",
    levelTitle: "Gain (dBi)",
    zero: "right",
    note: `The peak is ${formatDb(toDb(station.gain), "dBi")}`,
  });
}
