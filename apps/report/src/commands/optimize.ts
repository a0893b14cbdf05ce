import { usersChart } from "@xlirs/charts";
import { prepareOptimum, type ObjectiveName, type OptimumJob, type SceneOptimum } from "@xlirs/design";
import { matFile, npzFile } from "@xlirs/formats";
import { optimize, optimizeInParallel } from "@xlirs/optimize";
import type { Content } from "../files/chunks.js";
import { formatOf, requireWritable, writeFiles } from "../files/write.js";
import { TABLE_FORMATS } from "../results/cell-tables.js";
import { printAnswer } from "../terminal/answer.js";
import { withProgress } from "../terminal/progress.js";
import { threadCount, withTask } from "../threads/task.js";
import { task } from "../threads/tasks/optimize.js";
import { loadInput, type InputFlags } from "./optimize-input.js";
import { optimumLines } from "./optimize-text.js";

export interface OptimizeFlags extends InputFlags {
  readonly objective: ObjectiveName;
  readonly seed?: number;
  readonly effort?: number;
  readonly threads?: number;
  readonly out?: readonly string[];
}

const FORMATS = ["npz", "mat", ...TABLE_FORMATS, "svg", "png", "pdf"] as const;

// No round of a search has work for more.
const THREADS_PER_EFFORT = 12;

// Each thread compiles the search anew, which takes about this long.
const WARM_UP_SECONDS = 1;

async function search(job: OptimumJob, wanted?: number): Promise<SceneOptimum> {
  const { channels, options, seconds, bytes, finish } = prepareOptimum(job);
  const workload = { threads: wanted, seconds: seconds - WARM_UP_SECONDS, bytes };
  const threads = threadCount(workload, THREADS_PER_EFFORT * (job.effort ?? 1));
  const optimum = await withProgress("Optimising", seconds / threads, (onProgress) =>
    threads === 1
      ? optimize(channels, { ...options, onProgress })
      : withTask(task, job, threads, (run) => optimizeInParallel(channels, { ...options, onProgress }, run)),
  );
  return finish(optimum);
}

export async function optimizeCommand(file: string, flags: OptimizeFlags): Promise<void> {
  const { objective, seed, effort, kernel, json, out = [] } = flags;
  const outputs = out.map((path) => ({ path, format: formatOf(path, FORMATS) }));
  const tablePaths = outputs.filter(({ format }) => format === "csv" || format === "txt").map(({ path }) => path);
  const input = loadInput(file, flags, tablePaths);
  out.forEach(requireWritable);
  const found = await search({ ...input.job, objective, seed, effort, kernel }, flags.threads);
  const files: [string, Content][] = input.tables(found);
  for (const { path, format } of outputs) {
    if (format === "npz" || format === "mat")
      files.push([path, (format === "npz" ? npzFile : matFile)(input.arrays(found))]);
    else if (format !== "csv" && format !== "txt") {
      const { renderChart } = await import("../render/chart-file.js");
      files.push([path, [await renderChart(usersChart(found.answer), format)]]);
    }
  }
  await writeFiles(files);
  const answer = {
    ...found.answer,
    ...(out.length > 0 && { files: out }),
    warnings: [...input.warnings, ...found.answer.warnings],
  };
  printAnswer(json, answer, () => [
    ...optimumLines(found.answer),
    ...(out.length > 0 ? ["", `Wrote ${out.join(", ")}.`] : []),
  ]);
}
