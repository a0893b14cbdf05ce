import * as design from "@xlirs/design";
import { parseScenario, parseVariation } from "@xlirs/scenario";
import { TEXT } from "./design.js";
import { atLeast, given, kernel, near, plain, setting, site } from "./scenes.js";

// In parts, each on a copy of the job, as a pool of workers would run it.
function run(job: design.Job): design.JobResult {
  const whole: design.Slice = design.wholeSlice(job);
  const parts = design.splitSlice(job, whole, 0, 2).map((slice) => design.createJobRunner(structuredClone(job))(slice));
  return design.jobResult(job.layout, design.joinParts(whole, job.width, parts));
}

const axes: design.Axes = { x: [2, 3], y: [0.5, 2], z: [0.25] };
const options: design.MapOptions = { kernel, setting, user: "sofa", otherBeams: [setting.beam] };
const job: design.MapJob = design.mapJob(site, "beam", axes, options);
export const map = run(job) as design.MapResult;
const band = run(design.bandJob(plain, [2.9e9, 3.1e9], { kernel, given })) as design.BandResult;

const lab = parseScenario(TEXT);
const turn = parseVariation(lab, "user.position.azimuth=-60..80deg:29");
const sweep = run(design.sweepJob(lab, [turn], { kernel, hold: true })) as design.SweepResult;
const pattern: design.RadiationPattern = design.radiationPattern(sweep)!;
const rates = design.sweepScenario(lab, [parseVariation(lab, "surface.bits=2")], { objective: "sum-rate", seed: 1 });
const table: design.ResultTable = design.resultTable(band);

export const figures = {
  map: [map.beams, map.site?.users.length, [...map.snrDb].map((level) => near(level))],
  size: design.sliceSize(design.wholeSlice(job)),
  coverage: [...design.mapSnr(plain, "coverage", axes).snrDb].map((level) => near(level, 0.01)),
  band: [table.inputs.map(({ key, unit }) => [key, unit]), [...design.tableRows(table)]],
  pattern: [
    sweep.setting,
    pattern.key,
    pattern.cuts[0].snrDb.slice(16, 21),
    near(pattern.cuts[0].lobes?.peak.angleDeg, 0.05),
  ],
  rates: [rates.objective, atLeast(rates.value?.[0])],
};
