// The release's rows, for any built checkout. Only what the release exports and accepts may be used here.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Channel from "@xlirs/channel";
import type * as Design from "@xlirs/design";
import type * as Scenario from "@xlirs/scenario";
import type * as Special from "@xlirs/special";
import { ellipticTotal, ELLIPTIC_CALLS } from "./groups/elliptic.js";
import { dragLatency } from "./groups/explorer.js";
import { inScratchFolder, run } from "./processes.js";
import { scenarioOf } from "./scene.js";
import { secondsOf } from "./timing.js";

/** One row's work. `seconds` does it once, and is null where this machine cannot. */
export interface Task {
  readonly name: string;
  readonly rounds: number;
  readonly seconds: () => number | null;
}

// The rows that take the release from 10 s to two minutes have fewer points or elements, unless this is set.
const FULL = Boolean(process.env.XLIRS_FULL_BENCH);

const EXAMPLES = ["facade", "indoor-wall", "lab-panel", "paper", "satellite"];

async function libraryTasks(checkout: string): Promise<Task[]> {
  const load = async <T>(name: string): Promise<T> =>
    (await import(pathToFileURL(join(checkout, "packages", name, "dist/index.js")).href)) as T;
  const { configure, exactSnr, toDb } = await load<typeof Channel>("channel");
  const { sizeSurface } = await load<typeof Design>("design");
  const { parseScenario } = await load<typeof Scenario>("scenario");
  const { ellipticF } = await load<typeof Special>("special");
  const linkOf = (n: number, surface = {}): Channel.Link => parseScenario(scenarioOf(n, surface)).link;
  const [large, huge] = [linkOf(1e4), linkOf(1e6)];
  const targetDb = toDb(exactSnr(large));
  const task = (name: string, rounds: number, work: () => unknown, calls = 1): Task => ({
    name,
    rounds,
    seconds: () => secondsOf(work) / calls,
  });
  return [
    task("Exact SNR, 1e8 elements", 2000, () => exactSnr(large)),
    task("Exact SNR, 1e12 elements", 1000, () => exactSnr(huge)),
    task("F(ϑ\\|m)", 2000, () => ellipticTotal(ellipticF), ELLIPTIC_CALLS),
    task("`size`, ideal phases, to 1e8 elements", 100, () => sizeSurface(large, targetDb)),
    task("Best two-bit states, 1e6 elements", 3, () => configure(linkOf(1000, { bits: 2 }))),
    task("The same, 1e7", 1, () => configure(linkOf(3162, { bits: 2 }))),
  ];
}

function commandTasks(checkout: string, examples: string): Task[] {
  const xlirs = (args: readonly string[], scenario = ""): number =>
    run(process.execPath, [join(checkout, "apps/report/bin/xlirs.js"), ...args], scenario).seconds;
  const written = (...args: string[]): number => inScratchFolder((folder) => xlirs([...args, "--out", folder]));
  const search = (n: number): Task => ({
    name: `Best beam and ceiling, ${n}² elements × 64 antennas`,
    rounds: 1,
    seconds: () => xlirs(["snr", "-", "--only=exact,ceiling"], scenarioOf(n, {}, { antennas: 8 })),
  });
  const map = (name: string, scenario: string, side: number, flags: string): Task => ({
    name: `${name}, ${side}² points`,
    rounds: 2,
    seconds: () => xlirs(["map", "-", "--json", ...flags.replaceAll("SIDE", String(side)).split(" ")], scenario),
  });
  const beam = (name: string, n: number, side: number, threads = 1, q = 0.5): Task =>
    map(
      `Beam map, ${name}, ${n}² elements`,
      scenarioOf(n, { pattern: { q } }),
      side,
      `--kind=beam --x=5..15:SIDE --y=-3..7:SIDE --threads=${threads}`,
    );
  const side = FULL ? 96 : 40;
  return [
    { name: "`snr`, whole process", rounds: 15, seconds: () => xlirs(["snr", join(examples, "facade.yaml")]) },
    { name: "`paper`", rounds: 2, seconds: () => written("paper") },
    {
      name: "`report`, slowest of five examples",
      rounds: 1,
      seconds: () => Math.max(...EXAMPLES.map((name) => written("report", join(examples, `${name}.yaml`)))),
    },
    ...(FULL ? [317, 1000] : [317]).map(search),
    map(
      "Coverage map, 1e8 elements",
      scenarioOf(1e4),
      FULL ? 200 : 80,
      "--kind=coverage --x=1..100:SIDE --y=-50..50:SIDE --threads=1",
    ),
    beam("one thread", 512, side),
    beam("two threads", 512, side, 2),
    beam("q = 0.285", 512, side, 1, 0.285),
    ...(FULL ? [beam("one thread", 1619, side), beam("one thread", 512, 304)] : [beam("one thread", 1619, 12)]),
  ];
}

/** Every checkout reads the scenarios in the same folder of `examples`. */
export async function releaseTasks(checkout: string, examples: string): Promise<Task[]> {
  const drag = (): number | null => {
    const latency = dragLatency(join(checkout, "apps/explorer"));
    return latency && latency.medianMs / 1000;
  };
  return [
    ...(await libraryTasks(checkout)),
    ...commandTasks(checkout, examples),
    { name: "Explorer, from a drag to figures and curve", rounds: 1, seconds: drag },
  ];
}
