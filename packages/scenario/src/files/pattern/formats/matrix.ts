import { excerpt, readHeadings, type Column } from "@xlirs/formats";
import { openTable, refuseHeader } from "../../columns.js";
import type { PatternColumns, PatternFormat } from "../format.js";
import { gridOf } from "../grid.js";
import { Samples } from "../samples.js";
import { AZIMUTH, degreesIn, ELEVATION, parseDegrees, ZENITH } from "../tables/angle-columns.js";
import { readGains } from "../tables/gain-columns.js";

/** What a matrix's corner says. */
interface Corner {
  /** The names of the angles that change down the rows, and across the columns. */
  readonly down: string;
  readonly across: string;
  readonly angleUnit: string;
  readonly gainUnit: string;
}

// A column's heading, such as 90, 90° or phi=90 deg.
const ANGLE = /^(?:([a-zθφ]+) ?[=_ ]? ?)?([+-]?[\d.,]+(?:e[+-]?\d+)?) ?[[(]?(°|deg|rad)?[\])]?$/i;
const ANGLE_NAMES = [ZENITH, ELEVATION, AZIMUTH];

const wordsOf = (corner: string): string[] => corner.slice(0, 100).match(/\p{L}+|°/gu) ?? [];
const kindOf = (word: string): RegExp | undefined => ANGLE_NAMES.find((names) => names.test(word));
const isCorner = (name: string): boolean => wordsOf(name).some(kindOf);

/** Gains under a row of angles and beside a column of them. The corner names the column's, and may name the row's next. */
export const MATRIX: PatternFormat = {
  name: "a θ × φ matrix",
  matches: (start) => {
    const [corner, ...others] = readHeadings(start, { isKnown: isCorner });
    const angles = others.filter(({ heading }) => ANGLE.test(heading)).length;
    return angles > Math.max(1, others.length / 2) && isCorner(corner.name);
  },
  read: (text, file) => {
    const from = openTable(text, file, { isKnown: isCorner });
    const [first, ...columns] = from.table.columns;
    const { down, across, angleUnit, gainUnit } = readCorner(from, first, columns);
    const beside = degreesIn(from, { ...first, unit: angleUnit });
    const isPhiDown = AZIMUTH.test(down);
    const isElevation = ELEVATION.test(isPhiDown ? across : down);
    const samples = new Samples(file);
    for (const column of columns) {
      const [, name = across, number, unit = ""] = ANGLE.exec(column.heading) ?? [];
      const isAngle = number && kindOf(name) === kindOf(across);
      const above = parseDegrees(from, isAngle ? `${number} ${unit}` : column.heading, angleUnit);
      readGains(from, { ...column, heading: `gain at ${column.heading}`, unit: gainUnit }).forEach((gain, row) => {
        const [angle, phi] = isPhiDown ? [above, beside[row]] : [beside[row], above];
        samples.add(isElevation ? 90 - angle : angle, phi, gain, from.table.lines[row]);
      });
    }
    return [{ table: gridOf(samples, file) }];
  },
};

function readCorner(from: PatternColumns, { heading, unit }: Column, columns: readonly Column[]): Corner {
  const words = [...wordsOf(heading), unit];
  const inHeadings = wordsOf(columns[0]?.heading ?? "");
  const [down, across = AZIMUTH.test(down) ? "theta" : "phi"] = [...words, ...inHeadings].filter(kindOf);
  if (AZIMUTH.test(down) === AZIMUTH.test(across)) {
    refuseHeader(from, `the corner must be like Theta\\Phi, but is "${excerpt(heading)}"`);
  }
  const among = (units: RegExp): string => words.find((word) => units.test(word)) ?? "";
  const [angleUnit, gainUnit] = [among(/^(?:°|deg(?:rees?)?|rad(?:ians?)?)$/i), among(/^(?:db[id]?|linear)$/i)];
  return { down, across, angleUnit, gainUnit };
}
