import * as charts from "@xlirs/charts";
import type { BandResult, MapResult, SurfaceImage, SweepResult } from "@xlirs/design";
import { plain } from "./links.js";

const options: charts.ChartOptions = { theme: "dark", width: 400, height: 300, title: "A title" };
const target: charts.TargetOption = { targetDb: 2 };
const curve: charts.Curve = { label: "Mine", model: "exact", x: [1, 2], y: [3, 4] };
const axis: charts.CurveAxis = { title: "y", range: [0, 5] };
const layout: charts.CurveLayout = {
  x: { title: "x", log: true },
  y: axis,
  marks: [{ x: 1, y: 3, label: "a" }],
  levels: [{ y: 2, label: "b" }],
  bands: [[1, 2]],
  note: charts.SIZE_CHART_ANTENNAS_NOTE,
};
const snrDb = Float64Array.of(1, 2, 3, 4);
const image: SurfaceImage = { y: [0, 1], z: [0, 1], spacing: [1, 1], values: snrDb };
const map: MapResult = {
  kind: "beam",
  axes: { x: [1, 2], y: [0, 1], z: [0] },
  scene: plain,
  warnings: [],
  snrDb,
  directDb: null,
};
const band: BandResult = {
  kind: "band",
  frequencies: [1e9, 2e9, 3e9, 4e9],
  bandwidth: { carrier: 3e9, lower: 2e9, upper: null, width: null },
  warnings: [],
  snrDb,
};
const sweep: SweepResult = {
  kind: "sweep",
  variations: [{ key: "surface.size", unit: "m", values: [1, 2, 3, 4] }],
  models: ["exact"],
  snrDb: { exact: snrDb },
  reasons: {},
  warnings: [],
};

export const figures = {
  titled: [
    charts.bandChart(band, options),
    charts.contributionChart(image, options),
    charts.curveChart([curve], { ...options, ...layout }),
    charts.mapChart(map, { ...options, ...target }),
    charts.phaseChart(image, options),
    charts.sceneChart(plain, { ...options, view: "top" }),
    charts.sizeChart([{ elements: [2, 2], size: [1, 1], snrDb: { exact: 1 } }], {
      ...options,
      ...target,
      current: [2, 2],
    }),
    charts.sweepChart(sweep, options),
  ].map((spec) => JSON.stringify(spec).includes("A title")),
  texts: [
    charts.formatCounts([3, 2]),
    charts.formatDb(1.234, "dBm"),
    charts.formatDb(null),
    charts.formatGainDb(2),
    charts.formatQuantity(28e9, "Hz", 3),
    charts.formatSize([1, 0.5]),
  ] satisfies string[],
};
