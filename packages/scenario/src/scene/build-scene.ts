import { createScene, type Scene } from "@xlirs/channel";
import { ArgumentError } from "@xlirs/geometry/checks";
import { blaming } from "../entries/blame.js";
import { need, refuseEntry, type Entry } from "../entries/entry.js";
import { refuser, ScenarioError } from "../error.js";
import { readGivenCells, type GivenCellsFile } from "../files/given-cells.js";
import type { Source } from "../files/source.js";
import { contextOf } from "../keys/carrier.js";
import { SCENARIO } from "../keys/scenario-keys.js";
import type { NamedFiles } from "../values/named-files.js";
import type { Meaning } from "../values/value.js";

type Options = Meaning<typeof SCENARIO>;

/** By surface: the configuration that its `phases` names, or null. */
export type Tables = readonly (GivenCellsFile | null)[];

/** The scene that the entries describe, with its given configurations. What still holds of `known` is not read again. */
export function buildScene(root: Entry, files: NamedFiles, known: Tables): { scene: Scene; tables: Tables } {
  return blaming(root, SCENARIO.shape, () => {
    const options = SCENARIO.read(root, contextOf(root, files), root);
    const scene = sceneOf(options);
    return { scene, tables: tablesOf(options, scene, files, known) };
  });
}

function sceneOf(options: Options): Scene {
  const { wavelength, bs, power, direct, walls, fading } = options;
  const surfaces = options.surfaces.map((surface) => ({
    ...surface,
    ...surface.cells,
    cells: undefined,
    phases: undefined,
  }));
  const users = options.users.map((user) => ({ ...user, row: undefined }));
  try {
    return createScene({ wavelength, surfaces, bs, users, power, direct, walls, fading });
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    // What a file of users says of one is the fault of its row.
    const fields = error.key?.split(".") ?? [];
    const index = fields[0] === "users" ? Number(fields[1]) : fields[0] === "user" ? 0 : -1;
    const [row, field] = [options.users[index]?.row, fields[fields.length - 1]];
    if (row && ["position", "name", "weight"].includes(field)) refuser(`users.${index}.${field}`, row)(error.problem);
    throw error;
  }
}

function tablesOf({ surfaces }: Options, scene: Scene, files: NamedFiles, known: Tables): Tables {
  let cells = 0;
  return scene.surfaces.map((panel, k) => {
    const firstCell = cells;
    cells += panel.array.counts[0] * panel.array.counts[1];
    const { phases } = surfaces[k];
    if (!phases) return null;
    const { options, entry } = phases;
    const read = (load: () => Source): GivenCellsFile =>
      readGivenCells(load, { ...options, key: entry.key, panel, firstCell }, known[k] ?? undefined);
    const hex = entry.keys?.hex;
    if (hex) return blamingEntry(hex, () => read(() => hex.text ?? ""));
    if (options.unit === "state" && !panel.states) {
      refuseEntry(need(entry, "unit"), "is state, which needs the surface's bits or states");
    }
    return read(() => files.source(need(entry, "file")));
  });
}

// A value that is read as if it were a file has no lines of its own.
function blamingEntry<T>(entry: Entry, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    return refuseEntry(entry, `cannot be used: ${error.problem}`);
  }
}
