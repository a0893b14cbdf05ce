import { jobResult, joinParts } from "@xlirs/design";
import { readPartSet } from "../cluster/part-set.js";
import { deliver, requireOutputs } from "../results/deliver.js";

export interface MergeFlags {
  readonly out?: readonly string[];
  readonly json?: boolean;
}

export async function merge(paths: readonly string[], { out = [], json }: MergeFlags): Promise<void> {
  requireOutputs(out);
  const stored = readPartSet(paths);
  const [{ layout, points, targetDb, part }] = stored;
  const whole = joinParts(
    { first: 0, step: 1, count: points },
    part.columns.length,
    stored.map(({ part }) => part),
  );
  await deliver(jobResult(layout, whole), targetDb, { out, json });
}
