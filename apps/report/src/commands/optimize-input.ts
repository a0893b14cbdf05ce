import { uniformStates, type ChannelArrays, type GivenCells, type Scene } from "@xlirs/channel";
import type { OptimumJob, SceneOptimum, Warning } from "@xlirs/design";
import { FORMAT_LIMITS, realArray, type NumberArray } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";
import type { ScenarioFlags } from "../cli/options.js";
import { readChannelFile, type ChannelFlags } from "../files/channels/channel-file.js";
import type { Content } from "../files/chunks.js";
import { readInput } from "../files/read.js";
import { loadScenario } from "../files/scenario-file.js";
import { planTables, type TableFlags } from "../results/cell-tables.js";
import { sceneArrays, solutionArrays } from "../results/scene-arrays.js";
import { drawArrays } from "./optimize-draws.js";

export interface InputFlags extends ScenarioFlags, TableFlags, ChannelFlags {}

/** What `optimize` has read, and how a result for it is saved. */
export interface OptimizeInput {
  /** One for each draw of a stack of channels, and else one. */
  readonly jobs: readonly OptimumJob[];
  readonly warnings: readonly Warning[];
  readonly arrays: (found: readonly SceneOptimum[]) => NumberArray[];
  readonly tables: (found: readonly SceneOptimum[]) => [path: string, content: Content][];
}

function withBits(scene: Scene, given: GivenCells, bits: number): Scene {
  if (scene.surfaces.every((_, k) => given[k]))
    throw new ArgumentError(
      "--bits limits the cells that are free, but the scenario gives the phases of every surface",
    );
  const states = uniformStates(bits);
  return {
    ...scene,
    surfaces: scene.surfaces.map((panel, k) => (given[k] ? panel : { ...panel, states, response: null })),
  };
}

function scenarioInput(file: string, flags: InputFlags, tablePaths: readonly string[]): OptimizeInput {
  if (flags.drawAxis)
    throw new ArgumentError(`--draw-axis needs an .npz or .mat of channels; make one from ${file} with export --draws`);
  if (flags.transmitSnr !== undefined)
    throw new ArgumentError(`--transmit-snr needs an .npz or .mat of channels; ${file} has the key power for that`);
  const { scene: written, given, warnings } = loadScenario(file, flags.set);
  const scene = flags.bits ? withBits(written, given, flags.bits) : written;
  const tables = planTables(tablePaths, { scene, given }, flags);
  return {
    jobs: [{ scene, given }],
    warnings,
    arrays: ([{ cells, optimum }]) => sceneArrays(scene, cells, { W: optimum.precoder, streams: optimum.streams }),
    tables: ([{ cells }]) => tables(cells),
  };
}

function solvedArrays(arrays: ChannelArrays, { optimum }: SceneOptimum): NumberArray[] {
  const byRow = (values: ArrayLike<number>): Float64Array => Float64Array.from(arrays.cells, (cell) => values[cell]);
  return [
    ...solutionArrays({
      ...arrays,
      W: optimum.precoder,
      streams: optimum.streams,
      phases: byRow(optimum.phases),
      amplitudes: byRow(optimum.amplitudes),
    }),
    ...(optimum.stateNumbers ? [realArray("states", byRow(optimum.stateNumbers))] : []),
  ];
}

function channelsInput(file: string, flags: InputFlags, tablePaths: readonly string[]): OptimizeInput {
  const { set, surface, bits, drawAxis } = flags;
  const refused = set
    ? "--set"
    : surface !== undefined
      ? "--surface"
      : tablePaths.length > 0 && `--out ${tablePaths[0]}`;
  if (refused) throw new ArgumentError(`${refused} needs a scenario, but ${file} holds only channels`);
  const bytes = readInput(file, FORMAT_LIMITS.arrayFileBytes);
  const { draws, cellCount, amplitudes, phases, warnings } = readChannelFile(bytes, file, flags);
  const cells = [{ count: cellCount, amplitude: amplitudes, states: bits ? uniformStates(bits) : null }];
  return {
    jobs: draws.map((arrays) => ({ arrays, cells, start: phases })),
    warnings,
    arrays: (found) => (drawAxis ? drawArrays(found, draws[0].cells) : solvedArrays(draws[0], found[0])),
    tables: () => [],
  };
}

/** Reads a scenario or a file of channels, and checks now that the tables at `tablePaths` can be made from it. */
export function loadInput(file: string, flags: InputFlags, tablePaths: readonly string[]): OptimizeInput {
  return (/\.(npz|npy|mat)$/i.test(file) ? channelsInput : scenarioInput)(file, flags, tablePaths);
}
