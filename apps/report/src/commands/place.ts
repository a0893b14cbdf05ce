import { formatDb } from "@xlirs/charts";
import { placeSurface, type Site } from "@xlirs/design";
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
  const { link } = loadScenario(file, flags.set);
  const { wavelength, surface } = link;
  if ((flags.x ?? flags.y ?? flags.z) === undefined)
    throw new ArgumentError("place needs at least one of --x, --y and --z, such as --y -10..10");
  const [x, y, z] = (["x", "y", "z"] as const).map((axis, k): [number, number] => {
    const [text, now] = [flags[axis], surface.pose.position[k]];
    return text === undefined ? [now, now] : parseInterval("length", text, { name: `--${axis}`, wavelength });
  });
  const clearance =
    flags.clearance === undefined
      ? undefined
      : parseQuantity("length", flags.clearance, { name: "--clearance", wavelength });
  const options = { kernel: flags.kernel, clearance };
  const placement = await withProgress("Placing", 5, (onProgress) =>
    placeSurface(link, { x, y, z }, { ...options, onProgress }),
  );
  const cells = ({ position, snrDb }: Site): string[] => [`${formatPoint(position)} m`, formatDb(snrDb)];
  const { runnerUp, normal } = placement;
  printAnswer(flags.json, placement, () =>
    alignRows(
      [
        ["Best centre", ...cells(placement)],
        ["Runner-up", ...(runnerUp ? cells(runnerUp) : ["no second peak"])],
        ["Normal", formatPoint(normal)],
      ],
      "llr",
    ),
  );
}
