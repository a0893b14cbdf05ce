import { createChannels, reflectionsOf, sceneChannels, toDb, uniformStates } from "@xlirs/channel";
import * as design from "@xlirs/design";
import * as search from "@xlirs/optimize";
import { input } from "./channels.js";
import { atLeast, kernel, near, phases, plain, site } from "./scenes.js";

const channels = createChannels(input);
const cells: search.CellGroup[] = [
  { count: 4, amplitude: 0.9, states: uniformStates(2) },
  { count: 3, phases: [0, 1, 2] },
];
const signals: search.Signals = "single";
const fair: search.Objective = { signals, value: (rates) => Math.log(rates[0]) + Math.log(rates[1]) };
const options: search.OptimizeOptions = { seed: 1, effort: 1, start: phases(7), onProgress: () => undefined };
const counts: search.ChannelCounts = { ports: 8, antennas: 2, userAntennas: [2, 1] };

const best: search.Optimum = search.optimize(channels, options);
const inTurn: search.Outcome | null = best.inTurn;
const stepped = search.optimize(channels, { cells, baselines: false });
const worker = search.createOptimizeWorker(channels, options);
const parallel = await search.optimizeInParallel(channels, options, async (task) => worker(structuredClone(task)));
const objectives: search.ObjectiveName[] = ["max-min", "broadcast"];

export const optimum: design.SceneOptimum = design.optimizeScene(site, { objective: "max-min", seed: 2 });
const answer: design.OptimumAnswer = optimum.answer;
const job: design.OptimumJob = { arrays: input, cells, baselines: false };
const prepared: design.PreparedOptimum = design.prepareOptimum(job);

export const figures = {
  values: [
    best.value,
    inTurn?.value,
    best.withoutSurface?.value,
    stepped.value,
    ...[...objectives, fair].map((objective) => search.optimize(channels, { objective, baselines: false }).value),
    answer.value,
    prepared.finish(search.optimize(prepared.channels, prepared.options)).answer.value,
  ].map(atLeast),
  // One user with one antenna has a known optimum.
  known: near(search.optimize(sceneChannels(plain, { kernel })).value, 1e-4),
  // The value is that of the setting returned.
  rescored: near(toDb(channels.score({ ...best, reflections: reflectionsOf(best) }).sumRate / best.value), 1e-6),
  facts: [
    parallel.value === best.value,
    best.upperBound! >= best.value,
    [best.phases.length, best.amplitudes.length, best.rates.length, best.sinrs.length, best.precoder.rows],
    [best.stateNumbers, best.unreached, typeof best.converged, typeof best.starts],
    [stepped.phases.slice(4), stepped.amplitudes[0], stepped.stateNumbers?.length, stepped.inTurn],
    [
      search.whyNoSearch(counts),
      search.optimizeStepWork(counts, "broadcast") > 0,
      search.OPTIMIZE_LIMITS.streams >= 512,
    ],
    [search.OBJECTIVES.includes("sum-rate"), design.OBJECTIVES.includes("broadcast")],
  ],
  scene: [
    [answer.objective, answer.unit, answer.seed],
    answer.users.map(({ name, weight, streams }) => [name, weight, streams]),
    optimum.cells.map(({ phases, stateNumbers }) => [phases.length, stateNumbers?.length]),
    design.optimumBeams(optimum).length,
    [design.whyNoOptimum(site), design.optimizeSeconds(site) > 0],
  ],
};
