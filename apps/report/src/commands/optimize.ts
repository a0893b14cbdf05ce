import { usersChart } from "@xlirs/charts";
import type { ObjectiveName, OptimumAnswer, SceneOptimum } from "@xlirs/design";
import { matFile, npzFile } from "@xlirs/formats";
import type { Content } from "../files/chunks.js";
import { saveOrPrint } from "../files/save-or-print.js";
import { formatOf, requireWritable, writeFiles } from "../files/write.js";
import { TABLE_FORMATS } from "../results/cell-tables.js";
import { printAnswer } from "../terminal/answer.js";
import { meanAnswer } from "./optimize-draws.js";
import { loadInput, type InputFlags, type OptimizeInput } from "./optimize-input.js";
import { searchAll } from "./optimize-search.js";
import { optimumLines } from "./optimize-text.js";

export interface OptimizeFlags extends InputFlags {
  readonly objective: ObjectiveName;
  readonly seed?: number;
  readonly effort?: number;
  readonly threads?: number;
  readonly out?: readonly string[];
}

const FORMATS = ["npz", "mat", ...TABLE_FORMATS, "svg", "png", "pdf"] as const;

// All that the search found, in a form for standard output.
function settingOf({ optimum: { phases, amplitudes, stateNumbers, precoder, streams } }: SceneOptimum): object {
  const W = { ...precoder, re: [...precoder.re], im: [...precoder.im] };
  const states = stateNumbers && [...stateNumbers];
  return { phases: [...phases], amplitudes: [...amplitudes], states, W, streams: [...streams] };
}

async function save(
  out: readonly string[],
  input: OptimizeInput,
  found: readonly SceneOptimum[],
  answer: OptimumAnswer,
): Promise<void> {
  const files: [string, Content][] = input.tables(found);
  for (const path of out) {
    const format = formatOf(path, FORMATS);
    if (format === "npz" || format === "mat")
      files.push([path, (format === "npz" ? npzFile : matFile)(input.arrays(found))]);
    else if (format !== "csv" && format !== "txt") {
      const { renderChart } = await import("../render/chart-file.js");
      files.push([path, [await renderChart(usersChart(answer), format)]]);
    }
  }
  await writeFiles(files);
}

export async function optimizeCommand(file: string, flags: OptimizeFlags): Promise<void> {
  const { objective, seed, effort, kernel, json, out = [] } = flags;
  const tablePaths = out.filter((path) => ["csv", "txt"].includes(formatOf(path, FORMATS)));
  const input = loadInput(file, flags, tablePaths);
  out.forEach(requireWritable);
  const jobs = input.jobs.map((job) => ({ ...job, objective, seed, effort, kernel }));
  const found = await searchAll(jobs, flags.threads);
  const figures = flags.drawAxis ? meanAnswer(found.map(({ answer }) => answer)) : found[0].answer;
  const answer = { ...figures, warnings: [...input.warnings, ...figures.warnings] };
  await saveOrPrint(
    () => save(out, input, found, answer),
    () => {
      const unsaved = { ...answer, settings: found.map(settingOf) };
      printAnswer(json, unsaved, () => [
        ...optimumLines(figures),
        "",
        ...unsaved.settings.map((setting) => JSON.stringify(setting)),
      ]);
    },
  );
  printAnswer(json, { ...answer, ...(out.length > 0 && { files: out }) }, () => [
    ...optimumLines(figures),
    ...(out.length > 0 ? ["", `Wrote ${out.join(", ")}.`] : []),
  ]);
}
