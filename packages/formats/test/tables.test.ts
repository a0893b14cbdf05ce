import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { columnNumbers, readTable, readTables } from "../src/index.js";
import { splitCells } from "../src/tables/cells.js";
import { damagedText, orRefused, refusal } from "./samples.js";

function read(text, options = {}) {
  const table = readTable(text, options);
  return table.columns.map((column) => [column.name, column.unit, ...columnNumbers(table, column)]);
}

const ROWS = "2.4,-0.5\n2.5,-1.25\n";
const CLEAN = `f (GHz),level (dB)\n${ROWS}`;

test.each([
  ["nothing else", CLEAN],
  ["units in other ways", `f_GHz,level [dB]\n${ROWS}`],
  ["units in yet others", `f / GHz,level in dB\n${ROWS}`],
  ["units in code and in words", `fGHz,level [Magnitude in dB]\n${ROWS}`],
  ["a row of units", `f,level\n[GHz],[dB]\n${ROWS}`],
  ["units in the cells", "f,level\n2.4GHz,-0.5 dB\n2.5GHz,-1.25 dB"],
  ["titles, blank rows and a note", `Cell A,,\nMeasured,2024\n,,\n${CLEAN}\n\nSaved on Monday, by hand`],
  ["a title with as many words", `Cell A,measured on Monday\n${CLEAN}`],
  ["semicolons and decimal commas", "f (GHz);level (dB)\r\n2,4;−0,5\r\n2,5;-1,25"],
  ["sep=", "sep=|\nf (GHz)|level (dB)\n2.4|-0.5\n2.5|-1.25"],
  ["spaces and a rule", "f [GHz]   level [dB ]\n------------\n 2.4  -0.5\n 2.5  -1.25"],
  ["NumPy's header", `# f (GHz),level (dB)\n${ROWS}`],
  ["a comment that is separated in another way", `% f (GHz) level (dB)\n${ROWS}`],
  ["a commented header that a spreadsheet has quoted", `"#""f / GHz""",level (dB)\n${ROWS}`],
  ["pandas' index", ",f (GHz),level (dB)\n0,2.4,-0.5\n1,2.5,-1.25"],
  ["line breaks in its header", `"f\n(GHz)","level\n(dB)"\n${ROWS}`],
  ["a row of totals", "f (GHz),level (dB),\n2.4,-0.5\n2.5,-1.25\nTotal,-1.75"],
  ["dashes for units", `f (GHz),level (dB)\n-,-\n${ROWS}`],
  ["its header again", "f (GHz),level (dB)\n2.4,-0.5\nf (GHz),level (dB)\n2.5,-1.25"],
])("reads a table with %s", (_, text) => {
  for (const options of [{}, { isKnown: (name) => ["f", "level"].includes(name) }]) {
    expect(read(text, options)).toEqual([
      ["f", "GHz", 2.4, 2.5],
      ["level", "dB", -0.5, -1.25],
    ]);
  }
});

test("thousands are read where they are certain", () => {
  expect(read('a,b\n"1,200.5",2 900\n"1,000,000",3')).toEqual([
    ["a", "", 1200.5, 1e6],
    ["b", "", 2900, 3],
  ]);
  expect(read("a;b\n1.200,5;2,900")).toEqual([
    ["a", "", 1200.5],
    ["b", "", 2.9],
  ]);
});

test("brackets and commas may belong to a name", () => {
  const names = (text) => read(text).map(([name, unit]) => `${name}|${unit}`);
  expect(names('"dB(S(P:1,P:1)) []",ang_deg(S(1,1)) [deg],dB(S11)\n1,2,3')).toEqual([
    "dB(S(P:1,P:1))|",
    "ang_deg(S(1,1))|deg",
    "dB(S11)|",
  ]);
});

test.each([
  ["", /^the table is empty/],
  [ROWS, /no header/],
  ["f,level\n", /^line 1: .*no rows/],
  ["f,level\n1,2\n3,\n5,x", /^line 3: level must be a finite number, but is empty/],
  ["f,level\n1,2\nnext cell\n5,6", /^line 3: f .*"next cell"/],
  ["f,level\n1,2\nNaN,NaN", /^line 3: f .*"NaN"/],
  ["f,level\n2,4,-0,5", /^line 2: this row has 4 cells.*semicolons/],
  ['f,level\n"2,400",0.5', /one decimal mark/],
  ["f (GHz),level\n2400MHz,1", /"2400MHz"/],
  ["f (GHz),level\nMHz,dB\n1,2", /^line 2: .*is in GHz, but this row gives MHz/],
])("refuses table %#", (text, message) => expect(refusal(() => read(text))).toMatch(message));

const USERS = "name,x,y,z\nanna,4,1,0\n";

test.each([
  ["a name that starts like a comment", `${USERS}#1,15,9,0\nben,5,2,0`, /^u:3: "#1,15,9,0" is passed over/],
  ["rows that are commented out", `${USERS}% ben,5,2,0\n// eve,5,3,0`, /^u:3: .*, like line 4, is/],
  ["a last row of n/a", `${USERS}\nlab,n/a,n/a,n/a`, /^u:4: /],
  ["a last name with no numbers", `${USERS}lab,,,`, /^u:3: "lab"/],
  ["a user named like a total", `${USERS}Sum,1,2,3`, /^u:3: /],
  ["a row above the header", `ben,5,2,0\n${USERS}`, /^u:1: /],
])("%s is reported", (_, text, message) => {
  const said = [];
  expect(
    readTable(text, { file: "u", isKnown: (name) => /^[xyz]$/.test(name), onSkip: (one) => said.push(one) }).columns[0]
      .cells[0],
  ).toBe("anna");
  expect(said).toEqual([expect.stringMatching(message)]);
});

test.each([
  `Floor 2, measured in 2024\n# rooms 1 to 4\n${USERS}# end of room 1\n\nSaved on Monday, by hand`,
  "!CSV A.01.01\n!Example Instruments,VNA,0,1.0\nBEGIN CH1_DATA\nx,y,z\n1,2,3\nEND",
])("titles and notes are passed over with no word %#", (text) => {
  const said = [];
  expect(
    readTable(text, { isKnown: (name) => /^[xyz]$/.test(name), onSkip: (one) => said.push(one) }).lines,
  ).toHaveLength(1);
  expect(said).toEqual([]);
});

test("a header with other columns starts a table of its own", () => {
  const text = "#Parameters = {a=1}\nf (GHz),S11\n1,2\nEND\n#Parameters = {a=2}\nf (GHz),S21,S22\n3,4,5";
  const tables = readTables(text, { isKnown: (name) => /^[fS]/.test(name) });
  expect(
    tables.map(({ preamble, columns, lines }) => [preamble, columns.map(({ name, cells }) => name + cells), lines]),
  ).toEqual([
    [["#Parameters = {a=1}"], ["f1", "S112"], [3]],
    [["#Parameters = {a=2}"], ["f3", "S214", "S225"], [7]],
  ]);
  expect(refusal(() => readTable(text, { isKnown: (name) => /^[fS]/.test(name) }))).toMatch(
    /^line 6: a table with other columns/,
  );
});

test("cells are split as csv-parse splits them", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1,;" .'), maxLength: 6 }).map((text) => text.trim());
  fc.assert(
    fc.property(fc.array(cell, { minLength: 2, maxLength: 5 }), fc.constantFrom(",", ";"), (cells, delimiter) => {
      const line = cells.map((text) => (/[,;"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)).join(delimiter);
      expect(splitCells(line, delimiter)).toEqual(parse(line, { delimiter })[0]);
    }),
    { numRuns: 500 },
  );
});

test("any damage gives full columns of finite numbers, or a FormatError", () => {
  fc.assert(
    fc.property(damagedText(CLEAN), (text) => {
      const columns = orRefused(() => read(text)) ?? [];
      return columns.every((column) => column.length === columns[0].length && column.slice(2).every(Number.isFinite));
    }),
    { numRuns: 500 },
  );
});
