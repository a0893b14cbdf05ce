import { excerpt, readHeadings } from "@xlirs/formats";
import { refuseHeader } from "../../columns.js";
import type { PatternFormat } from "../format.js";
import { gridOf } from "../grid.js";
import { Samples } from "../samples.js";
import { AZIMUTH, degreesIn, ELEVATION, parseDegrees, ZENITH } from "../tables/angle-columns.js";
import { readGains } from "../tables/gain-columns.js";
import { openTable } from "../tables/open-table.js";

const ANGLE = /^(?:([a-zθφ]+) ?[=_ ]? ?)?([+-]?[\d.,]+(?:e[+-]?\d+)?) ?[[(]?(°|deg|rad)?[\])]?$/i;

const wordsOf = (corner: string): string[] => corner.slice(0, 100).match(/\p{L}+|°/gu) ?? [];
const isAngleName = (word: string): boolean => [ZENITH, ELEVATION, AZIMUTH].some((names) => names.test(word));
const isCorner = (name: string): boolean => wordsOf(name).some(isAngleName);

/** Gains under a row of angles and beside a column of them. The corner names the column's, and may name the row's next. */
export const MATRIX: PatternFormat = {
  name: "a θ × φ matrix",
  matches: (start) => {
    const [corner, ...others] = readHeadings(start, { isKnown: isCorner });
    return others.length > 1 && isCorner(corner.name) && others.slice(0, 2).every(({ heading }) => ANGLE.test(heading));
  },
  read: (text, file) => {
    const from = openTable(text, file, isCorner);
    const [corner, ...columns] = from.table.columns;
    const words = wordsOf(corner.heading);
    const [down, across = ANGLE.exec(columns[0]?.heading)?.[1] ?? (AZIMUTH.test(down) ? "theta" : "phi")] =
      words.filter(isAngleName);
    if (!isAngleName(across) || AZIMUTH.test(down) === AZIMUTH.test(across)) {
      refuseHeader(from, `the corner must be like Theta\\Phi, but is "${excerpt(corner.heading)}"`);
    }
    const [angleUnit, gainUnit] = [/^(?:°|deg(?:rees?)?|rad(?:ians?)?)$/i, /^(?:db[id]?|linear)$/i].map(
      (units) => words.find((word) => units.test(word)) ?? "",
    );
    const headings = columns.map(({ heading }) => ANGLE.exec(heading) ?? [heading, "", heading]);
    const beside = degreesIn(from, { ...corner, unit: angleUnit || corner.unit.replace(/^db.?$/i, "") });
    const samples = new Samples(file);
    columns.forEach((column, k) => {
      const above = parseDegrees(from, `${headings[k][2]} ${headings[k][3] ?? ""}`, angleUnit);
      readGains(from, { ...column, heading: `gain at ${column.heading}`, unit: gainUnit }).forEach((gain, row) => {
        const [name, angle, phi] = AZIMUTH.test(down) ? [across, above, beside[row]] : [down, beside[row], above];
        samples.add(ELEVATION.test(name) ? 90 - angle : angle, phi, gain, from.table.lines[row]);
      });
    });
    return [{ table: gridOf(samples, file) }];
  },
};
