import { createHash } from "node:crypto";
import { elementWorkObstacle, type Link } from "@xlirs/channel";
import { bandJob, estimateSeconds, gridCount, mapJob, suggestAxes, sweepJob, type Axes, type Job } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import {
  formatScenario,
  parseQuantity,
  parseRange,
  parseVariation,
  rangeCount,
  type Scenario,
  type Variation,
} from "@xlirs/scenario";
import type { GridCall, GridFlags } from "../cli/grid-commands.js";
import { bytesOf } from "../files/chunks.js";
import { loadScenario } from "../files/scenario-file.js";

/** A checked `sweep`, `map` or `band`, on which no long work has been done yet. */
export interface GridRequest {
  /** A hash of all that decides the answer. */
  readonly id: () => string;
  readonly targetDb: number | null;
  readonly prepare: () => Job;
  readonly prepareSeconds: number;
}

// Points along a side of a map, and frequencies of a band, where the user gives none.
const [MAP_POINTS, BAND_POINTS] = [101, 201];

const AXES = ["x", "y", "z"] as const;

export function gridRequest({ name, file, flags }: GridCall): GridRequest {
  const { readFile, tables, ...scenario } = loadScenario(file, flags.set);
  const { link } = scenario;
  const { kernel = "simd", kind = "beam", only } = flags;
  const targetDb = flags.target === undefined ? null : parseQuantity("decibels", flags.target, { name: "--target" });
  const identify = (grid: unknown) => (): string => {
    const hash = createHash("sha256");
    const text = JSON.stringify([name, kernel, targetDb, link, grid], (_, value: unknown) => {
      if (!ArrayBuffer.isView(value)) return value;
      hash.update(bytesOf(value));
      return value.byteLength;
    });
    return hash.update(text).digest("hex");
  };
  if (name === "sweep") {
    const variations = variationsOf(scenario, flags.vary ?? []);
    const job = sweepJob(scenario, variations, { only, kernel, readFile });
    // The text counts too: it says which values follow a varied one, as a pitch in λ follows the frequency.
    const id = identify([
      job.layout,
      formatScenario(scenario),
      [...tables].map(([path, table]) => [path, new Uint8Array(table)]),
    ]);
    return { id, targetDb, prepare: () => job, prepareSeconds: 0 };
  }
  if (name === "band") {
    const frequencies =
      flags.frequencies === undefined
        ? BAND_POINTS
        : parseRange("frequency", flags.frequencies, { name: "--frequencies" });
    return {
      id: identify(frequencies),
      targetDb,
      prepare: () => bandJob(link, frequencies, { kernel }),
      prepareSeconds: 3 * settingSeconds(link),
    };
  }
  const axes = axesOf(link, flags);
  const [id, prepare] = [identify([kind, axes]), (): Job => mapJob(link, kind, axes, { kernel })];
  if (kind === "beam") return { id, targetDb, prepare, prepareSeconds: settingSeconds(link) };
  const job = prepare();
  return { id, targetDb, prepare: () => job, prepareSeconds: 0 };
}

function settingSeconds(link: Link): number {
  const obstacle = elementWorkObstacle(link);
  if (obstacle) throw new ArgumentError(obstacle);
  return estimateSeconds(link, "setting");
}

function axesOf(link: Link, flags: GridFlags): Axes {
  if ((flags.x ?? flags.y ?? flags.z) === undefined) return suggestAxes(link, flags.kind ?? "beam", MAP_POINTS);
  const read = (axis: "x" | "y" | "z", k: number): number[] => {
    const text = flags[axis];
    return text === undefined
      ? [link.user.position[k]]
      : parseRange("length", text, { name: `--${axis}`, wavelength: link.wavelength });
  };
  gridCount(AXES.map((axis, k) => rangeCount(flags[axis] ?? "") ?? read(axis, k).length));
  const [x, y, z] = AXES.map(read);
  return { x, y, z };
}

function variationsOf(scenario: Scenario, texts: readonly string[]): Variation[] {
  const read = (text: string): Variation => parseVariation(scenario, text);
  // The grid is counted first, as each range of one that is too large could take 80 MB.
  gridCount(texts.map((text) => rangeCount(text.slice(text.indexOf("=") + 1)) ?? read(text).values.length));
  return texts.map(read);
}
