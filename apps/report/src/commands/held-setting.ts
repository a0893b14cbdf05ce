import type { ComplexVector, Scene, SceneSetting } from "@xlirs/channel";
import { whyNoOptimum, optimizeScene, optimizeSeconds, optimumBeams, type Warning } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import type { ParsedScenario } from "@xlirs/scenario";
import type { GridFlags } from "../cli/grid-commands.js";
import type { readInput } from "../files/read.js";
import { readSolution, type Solution } from "../files/setting-file.js";

/** The setting that `--setting` or `--objective` names, as options for a job. */
export interface HeldSetting {
  readonly setting?: SceneSetting;
  readonly otherBeams?: readonly ComplexVector[];
  readonly warnings: readonly Warning[];
}

const powerOf = ({ re, im }: ComplexVector): number => re.reduce((sum, x, n) => sum + x * x + im[n] * im[n], 0);

// One user gets its strongest stream, or the beam that all share. Without a user, every beam is kept.
function choose({ cells, beams, streams }: Solution, { users }: Scene, user?: number): Omit<HeldSetting, "warnings"> {
  const isShared = beams.length === 1;
  const sent = beams.filter((beam) => powerOf(beam) > 0);
  if (user === undefined || isShared)
    return { setting: { cells, beam: sent[0] ?? beams[0] }, otherBeams: sent.slice(1) };
  const [beam] = beams
    .filter((own, k) => streams[k] === user && powerOf(own) > 0)
    .sort((a, b) => powerOf(b) - powerOf(a));
  if (!beam) throw new ArgumentError(`the setting gives ${users[user].name} no stream; choose another with --user`);
  return { setting: { cells, beam } };
}

/** How to come by a held setting. */
interface Holding {
  /** The scenario in which it holds, which has the hardware that a saved setting was made for. */
  readonly scenario: ParsedScenario;
  /** Does any search, which takes about `seconds`. */
  readonly find: () => HeldSetting;
  readonly seconds: number;
}

/** Checks and reads at once what the flags ask to hold. */
export function heldSetting(
  scenario: ParsedScenario,
  { setting: path, objective, seed, kernel }: GridFlags,
  user: number | undefined,
  read: typeof readInput,
): Holding {
  const { scene, given } = scenario;
  if (path !== undefined) {
    const saved = readSolution(path, scenario, read);
    const chosen = choose(saved, scene, user);
    return { scenario: saved.scenario, find: () => ({ ...chosen, warnings: saved.warnings }), seconds: 0 };
  }
  if (!objective) return { scenario, find: () => ({ warnings: [] }), seconds: 0 };
  const reason = whyNoOptimum(scene, objective);
  if (reason) throw new ArgumentError(reason);
  const find = (): HeldSetting => {
    const found = optimizeScene(scene, { given, objective, seed, kernel, baselines: false });
    const solution = { cells: found.cells, beams: optimumBeams(found), streams: found.optimum.streams };
    return { ...choose(solution, scene, user), warnings: found.answer.warnings };
  };
  return { scenario, find, seconds: optimizeSeconds(scene, objective) };
}
