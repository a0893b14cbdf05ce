import { expect, test } from "vitest";
import { applyOverrides, parseOverride, parseScenario, parseVariation, withVariedFiles } from "../src/index.js";
import { fixture, FLOOR, near, refusal, SAMPLE } from "./samples.js";

const swap = (from: string | RegExp, to: string): string => FLOOR.replace(from, to);
const grid = (users: string): string => SAMPLE.replace(/user:\n.*/, `users: ${users}`);
const touchstone = (magnitude: number): string => `# GHz S MA R 50\n2 ${magnitude} 0\n4 ${magnitude} 0\n`;

test("a scene that is no link says so, and can still be copied", () => {
  const floor = parseScenario(FLOOR);
  expect(refusal(() => floor.link).message).toMatch(/several surfaces.*use the scenario's scene/);
  expect(applyOverrides(structuredClone(floor), []).scene).toEqual(floor.scene);
});

test.each([
  [swap("name: stairs", "name: hall"), 8, "surfaces.1.name", /two surfaces are named hall/],
  [swap("name: stairs", "name: 0"), 8, "surfaces.1.name", /must not be a number/],
  [swap("up: [0, 1, 0]", "up: [2, 0, 0]"), 16, "users.0.up", /parallel/],
  [swap("by the door", "\n    normal: [0, 0, 0]"), 5, "surfaces.0.normal", /must not be \[0, 0, 0\]/],
  [swap("facing: [0, 0, 0]", "facing: [8, -2, 3]"), 11, "bs.facing", /must differ/],
  [swap("[9, 0]", "[150 cm, 0]"), 23, "walls.0.to", /no length/],
  [swap("concrete", "brick"), 23, "walls.0.material", /one of glass, coated-glass, wood, concrete/],
  [swap(", material: concrete", ""), 23, "walls.0.loss", /missing.*or material/],
  [swap("concrete", "wood, loss: 1 dB"), 23, "walls.0.loss", /beside walls.0.material/],
  [swap("120 cm", "-1"), 24, "walls.1.top", /above/],
  [swap("opaque", "opaqe"), 24, "walls.1.loss", /did you mean opaque/],
  [swap("0.05", "5"), 25, "fading.deadCells", /from 0 to 1/],
  [swap("bs: 10 dB", "bs: 0"), 25, "fading.bs", /needs a unit/],
  [swap("-20 dB", "-20"), 6, "surfaces.0.states.1.amplitude", /add dB/],
  [swap("-20 dB", "1.1 dB"), 6, "surfaces.0.states.1.amplitude", /1 dB/],
  [swap("[0 deg,", "[22,5 deg,"), 6, "surfaces.0.states", /write 22.5/],
  [swap("phase: 90 deg", "phaseUnit: deg"), 6, "surfaces.0.states.1.phaseUnit", /cannot stand beside/],
  [swap("tr38901", "panel.msi"), 13, "bs.pattern", /takes a file as \{file: panel.msi\}/],
  [`${FLOOR}material: wood`, 26, "material", /did you mean walls.0.material\? Check the indentation/],
  [`${FLOOR}facing: [1, 1, 1]`, 26, "facing", /fading or surface.facing or bs.facing/],
  [swap("45 deg", "45"), 14, "bs.polarization", /needs a unit/],
  [swap("distance: 2,", "zenith: 0,"), 17, "users.1.position.elevation", /cannot stand beside/],
  [swap(", bandwidth: 10 MHz", ""), 20, "power.bandwidth", /dBm\/Hz needs it/],
  [swap(/power.*/, ""), undefined, "power", /transmitSnr: 0 dB/],
  [`${FLOOR}user: {position: [1, 1, 1]}`, 26, "user", /cannot stand beside users/],
  [`${SAMPLE}walls: [${"{}, ".repeat(1001)}]`, 12, "walls", /0 to 1000, but has 1001/],
  [grid("{x: 1..2:101, y: 1..2:100, z: 0}"), 7, "users", /10100 users.*10000/],
  [grid("{x: 1..2:1e7, y: 0, z: 0}"), 7, "users.x", /limit is 10000/],
  [grid("{x: 1..2, y: 0, z: 0}"), 7, "users.x", /FROM..TO:COUNT/],
  [grid("{x: 1..2:2, y: 0}"), 7, "users.z", /missing/],
  [grid("{x: 1, file: u.csv}"), 7, "users.file", /cannot stand beside users.x/],
  [grid("\n  x: 1..2:2\n  y: 0\n  z: 0\n  normal: [0, 0, 0]"), 11, "users.normal", /must not be/],
  [grid("\n  - position: [1, 0, 0]\n    normal: [0, 0, 0]"), 9, "users.0.normal", /must not be/],
])("refuses case %# at its line and key", (text, line, key, message) => {
  const error = refusal(() => parseScenario(text, { file: "s.yaml" }));
  expect(error).toMatchObject({ file: "s.yaml", line, key, message: expect.stringMatching(message) });
});

test("a fault in a file of users is that of its row", () => {
  const readFile = (): string => "x (m),y (m),z (m)\n1,0,0\n12.5,0,0\n";
  const error = refusal(() => parseScenario(`${grid("{file: u.csv}")}direct: {loss: 0 dB}`, { readFile }));
  expect(error).toMatchObject({ file: "u.csv", line: 3, key: "users.1.position" });
});

test("a weight beside a file is for the rows that have none", () => {
  const read = (rows: string) =>
    parseScenario(grid("{file: u.csv, weight: 5}"), { readFile: () => `x,y,z,weight\n${rows}` });
  expect(read("1,0,0,2\n2,0,0,").scene.users.map(({ weight }) => weight)).toEqual([2, 5]);
  expect(refusal(() => read("1,0,0,2\n2,0,0,3")).key).toBe("users.weight");
});

test("a fixed state may stand beside one from a file", () => {
  const overrides = [parseOverride("surface.states=[{file: a.s1p}, 180 deg]")];
  const { states } = parseScenario(SAMPLE, { overrides, readFile: () => touchstone(0.5) }).scene.surfaces[0];
  expect(states!.flatMap(({ amplitude, phase }) => [amplitude, phase])).toEqual(near(0.5, 0, 1, Math.PI));
});

test("overrides read no file again, and share what was made of each", () => {
  const lab = structuredClone(parseScenario(fixture("lab.yaml"), { readFile: fixture }));
  const set = (text: string) => applyOverrides(lab, [parseOverride(text)]);
  expect(set("bs.position.x=3").scene.bs.pattern).toBe(lab.scene.bs.pattern);
  expect(set("bs.position.x=3").given[0]).toBe(lab.given[0]);
  expect(set("frequency=4 GHz").scene.surfaces[0].states![0].amplitude).toBeCloseTo(0.8, 12);
  expect([...set("surface.phases.index=0").given[0]!.stateNumbers!]).toEqual([0, 0, 0, 0, 0, 0]);
  expect(set("users.lengthUnit=m").scene.users[0].position).toEqual([100, -50, 0]);
  expect(refusal(() => set("frequency=5 GHz")).message).toMatch(/surface.states must cover the carrier.*4 GHz/);
});

test("a scenario carries the files that its variations name", () => {
  const sample = parseScenario(SAMPLE);
  const files: Record<string, string> = { "a.s1p": touchstone(0.5), "b.s1p": touchstone(0.25), "bad.s1p": "# GHz\n1" };
  const carrying = (text: string) =>
    withVariedFiles(sample, [parseVariation(sample, text)], { readFile: (path) => files[path] });
  const job = structuredClone(carrying("surface.states=[{file: a.s1p}],[0 deg, {file: b.s1p}]"));
  expect([[...job.files.keys()], sample.files.size, job.link]).toEqual([["a.s1p", "b.s1p"], 0, sample.link]);
  const row = applyOverrides(job, [parseOverride("surface.states=[{file: b.s1p}]")]);
  expect(row.scene.surfaces[0].states![0].amplitude).toBeCloseTo(0.25, 12);
  expect(refusal(() => carrying("surface.states.file=a.s1p,bad.s1p")).file).toBe("bad.s1p");
});
