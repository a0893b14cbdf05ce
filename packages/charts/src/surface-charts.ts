import type { SurfaceImage } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import type { TopLevelSpec } from "vega-lite";
import { CYCLIC, RISING, type ColourScale } from "./planes/colour-scale.js";
import { heatMap } from "./planes/heat-map.js";
import type { ChartOptions } from "./theme.js";
import { formatNumber, roundStep, spanOf } from "./ticks.js";

function surfaceChart(
  { y, z, spacing, values }: SurfaceImage,
  scale: ColourScale,
  options: ChartOptions,
): TopLevelSpec {
  if (values.length === 0 || values.length !== y.length * z.length) {
    throw new ArgumentError(
      `values must hold ${y.length} × ${z.length} numbers, at least one, but holds ${values.length}`,
    );
  }
  const slices = [{ label: "", valueAt: (i: number, j: number) => values[i * z.length + j] }];
  return heatMap(
    { coordinates: [y, z], spacing, titles: ["Surface's y (m)", "Surface's z (m)"], slices, scale },
    options,
  );
}

/** What each part of the surface adds to the signal, seen from the front, from `contributionImage`. */
export function contributionChart(image: SurfaceImage, options: ChartOptions = {}): TopLevelSpec {
  const [least] = spanOf([image.values]) ?? [0];
  const depthDb = Math.max(1, Math.min(60, -least));
  const step = roundStep(depthDb, 10);
  const range = [-step * Math.ceil(depthDb / step), 0] as const;
  const below = least < range[0] ? `≤ ${formatNumber(range[0])} dB` : undefined;
  return surfaceChart(image, { title: "Contribution (dB)", range, stops: RISING, below }, options);
}

/** The cells' phases, seen from the front, from `phaseImage`. */
export function phaseChart(image: SurfaceImage, options: ChartOptions = {}): TopLevelSpec {
  const values = image.values.map((phase) => (phase * 180) / Math.PI);
  const scale = { title: "Phase (deg)", range: [0, 360], stops: CYCLIC, ticks: [0, 90, 180, 270, 360] } as const;
  return surfaceChart({ ...image, values }, scale, options);
}
