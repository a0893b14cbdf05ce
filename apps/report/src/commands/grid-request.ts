import { itemIndex, whyNoStream, type Scene } from "@xlirs/channel";
import { bandJob, estimateSeconds, mapJob, sweepJob, type Job, type Warning } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import { parseRange, parseTarget, withVariedFiles, type ParsedScenario } from "@xlirs/scenario";
import type { GridCall, GridFlags } from "../cli/grid-commands.js";
import { trackInputs, type Inputs } from "../cluster/input-copies.js";
import { jobId } from "../cluster/job-id.js";
import { loadScenario, type ScenarioFile } from "../files/scenario-file.js";
import { axesOf, variationsOf } from "./grid-ranges.js";
import { heldSetting, type HeldSetting } from "./held-setting.js";

/** The long work that comes before a job's points, such as finding the setting. */
interface Preparation {
  readonly prepare: () => { readonly job: Job; readonly warnings: readonly Warning[] };
  readonly prepareSeconds: number;
}

/** A checked `sweep`, `map` or `band`, whose files are all read, and on which no long work has been done yet. */
export interface GridRequest extends Preparation {
  /** A hash of all that decides the answer. */
  readonly id: () => string;
  readonly inputs: Inputs;
  readonly targetDb: number | null;
}

// Frequencies of a band where the user gives none.
const BAND_POINTS = 201;

export function gridRequest(call: GridCall): GridRequest {
  const { name, file, flags } = call;
  if (flags.seed !== undefined && !flags.objective)
    throw new ArgumentError("--seed is for the search of an --objective, and there is none");
  const inputs = trackInputs(flags.inputs);
  const scenario = loadScenario(file, flags.set, inputs.read);
  const targetDb =
    flags.target === undefined ? null : parseTarget(flags.target, scenario.scene.power, { name: "--target" });
  const preparation = { sweep, map, band }[name](scenario, flags, inputs);
  return { ...preparation, id: () => jobId(call, scenario, inputs), inputs, targetDb };
}

function ready(job: Job, { warnings }: ScenarioFile): Preparation {
  return { prepare: () => ({ job, warnings }), prepareSeconds: 0 };
}

// For work in one setting. `user` is undefined where a map shows every beam.
function holding(
  scenario: ParsedScenario,
  flags: GridFlags,
  { read }: Inputs,
  user: number | undefined,
  jobOf: (scenario: ParsedScenario, held: Omit<HeldSetting, "warnings">) => Job,
): Preparation {
  const { given } = scenario;
  const scene: Scene = { ...scenario.scene, users: [scenario.scene.users[user ?? 0]] };
  const reason = whyNoStream(scene, "setting", given);
  if (reason) throw new ArgumentError(reason);
  const { scenario: hardware, find, seconds } = heldSetting(scenario, flags, user, read);
  const prepare: Preparation["prepare"] = () => {
    const { warnings, ...held } = find();
    return { job: jobOf(hardware, held), warnings: [...scenario.warnings, ...warnings] };
  };
  return { prepare, prepareSeconds: seconds + estimateSeconds(scene, "setting", { given }) };
}

function sweep(scenario: ScenarioFile, flags: GridFlags, inputs: Inputs): Preparation {
  const { only, kernel, user, hold, objective, seed } = flags;
  const variations = variationsOf(scenario, flags.vary ?? []);
  const withFiles = withVariedFiles(scenario, variations, { readFile: scenario.readFile });
  if (!hold && flags.setting === undefined)
    return ready(sweepJob(withFiles, variations, { only, kernel, user, objective, seed }), scenario);
  return holding(withFiles, flags, inputs, itemIndex(scenario.scene.users, user, "user"), (held, { setting }) =>
    sweepJob(held, variations, { only, kernel, user, setting, hold: true }),
  );
}

function band(scenario: ScenarioFile, flags: GridFlags, inputs: Inputs): Preparation {
  const { kernel } = flags;
  const user = itemIndex(scenario.scene.users, flags.user, "user");
  const frequencies =
    flags.frequencies === undefined
      ? BAND_POINTS
      : parseRange("frequency", flags.frequencies, { name: "--frequencies" });
  return holding(scenario, flags, inputs, user, ({ scene, given }, { setting }) =>
    bandJob(scene, frequencies, { given, user, kernel, setting }),
  );
}

function map(scenario: ScenarioFile, flags: GridFlags, inputs: Inputs): Preparation {
  const [{ scene, given }, { kernel, kind = "beam" }] = [scenario, flags];
  const isJoint = flags.setting !== undefined || flags.objective !== undefined;
  if (isJoint && kind === "coverage")
    throw new ArgumentError(
      `a coverage map sets the cells anew for each point; use --kind beam with --${flags.objective ? "objective" : "setting"}`,
    );
  const chosen = isJoint && flags.user === undefined ? undefined : itemIndex(scene.users, flags.user, "user");
  const options = { given, kernel, user: chosen ?? 0 };
  const axes = axesOf(scene, flags, chosen);
  if (kind === "coverage") return ready(mapJob(scene, kind, axes, options), scenario);
  return holding(scenario, flags, inputs, chosen, (hardware, held) =>
    mapJob(hardware.scene, kind, axes, { ...options, given: hardware.given, ...held }),
  );
}
