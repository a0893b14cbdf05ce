import {
  elementWorkObstacle,
  fadedMatrices,
  forUser,
  whyNoLink,
  linkOfScene,
  solveStream,
  whyNoStream,
  toDb,
  type DrawOptions,
  type Link,
  type Scene,
  type SceneConfiguration,
} from "@xlirs/channel";
import { formatDb } from "@xlirs/charts";
import { estimateSeconds, fadingWarnings, settingWarnings } from "@xlirs/design";
import { matFile, npzFile, realArray, type NumberArray } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";
import type { ScenarioFlags } from "../cli/options.js";
import { saveOrPrint } from "../files/save-or-print.js";
import { loadScenario } from "../files/scenario-file.js";
import { formatOf, requireWritable, writeFiles } from "../files/write.js";
import { planTables, TABLE_FORMATS, type TableFlags } from "../results/cell-tables.js";
import { drawnArrays } from "../results/drawn-arrays.js";
import { linkArrays } from "../results/link-arrays.js";
import { sceneArrays } from "../results/scene-arrays.js";
import { printAnswer } from "../terminal/answer.js";
import { withProgress } from "../terminal/progress.js";

export interface ExportFlags extends ScenarioFlags, TableFlags, DrawOptions {
  readonly out: readonly string[];
}

const WRITERS: Readonly<Record<string, typeof npzFile | undefined>> = { npz: npzFile, mat: matFile };

export async function exportScene(file: string, flags: ExportFlags): Promise<void> {
  const { set, json, kernel, out, user, draws, seed } = flags;
  const scenario = loadScenario(file, set);
  const { scene, given } = scenario;
  const formats = out.map((path) => formatOf(path, ["npz", "mat", ...TABLE_FORMATS]));
  const tablePaths = out.filter((_, k) => !WRITERS[formats[k]]);
  const hasArrays = tablePaths.length < out.length;
  if (draws === undefined && seed !== undefined)
    throw new ArgumentError("--seed is for draws of the fading; add --draws");
  if (draws !== undefined && !hasArrays)
    throw new ArgumentError("--draws needs --out with a .npz or .mat file, as a table of cells holds no channels");
  // Arrays hold every user's channels, and need some setting. A table is nothing but the setting, so it needs its user.
  const needsUser = tablePaths.length > 0 && scene.surfaces.some((_, k) => !given[k]);
  const served = forUser(scene, needsUser ? user : (user ?? 0));
  const saved = user === undefined ? scene : served;
  const link = whyNoLink(scene, given) ? undefined : linkOfScene(scene, given);
  const reason = link && hasArrays ? elementWorkObstacle(link) : whyNoStream(served, "setting", given);
  if (reason) throw new ArgumentError(`cannot export: ${reason}`);
  const tables = planTables(tablePaths, scenario, flags);
  out.forEach(requireWritable);
  const seconds = estimateSeconds(served, "setting", { given });
  const { found, arrays } = await withProgress("Setting the surface", seconds, () => {
    const drawn = draws === undefined ? null : fadedMatrices(saved, { draws, seed });
    const setting = solveStream(served, { given, kernel }).setting();
    const clear = hasArrays ? savedArrays(saved, link, setting) : [];
    return { found: setting, arrays: drawn ? drawnArrays(clear, drawn) : clear };
  });
  const arrayFiles = out.flatMap((path, k) => {
    const content = WRITERS[formats[k]]?.(arrays);
    return content ? [[path, content] as const] : [];
  });
  const name = scene.users.length > 1 ? served.users[0].name : undefined;
  const ofSetting = settingWarnings(served, found);
  const warnings = draws === undefined ? ofSetting : fadingWarnings(scene, ofSetting);
  const answer = { user: name, draws, snrDb: toDb(found.snr), warnings };
  const choice =
    saved.users.length > 1 ? ["Choose another user with --user, or serve them all with xlirs optimize."] : [];
  const gives = `gives ${formatDb(answer.snrDb)}${name ? ` to ${name}` : ""}`;
  await saveOrPrint(
    () => withProgress("Exporting", seconds, () => writeFiles([...arrayFiles, ...tables(found.cells)])),
    () => printAnswer(json, answer, () => [`The setting ${gives}.`], scenario),
  );
  const summary =
    draws === undefined
      ? `Wrote ${out.join(", ")}. That setting ${gives}.`
      : `Wrote ${out.join(", ")}, with --draws ${draws}. Its setting is for the line of sight, where it ${gives}.`;
  const written = { files: out, ...answer };
  printAnswer(json, written, () => [summary, ...choice], scenario);
}

// A plain link has its own arrays. Any other scene has one stream, to the first of its users.
function savedArrays(scene: Scene, link: Link | undefined, { cells, ...found }: SceneConfiguration): NumberArray[] {
  if (link) return linkArrays(link, { ...cells[0], ...found });
  const W = { rows: found.beam.re.length, columns: 1, ...found.beam };
  return [...sceneArrays(scene, cells, { W, streams: [0] }), realArray("snrDb", [toDb(found.snr)], [])];
}
