import { jobResult } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import type { GridCall } from "../cli/grid-commands.js";
import { partFile, shardSlice } from "../cluster/part-file.js";
import { requireWritable, writeFiles } from "../files/write.js";
import { deliver, requireOutputs } from "../results/deliver.js";
import { printAnswer } from "../terminal/answer.js";
import { withProgress } from "../terminal/progress.js";
import { runSlice } from "../threads/run-slice.js";
import { gridRequest } from "./grid-request.js";

/** Runs `sweep`, `map` or `band`, or one part of it. */
export async function grid(call: GridCall): Promise<void> {
  const { out = [], json, threads, shard } = call.flags;
  const { id, targetDb, prepare, prepareSeconds } = gridRequest(call);
  if (!shard) requireOutputs(out);
  else if (out.length === 1) requireWritable(out[0]);
  else throw new ArgumentError("--shard needs one --out, which names the part's file");

  const job = await withProgress("Setting the surface", prepareSeconds, prepare);
  const slice = shardSlice(job.count, shard ?? { index: 0, total: 1 });
  const part = await withProgress("Computing", slice.count * job.secondsEach, (onProgress) =>
    runSlice(job, slice, { threads, onProgress }),
  );
  if (!shard) return deliver(jobResult(job.layout, part), targetDb, { out, json });

  await writeFiles([[out[0], partFile({ job: id(), shard, points: job.count, layout: job.layout, targetDb }, part)]]);
  const answer = { file: out[0], shard: shard.index, shards: shard.total, points: slice.count, warnings: [] };
  printAnswer(json, answer, () => [
    `Wrote part ${shard.index}/${shard.total}, with ${slice.count} of ${job.count} points, to ${out[0]}`,
  ]);
}
