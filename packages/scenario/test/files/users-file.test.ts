import { expect, test } from "vitest";
import { readUsersFile } from "../../src/files/users-file.js";
import { refusal } from "../samples.js";
import { fuzz } from "./samples.js";

const read = (text, options = {}) => readUsersFile(text, { key: "users", file: "u", ...options });

const CLEAN = "name,x,y,z,weight\ndesk,1,2,3,2\n,4,-5,0.5,\n";

test("reads names and weights where a row has them", () => {
  expect(read(CLEAN)).toEqual([
    { position: [1, 2, 3], name: "desk", weight: 2, line: 2 },
    { position: [4, -5, 0.5], line: 3 },
  ]);
});

test.each([
  ["1,2,3\n4,-5,0.5", {}],
  ["Floor 2\nZ (cm);Y (m);X [mm];notes\n300;2;1000;by the door\n50;-5;4000", {}],
  ["x,y,z,height,wing\n1,2,3,1.8,A\n4,-5,0.5,1.6,B", {}],
  ["# x y z\n100 200 300\n400 -500 50", { lengthUnit: "cm" }],
])("reads the positions in %j", (text, options) => {
  expect(read(text, options).flatMap(({ position }) => position)).toEqual([1, 2, 3, 4, -5, 0.5]);
});

test.each([
  ["x,y\n1,2", /no column for z/],
  ["x (cm),y,z\n1,2,3", /"y" has no unit/],
  ["x,y,z,gain (dBi)\n1,2,3,4", /gain cannot be read/],
  ["x,y,z,weight\n1,2,3,-1", /^u:2: weight cannot be negative/],
  ["x,y,z,wieght\n1,2,3,4", /did you mean weight/],
  ["1,2,3,4\n5,6,7,8", /a header that names x, y and z/],
  ["0.5,2,3\nNaN,5,6\n7,8,9", /^u:2: cell 1/],
])("refuses %j", (text, message) => expect(refusal(() => read(text)).message).toMatch(message));

test("any damage gives finite positions or a ScenarioError", () => {
  const isSound = (users) => users.length > 0 && users.every(({ position }) => position.every(Number.isFinite));
  for (const text of [CLEAN, "1,2,3\n4,-5,0.5\n"]) fuzz(text, read, isSound);
});
