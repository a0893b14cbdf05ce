import { sliceSize } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import type { GridCall } from "../cli/grid-commands.js";
import { copyInputs } from "../cluster/input-copies.js";
import { partFile, shardSlice } from "../cluster/part-file.js";
import { requireWritable, writeFiles } from "../files/write.js";
import { deliver } from "../results/deliver.js";
import { requireOutputs } from "../results/save.js";
import { printAnswer } from "../terminal/answer.js";
import { withProgress } from "../terminal/progress.js";
import { runSlice } from "../threads/run-slice.js";
import { gridRequest } from "./grid-request.js";

/** Runs `sweep`, `map` or `band`, or one part of it. */
export async function grid(call: GridCall): Promise<void> {
  const { out = [], json, threads, shard, copyInputs: copies, job: expected } = call.flags;
  const { id, inputs, targetDb, prepare, prepareSeconds } = gridRequest(call);
  if (expected !== undefined && expected !== id())
    throw new ArgumentError(`${call.file} or one of its files has changed since this script was made; run slurm again`);
  if (copies !== undefined) return copyInputs(inputs, copies);
  if (!shard) requireOutputs(out);
  else if (out.length === 1) requireWritable(out[0]);
  else throw new ArgumentError("--shard needs one --out, which names the part's file");

  const { job, warnings } = await withProgress("Setting the surface", prepareSeconds, prepare);
  const slice = shardSlice(job, shard ?? { index: 0, total: 1 });
  const points = sliceSize(slice);
  const part = await runSlice(job, slice, threads);
  const caption = { layout: job.layout, targetDb, warnings };
  if (!shard) return deliver(caption, part, { out, json });

  await writeFiles([[out[0], partFile({ job: id(), shard, points: job.count, tiling: job.tiling }, caption, part)]]);
  const answer = { file: out[0], shard: shard.index, shards: shard.total, points, warnings: [] };
  printAnswer(json, answer, () => [
    `Wrote part ${shard.index}/${shard.total}, with ${points} of ${job.count} points, to ${out[0]}`,
  ]);
}
