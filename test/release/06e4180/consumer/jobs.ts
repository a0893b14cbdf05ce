import { configure } from "@xlirs/channel";
import * as design from "@xlirs/design";
import { parseScenario, type Variation } from "@xlirs/scenario";
import { lossy, plain, TEXT } from "./links.js";

const kernel = "float64";
const setting = configure(lossy, { kernel });
const fixed: design.FixedOptions = { kernel, setting };
const kind: design.MapKind = "beam";
const axes: design.Axes = { x: [1, 2], y: [0, 1], z: [0.75] };
const frequencies = [2.9e9, 3e9, 3.1e9];
const { link, text, state } = parseScenario(TEXT);
const variations: Variation[] = [{ key: "user.position.x", unit: "m", values: [2, 5] }];
const options: design.SweepOptions = { kernel, only: ["exact", "farField"] };

const extent = (count: number, width: number): design.Extent => ({
  count,
  width,
  secondsEach: 1e-3,
  batch: 1,
  bytes: 1e3,
});
const bandwidth: design.HalfPowerBand = { carrier: 3e9, lower: null, upper: null, width: null };
const mapLayout: design.MapLayout = { kind, axes, scene: lossy, warnings: [] };
const bandLayout: design.BandLayout = { kind: "band", frequencies, bandwidth, warnings: [] };
const sweepLayout: design.SweepLayout = { kind: "sweep", variations, models: ["exact", "farField"] };
const written: [design.MapJob, design.MapJob, design.BandJob, design.SweepJob] = [
  { ...extent(4, 1), layout: mapLayout, link: lossy, setting, kernel },
  { ...extent(4, 1), layout: { ...mapLayout, kind: "coverage", scene: plain }, link: plain, setting: null, kernel },
  { ...extent(3, 1), layout: bandLayout, link: lossy, setting, kernel },
  { ...extent(2, 2), layout: sweepLayout, scenario: { link, text, state }, tables: new Map(), kernel },
];
const made: typeof written = [
  design.mapJob(lossy, kind, axes, fixed),
  design.mapJob(plain, "coverage", axes, { kernel }),
  design.bandJob(lossy, frequencies, fixed),
  design.sweepJob(parseScenario(TEXT), variations, options),
];

// In two parts, each on a copy of the job, as a pool of workers would run it.
function run(job: design.Job): design.JobResult["snrDb"] {
  const whole: design.Slice = { first: 0, step: 1, count: job.count };
  const parts: design.JobPart[] = design
    .splitSlice(job, whole, 0, 2)
    .map((slice) => design.createJobRunner(structuredClone(job))(slice));
  return design.jobResult(job.layout, design.joinParts(whole, job.width, parts)).snrDb;
}

const notice: design.Notice = { topic: "unconverged", message: "by hand", first: 1, count: 1 };
const part: design.JobPart = {
  slice: { first: 0, step: 1, count: 3 },
  columns: [Float64Array.of(1, 2, 3)],
  notices: [notice],
};
const map: design.MapResult = design.mapSnr(lossy, "coverage", axes, { kernel });
const band: design.BandResult = design.bandResponse(lossy, frequencies, fixed);
const sweep: design.SweepResult = design.sweepScenario(parseScenario(TEXT), variations, options);
const coverage: design.Coverage = design.coverageShare(
  { ...mapLayout, snrDb: Float64Array.of(1, 2, 3, 4), directDb: null },
  2.5,
);

export const figures = {
  // The width of a map with a direct path is the library's own affair.
  written: written.map((job, k) => run({ ...job, width: made[k].width })),
  made: made.map(run),
  held: [
    made[0].link.wavelength,
    made[0].layout.scene.user.position,
    made[0].setting?.phases.length,
    made[2].link.wavelength,
    made[2].setting.phases.length,
    made[3].scenario.link.wavelength,
    made[3].tables.size,
  ],
  fromPart: design.jobResult(bandLayout, part).warnings.map(({ code }) => code),
  map: [map.kind, map.axes, map.snrDb, map.directDb, map.scene.surface.array],
  band: [band.kind, band.frequencies, band.snrDb, band.bandwidth.carrier],
  sweep,
  coverage,
  helpers: [design.gridCount([2, 3], "grid"), design.sweepValues(variations, 1), design.suggestAxes(plain, kind, 5).z],
};
