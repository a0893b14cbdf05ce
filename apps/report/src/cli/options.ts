import type { KernelName } from "@xlirs/channel";
import { MODELS, OBJECTIVES, type Model } from "@xlirs/design";
import { TABLE_FORMS } from "@xlirs/scenario";
import { InvalidArgumentError, Option, type Command } from "commander";

/** The options of every command that reads a scenario. */
export interface ScenarioFlags {
  readonly set?: readonly string[];
  readonly json?: boolean;
  readonly kernel?: KernelName;
  /** A name, or a number from 0. */
  readonly user?: string;
  readonly surface?: string;
}

/** Gathers an option that may be given more than once. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** A parser of whole numbers from `least` to `most`. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export function onlyOption(): Option {
  return new Option("--only <models>", `compute only these, with commas between: ${MODELS.join(", ")}`).argParser(
    (text: string, earlier: readonly Model[] = []): Model[] => [
      ...earlier,
      ...text.split(",").map((name) => {
        const model = MODELS.find((key) => key.toLowerCase() === name.trim().toLowerCase());
        if (!model) throw new InvalidArgumentError(`Expected some of ${MODELS.join(", ")}.`);
        return model;
      }),
    ],
  );
}

export function kernelOption(): Option {
  return new Option("--kernel <name>", "for work that visits every element; simd is the default").choices([
    "simd",
    "float64",
  ]);
}

export function userOption(): Option {
  return new Option("--user <name>", "which of several users, by name or by number from 0");
}

export function surfaceOption(): Option {
  return new Option("--surface <name>", "which of several surfaces, by name or by number from 0");
}

export function threadsOption(): Option {
  return new Option("--threads <n>", "by default all cores, and one for a small job").argParser(wholeNumber(1, 1024));
}

export function objectiveOption(description = "set the surfaces and the precoder for all the users"): Option {
  return new Option("--objective <name>", description).choices(OBJECTIVES);
}

/** How a table of cells is written. */
export function unitOption(): Option {
  return new Option("--unit <unit>", "what a table holds; bits and hex are state numbers for a controller")
    .choices(TABLE_FORMS)
    .default("deg");
}

export function seedOption(use: "random starts" | "draws"): Option {
  return new Option("--seed <n>", `for the ${use}; 0 by default`).argParser(wholeNumber(0, 2 ** 32 - 1));
}

/** Adds a command whose help ends with examples. */
export function addCommand(program: Command, name: string, description: string, examples: readonly string[]): Command {
  const lines = examples.map((example) => `  xlirs ${name} ${example}`.trimEnd());
  return program
    .command(name)
    .description(description)
    .addHelpText("after", `\nExample${lines.length > 1 ? "s" : ""}:\n${lines.join("\n")}`);
}

/** Adds the scenario's argument, `--set` and `--json`. */
export function readsScenario(command: Command, argument = "<file>"): Command {
  return command
    .argument(argument, "a scenario in YAML or JSON; - reads standard input")
    .option("--set <key=value>", "change one key of the scenario; repeatable", repeated)
    .option("--json", "print the answer as JSON");
}
