import { joinParts, wholeSlice } from "@xlirs/design";
import { joinCaption } from "../cluster/caption.js";
import { readPartSet } from "../cluster/part-set.js";
import { deliver } from "../results/deliver.js";
import { requireOutputs } from "../results/save.js";

export interface MergeFlags {
  readonly out?: readonly string[];
  readonly json?: boolean;
}

export async function merge(paths: readonly string[], { out = [], json }: MergeFlags): Promise<void> {
  const stored = readPartSet(paths);
  requireOutputs(out);
  const [{ points, part }] = stored;
  const parts = stored.map(({ part }) => part);
  const whole = joinParts(wholeSlice({ count: points }), part.columns.length, parts);
  await deliver(joinCaption(stored), whole, { out, json });
}
