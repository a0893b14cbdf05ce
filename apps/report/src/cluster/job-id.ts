import { createHash } from "node:crypto";
import { formatScenario, type Scenario } from "@xlirs/scenario";
import type { GridCall } from "../cli/grid-commands.js";
import type { Inputs } from "./input-copies.js";

// These change how a job is run or shown, or count through the scenario's text and the files' bytes.
const NEUTRAL_FLAGS = ["out", "json", "threads", "shard", "inputs", "copyInputs", "job", "set", "setting"];

/**
 * A hash of all that decides a job's answer, as it was written. No computed number goes in, since a power or a cosine
 * can differ in its last bit between versions of Node.
 */
export function jobId({ name, flags }: GridCall, scenario: Scenario, { files }: Inputs): string {
  const options = Object.entries({ kernel: "simd", ...flags }).filter(([flag]) => !NEUTRAL_FLAGS.includes(flag));
  const lines = formatScenario(scenario)
    .split(/\r?\n/)
    .filter((line) => !/^\s*(#|$)/.test(line));
  const named = [...files.values()].slice(1);
  const text = JSON.stringify([
    name,
    options.sort(([a], [b]) => (a < b ? -1 : 1)),
    lines,
    named.map(({ length }) => length),
  ]);
  return named.reduce((hash, bytes) => hash.update(bytes), createHash("sha256").update(text)).digest("hex");
}
