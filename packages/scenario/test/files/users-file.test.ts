import { matFile, npyFile, npzFile, realArray } from "@xlirs/formats";
import { expect, test } from "vitest";
import { readUsersFile } from "../../src/files/users-file.js";
import { refusal } from "../samples.js";
import { fuzz, heard, matching } from "./samples.js";

const hear = (text, options = {}) =>
  heard((warn) => readUsersFile(text, { key: "users", file: "u", warn, ...options }));
const read = (text, options = {}) => hear(text, options).result;
const bytes = (pieces) => new Uint8Array(Buffer.concat([...pieces]));
const ROWS = [1, 2, 3, 4, -5, 0.5];

const CLEAN = "name,x,y,z,weight\ndesk,1,2,3,2\n,4,-5,0.5,\n";

test("reads names and weights where a row has them", () => {
  expect(read(CLEAN)).toEqual([
    { position: [1, 2, 3], name: "desk", weight: 2, line: 2 },
    { position: [4, -5, 0.5], line: 3 },
  ]);
});

test.each([
  ["1,2,3\n4,-5,0.5", {}, []],
  ["Floor 2\nZ (cm);Y (m);X [mm];notes\n300;2;1000;by the door\n50;-5;4000", {}, []],
  ["x,y,z,height,wing\n1,2,3,1.8,A\n4,-5,0.5,1.6,B", {}, [/^data-unused: u:1: .*"height", "wing"/]],
  ["# x y z\n100 200 300\n400 -500 50", { lengthUnit: "cm" }, []],
  ["x,y,z,unit\n100,200,300,cm\n4000,-5000,500,mm", {}, []],
  ["x,y,z,Units\n100,200,300,cm\n400,-500,50,", { lengthUnit: "cm" }, []],
  ["# name: users\n# type: matrix\n# rows: 2\n# columns: 3\n 1 2 3\n 4 -5 0.5", {}, []],
  ["name,x,y,z\na,1,2,3\n#1,7,8,9\nb,4,-5,0.5", {}, [/^row-skipped: u:3: /]],
  ["1,2,3\n#7,8,9\n4,-5,0.5", {}, [/^row-skipped: u:2: /]],
  ["1,2,3\n4,-5,0.5\nn/a,n/a,n/a", {}, [/^row-skipped: u:3: /]],
  ["lat,lon,alt\n1,2,3\n4,-5,0.5", {}, [/^row-skipped: u:1: .*taken as x, y and z/]],
  [bytes(npyFile(realArray("", ROWS, [2, 3]))), {}, []],
  [bytes(npyFile(realArray("", [100, 400, 200, -500, 300, 50], [1, 3, 2]))), { lengthUnit: "cm" }, []],
  [bytes(npzFile([realArray("users", ROWS, [2, 3]), realArray("w", [1, 2])])), {}, [/^data-unused: .*and not w/]],
  [bytes(matFile([realArray("bs", [0, 0, 0]), realArray("rx", ROWS, [2, 3])])), { variable: "rx" }, []],
])("reads the positions in file %#, and says what it passed over", (text, options, warnings) => {
  const heard = hear(text, options);
  expect([heard.result.flatMap(({ position }) => position), heard.warnings]).toEqual([ROWS, matching(warnings)]);
});

test("a 3 × 3 array has a user in each row, with a warning", () => {
  const { result, warnings } = hear(bytes(npyFile(realArray("", [...ROWS, 7, 8, 9], [3, 3]))));
  expect([result[1].position, warnings]).toEqual([[4, -5, 0.5], matching([/^order-assumed/])]);
});

test.each([
  ["x,y\n1,2", /no column for z/],
  ["x (cm),y,z\n1,2,3", /"y" has no unit/],
  ["x,y,z,gain (dBi)\n1,2,3,4", /gain cannot be read/],
  ["x,y,z,weight\n1,2,3,-1", /^u:2: weight cannot be negative/],
  ["x,y,z,wieght\n1,2,3,4", /did you mean weight/],
  ["1,2,3,4\n5,6,7,8", /a header that names x, y and z/],
  ["0.5,2,3\nNaN,5,6\n7,8,9", /^u:2: cell 1/],
  ["x,y,z,weight (dB)\n1,2,3,3", /plain factor.*"weight \(dB\)" is in dB/],
  ["x,y,z,weight\n1,2,3,3 dB", /is in dB/],
  ["name,x,y,z\nlab,-,-,-\ndesk,1,2,3", /^u:2: x must be a finite number/],
  ["x,y,z,unit\n1,2,3,", /^u:2: unit must be a unit of length, but is empty/],
  ["x,y,z,unit\n1,2,3,λ", /unit of length, but is "λ"/],
  ["x (m),y (m),z (m),unit\n1,2,3,cm", /^u:2: unit is cm, but "x \(m\)" is in m/],
  ["# GHz S MA R 50\n27 1 90", /is a Touchstone file/],
  ["0 180 2\n0 360 2\nFrequencies 1", /is an HFSS far-field file.*not for users/],
  [bytes(npyFile(realArray("", [1, 2, 3, 4], [2, 2]))), /shape 2 × 2, but users need N × 3/],
  [bytes(npyFile(realArray("", [1, 2, NaN]))), /user 0 must be finite/],
  [bytes(npzFile([realArray("a", ROWS, [2, 3]), realArray("b", ROWS, [2, 3])])), /name one in users\.variable/],
])("refuses file %#", (text, message) => expect(refusal(() => read(text)).message).toMatch(message));

test("any damage gives finite positions or a ScenarioError", () => {
  const isSound = (users) => users.length > 0 && users.every(({ position }) => position.every(Number.isFinite));
  for (const text of [CLEAN, "1,2,3\n4,-5,0.5\n", "x,y,z,unit\n1,2,3,cm\n4,5,6,m"]) fuzz(text, read, isSound);
});
