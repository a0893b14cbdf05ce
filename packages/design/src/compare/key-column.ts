import { columnNumbers, FormatError, type Column, type Table } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";
import { parseVariation, ScenarioError, type Scenario, type Variation } from "@xlirs/scenario";

/** A key of the scenario with its value in each row of a table of measurements. */
export interface KeyColumn extends Variation {
  /** Each value as it would be typed into a scenario. */
  readonly typed: readonly string[];
}

/** Calls `work`, and gives any complaint about its input this place in a file. */
export function atPlace<T>(place: { file?: string; line: number; column?: number }, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ArgumentError) || error instanceof FormatError) throw error;
    // The row's place stands for that of its override. A fault in another file keeps its own place too.
    const isOfRow = error instanceof ScenarioError && error.file === undefined && error.line === undefined;
    throw new FormatError(isOfRow ? error.problem : error.message, place);
  }
}

/** Each cell as it would be typed into a scenario. Under a heading with no unit, cells may be names, or bring their own. */
export function typedCells(table: Table, column: Column): string[] {
  try {
    return Array.from(columnNumbers(table, column), (value) => `${value} ${column.unit}`.trim());
  } catch (error) {
    const isText = column.cells.every((cell) => /[^\d\s.,+-]/.test(cell));
    if (column.unit || !isText) throw error;
    return [...column.cells];
  }
}

// Analysers and solvers write Freq, and a controller's log has its commands under one of several names.
function keyNamed({ name, cells }: Column): string {
  if (/^f(?:req\.?)?$/i.test(name)) return "frequency";
  if (!/^[!#]?0x/i.test(cells[0])) return name;
  if (/^(?:phases|pattern|setting|config(?:uration)?|hex|command)$/i.test(name)) return "surface.phases.hex";
  return name.replace(/\.phases$/i, ".phases.hex");
}

/** Checks a column against the key that its heading names. */
export function keyColumn(scenario: Scenario, table: Table, column: Column): KeyColumn {
  const place = { file: table.file, column: column.number };
  // `null` suits every key, so this tries the name alone.
  const { key, unit } = atPlace({ ...place, line: table.headerLine }, () =>
    parseVariation(scenario, `${keyNamed(column)}=null`),
  );
  const typed = typedCells(table, column);
  const values = typed.map((text, row) =>
    atPlace({ ...place, line: table.lines[row] }, () => {
      const { values } = parseVariation(scenario, `${key}=${text}`);
      if (values.length > 1) throw new ArgumentError(`${key} must be one value in each row, but is "${text}"`);
      return values[0];
    }),
  );
  return { key, unit, typed, values };
}
