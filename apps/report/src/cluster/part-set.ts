import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ArgumentError } from "@xlirs/geometry/checks";
import { statOf } from "../files/stat.js";
import { readPart, type StoredPart } from "./part-file.js";

/** Ascending whole numbers with each run as FROM-TO, as Slurm writes them: `0-3,7`. */
export function formatRuns(numbers: readonly number[]): string {
  const starts = numbers.filter((number, k) => numbers[k - 1] !== number - 1);
  const ends = numbers.filter((number, k) => numbers[k + 1] !== number + 1);
  return starts.map((start, k) => (start === ends[k] ? start : `${start}-${ends[k]}`)).join(",");
}

function familyOf({ job, shard, tiling }: StoredPart): string {
  return JSON.stringify([job, shard.total, tiling]);
}

// A name with one * stands for the files of its folder that fit it. One that fits none is left to fail as it is read.
function expand(path: string): string[] {
  const [folder, [start, end, ...more]] = [dirname(path), basename(path).split("*")];
  if (end === undefined || more.length > 0 || existsSync(path) || !statOf(folder)?.isDirectory()) return [path];
  const names = readdirSync(folder).filter((name) => name.startsWith(start) && name.slice(start.length).endsWith(end));
  return names.length > 0 ? names.sort().map((name) => join(folder, name)) : [path];
}

/** Reads all the parts of one job, into their order. Throws an `ArgumentError` that names every one that is wrong or missing. */
export function readPartSet(paths: readonly string[]): StoredPart[] {
  const [faults, read]: [string[], StoredPart[]] = [[], []];
  const sizes = new Map<string, number>();
  for (const path of paths.flatMap(expand)) {
    try {
      const stored = readPart(path);
      read.push(stored);
      sizes.set(familyOf(stored), (sizes.get(familyOf(stored)) ?? 0) + 1);
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      faults.push(error.message);
    }
  }
  // The job is the one that most parts belong to.
  const sizeOf = (stored: StoredPart): number => sizes.get(familyOf(stored)) ?? 0;
  const model = read.reduce<StoredPart | undefined>(
    (best, stored) => (best && sizeOf(best) >= sizeOf(stored) ? best : stored),
    undefined,
  );
  const found = new Map<number, StoredPart>();
  for (const stored of read) {
    const { path, job, shard } = stored;
    const earlier = found.get(shard.index);
    if (job !== model?.job) faults.push(`${path} is from another job than ${model?.path}`);
    else if (shard.total !== model.shard.total)
      faults.push(`${path} is one of ${shard.total} parts, but ${model.path} is one of ${model.shard.total}`);
    else if (familyOf(stored) !== familyOf(model))
      faults.push(`${path} has other tiles than ${model.path}; compute both with one version of xlirs`);
    else if (earlier) faults.push(`part ${shard.index}/${shard.total} is repeated: ${earlier.path} and ${path}`);
    else found.set(shard.index, stored);
  }
  const missing = Array.from({ length: model?.shard.total ?? 0 }, (_, index) => index).filter(
    (index) => !found.has(index),
  );
  if (missing.length > 0) {
    faults.push(
      `${missing.length > 1 ? `parts ${formatRuns(missing)}` : `part ${missing[0]}`} of ${model?.shard.total} ${missing.length > 1 ? "are" : "is"} missing (counted from 0)`,
    );
  }
  if (faults.length > 0) throw new ArgumentError(`cannot merge:\n${faults.map((fault) => `  ${fault}`).join("\n")}`);
  return [...found.values()].sort((a, b) => a.shard.index - b.shard.index);
}
