import { itemIndex, type CellSetting, type GivenCells, type Scene } from "@xlirs/channel";
import { ArgumentError } from "@xlirs/geometry/checks";
import { formatCells, whyNoTable, type TableForm } from "@xlirs/scenario";
import type { Content } from "../files/chunks.js";

/** The extensions of a table of cells. */
export const TABLE_FORMATS = ["csv", "txt"] as const;

/** The options that say how tables of cells are written. */
export interface TableFlags {
  readonly unit: TableForm;
  readonly surface?: string;
}

/**
 * Checks now that the tables at `paths` can be written, and returns what makes them from a setting. Each is of the one
 * surface, or of `--surface`; or there is one for each surface, in order.
 */
export function planTables(
  paths: readonly string[],
  { scene: { surfaces }, given }: { readonly scene: Scene; readonly given: GivenCells },
  { unit, surface }: TableFlags,
): (cells: readonly CellSetting[]) => [path: string, content: Content][] {
  if (
    surface !== undefined &&
    paths.length === 0 &&
    itemIndex(surfaces, surface, "surface") >= 0 &&
    surfaces.length > 1
  ) {
    throw new ArgumentError("--surface chooses the surface of a .csv or .txt table; arrays hold all the surfaces");
  }
  const isEach = surface === undefined && paths.length === surfaces.length;
  if (!isEach && surface === undefined && paths.length > 0 && surfaces.length > 1) {
    const names = surfaces.map(({ name }) => name).join(", ");
    throw new ArgumentError(
      `a table holds one surface: choose it with --surface, or give one --out for each (${names})`,
    );
  }
  const chosen = paths.map((_, k) => (isEach ? k : itemIndex(surfaces, surface, "surface")));
  for (const k of chosen) {
    const reason = whyNoTable(surfaces[k], unit, given[k]);
    if (reason)
      throw new ArgumentError(`${surfaces.length > 1 ? `${surfaces[k].name}: ` : ""}--unit ${unit} ${reason}`);
  }
  return (cells) => chosen.map((k, table) => [paths[table], formatCells(surfaces[k], cells[k], unit)]);
}
