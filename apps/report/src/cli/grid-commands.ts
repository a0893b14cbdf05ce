import type { MapKind, Model, ObjectiveName } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import { InvalidArgumentError, Option, type Command } from "commander";
import {
  addCommand,
  kernelOption,
  objectiveOption,
  onlyOption,
  readsScenario,
  repeated,
  seedOption,
  surfaceOption,
  threadsOption,
  userOption,
  type ScenarioFlags,
} from "./options.js";

/** The most parts of one job. */
export const MAX_SHARDS = 100_000;

/** Part `index` of `total`, counted from 0. */
export interface Shard {
  readonly index: number;
  readonly total: number;
}

/** The options of `sweep`, `map` and `band`. Each has only its own. */
export interface GridFlags extends ScenarioFlags {
  readonly vary?: readonly string[];
  readonly only?: readonly Model[];
  readonly kind?: MapKind;
  readonly x?: string;
  readonly y?: string;
  readonly z?: string;
  readonly target?: string;
  readonly frequencies?: string;
  readonly hold?: boolean;
  readonly setting?: string;
  readonly objective?: ObjectiveName;
  readonly seed?: number;
  readonly out?: readonly string[];
  readonly threads?: number;
  readonly shard?: Shard;
  /** For the script of `slurm`: the folder to copy the inputs to, the one to read them from, and the job's hash. */
  readonly copyInputs?: string;
  readonly inputs?: string;
  readonly job?: string;
}

/** One of those commands as it was typed. */
export interface GridCall {
  readonly name: "sweep" | "map" | "band";
  readonly file: string;
  readonly flags: GridFlags;
}

const RANGES = "\nA range is FROM..TO:COUNT, with :log for geometric steps, or a comma list, or one value.";

function parseShard(text: string): Shard {
  const [index, total] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [NaN, NaN];
  if (index < total && total <= MAX_SHARDS) return { index, total };
  throw new InvalidArgumentError(`Expected I/N with I from 0 to N − 1 and N at most ${MAX_SHARDS}, such as 0/4.`);
}

export function outOption(): Option {
  return new Option("--out <file>", "save as .csv, .npz, .mat, .json, .svg, .png or .pdf; repeatable").argParser<
    string[]
  >(repeated);
}

function finish(command: Command): Command {
  for (const flag of ["--copy-inputs <folder>", "--inputs <folder>", "--job <hash>"])
    command.addOption(new Option(flag).hideHelp());
  const setting = new Option("--setting <file>", "hold the cells and beams in an .npz or .mat from optimize or export");
  return command
    .addOption(userOption())
    .addOption(setting.conflicts("objective"))
    .addOption(objectiveOption("set the surfaces and the beams for all the users, as optimize does"))
    .addOption(seedOption("random starts"))
    .addOption(outOption())
    .addOption(threadsOption())
    .option("--shard <i/n>", "compute part I of N, counted from 0, into --out; merge joins the parts", parseShard)
    .addOption(kernelOption())
    .addHelpText("after", RANGES);
}

/** Adds `sweep`, `map` and `band`. */
export function addGridCommands(program: Command, action: (call: GridCall) => void | Promise<void>): void {
  const sweep = addCommand(program, "sweep", "compute the SNR over a grid of any scenario keys", [
    "my.yaml --vary surface.size=0.1..10m:21:log --only exact,farField --out size.png",
    "my.yaml --vary surface.bits=1,2,3 --vary user.position.x=2..10:5 --only configured",
    "my.yaml --hold --vary user.position.azimuth=-90..90deg:361 --out pattern.png",
    "my.yaml --objective sum-rate --vary surface.elements=8,16,32",
  ]);
  readsScenario(sweep, "[file]")
    .usage("[options] <file>")
    .requiredOption("--vary <key=range...>", "a key and its values; repeatable, and the last runs fastest")
    .option("--hold", "keep the panel, its setting and the beam as they are for the scenario itself")
    .addOption(onlyOption());
  finish(sweep).action((given: string | undefined, flags: GridFlags) => {
    // --vary takes every word after it, so it has the file where that comes last.
    const file = given ?? flags.vary?.find((word) => !word.includes("="));
    if (file === undefined) throw new ArgumentError("sweep needs a scenario file");
    return action({ name: "sweep", file, flags: { ...flags, vary: flags.vary?.filter((word) => word !== file) } });
  });

  const map = addCommand(program, "map", "map the SNR over a line, a plane or a box of user positions", [
    "my.yaml --kind coverage --x 1..20:39 --y -10..10:41 --z 0 --target 30dB --out coverage.png",
    "my.yaml --kind beam --out beam.png",
    "my.yaml --kind beam --objective max-min --out beams.png",
  ]);
  const kinds = "beam keeps the surface set for the scenario's user; coverage sets it anew for each point";
  readsScenario(map)
    .addOption(new Option("--kind <kind>", kinds).choices(["beam", "coverage"]).makeOptionMandatory())
    .option("--x <range>", "in the world's frame; an axis left out is the user's, and with none a plane is chosen")
    .option("--y <range>", "as --x")
    .option("--z <range>", "as --x")
    .addOption(surfaceOption())
    .option("--target <level>", "give the share of points that reach this SNR or power, with and without the surface");
  finish(map).action((file: string, flags: GridFlags) => action({ name: "map", file, flags }));

  const band = addCommand(
    program,
    "band",
    "compute the response of a fixed setting over frequency, and its 3 dB band",
    ["my.yaml --frequencies 24..32GHz:81 --out band.svg"],
  );
  readsScenario(band).option("--frequencies <range>", "by default a few times the 3 dB band");
  finish(band).action((file: string, flags: GridFlags) => action({ name: "band", file, flags }));
}
