import * as charts from "@xlirs/charts";
import { comparison, lobes } from "./design.js";
import { fade } from "./fading.js";
import { map } from "./jobs.js";
import { optimum } from "./optimize.js";
import { lab, response, site } from "./scenes.js";

const options: charts.ChartOptions = { theme: "dark", width: 400, height: 300, title: "A title" };
const polar: charts.PolarLayout = { angleTitle: "Azimuth", levelTitle: "Gain", zero: "top", note: "A note" };
const image: charts.MapImage = charts.mapImage(map, { theme: "dark", range: [0, 30] });
const { landmarks, walls }: charts.Sketch = charts.sketchScene(site);

export const figures = {
  titled: [
    charts.antennaChart(lab.bs, options),
    charts.cellChart(response, { ...options, carrier: 3e9 }),
    charts.comparisonChart(comparison, options),
    charts.fadingChart(fade, options),
    charts.mapChart(map, options),
    charts.polarChart([{ label: "Mine", x: [0, 90], y: [3, -4] }], { ...options, ...polar }),
    charts.sceneChart(site, { ...options, view: "side" }),
    charts.usersChart(optimum.answer, options),
  ].map((spec) => JSON.stringify(spec).includes("A title")),
  image: [image.url.startsWith("data:image/"), image.range, image.stops.length > 1],
  sketch: [landmarks.map(({ kind, index, position }: charts.Landmark) => [kind, index, position]), walls.length],
  texts: [
    charts.formatObjective(1.23456, "bit/s/Hz"),
    ...[
      charts.describeBand({ carrier: 3e9, lower: 2e9, upper: 4e9, width: 2e9 }),
      charts.describeComparison(comparison),
      charts.lobeLines(lobes)[0],
    ].map((text: string) => text.length > 0),
  ],
};
