import { itemIndex } from "@xlirs/channel";
import { formatDb } from "@xlirs/charts";
import { placeSurface, type Placement, type Site } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import { parseInterval, parseQuantity } from "@xlirs/scenario";
import type { ScenarioFlags } from "../cli/options.js";
import { loadScenario } from "../files/scenario-file.js";
import { printAnswer } from "../terminal/answer.js";
import { alignRows, formatPoint } from "../terminal/columns.js";
import { withProgress } from "../terminal/progress.js";

export interface PlaceFlags extends ScenarioFlags {
  readonly x?: string;
  readonly y?: string;
  readonly z?: string;
  readonly clearance?: string;
}

export async function place(file: string, flags: PlaceFlags): Promise<void> {
  const scenario = loadScenario(file, flags.set);
  const { scene, given } = scenario;
  const [{ wavelength }, surface] = [scene, itemIndex(scene.surfaces, flags.surface, "surface")];
  if ((flags.x ?? flags.y ?? flags.z) === undefined)
    throw new ArgumentError("place needs at least one of --x, --y and --z, such as --y -10..10");
  const [x, y, z] = (["x", "y", "z"] as const).map((axis, k): [number, number] => {
    const [text, now] = [flags[axis], scene.surfaces[surface].pose.position[k]];
    return text === undefined ? [now, now] : parseInterval("length", text, { name: `--${axis}`, wavelength });
  });
  const clearance =
    flags.clearance === undefined
      ? undefined
      : parseQuantity("length", flags.clearance, { name: "--clearance", wavelength });
  const options = { given, user: flags.user, surface, kernel: flags.kernel, clearance };
  const placement = await withProgress("Placing", 5, (onProgress) =>
    placeSurface(scene, { x, y, z }, { ...options, onProgress }),
  );
  printAnswer(flags.json, placement, () => [...siteLines(placement), ...userLines(placement)], scenario);
}

function siteLines(placement: Placement): string[] {
  const { runnerUp, normal, surface, users = [] } = placement;
  const whose = users.length > 1 ? "for the worst served" : "";
  const cells = ({ position, snrDb }: Site): string[] => [`${formatPoint(position)} m`, formatDb(snrDb), whose];
  return alignRows(
    [
      ...(surface === undefined ? [] : [["Surface", surface]]),
      ["Best centre", ...cells(placement)],
      ["Runner-up", ...(runnerUp ? cells(runnerUp) : ["no second peak"])],
      ["Normal", formatPoint(normal)],
    ],
    "llrl",
  );
}

// A grid can have thousands.
const LISTED_USERS = 10;

function userLines({ users }: Placement): string[] {
  if (!users) return [];
  const worstFirst = users.toSorted((a, b) => Number(b.reached) - Number(a.reached) || a.snrDb - b.snrDb || 0);
  const rows = worstFirst
    .slice(0, LISTED_USERS)
    .map(({ name, snrDb, reached }) => [name, formatDb(snrDb), reached ? "" : "not reached by the surface"]);
  const rest = users.length > LISTED_USERS ? [`and ${users.length - LISTED_USERS} more, which --json lists`] : [];
  return ["", ...alignRows([["User", "SNR"], ...rows], "lrl"), ...rest];
}
