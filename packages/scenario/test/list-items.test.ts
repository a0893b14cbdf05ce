import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import {
  applyOverrides,
  editScenarioText,
  formatScenario,
  parseOverride,
  parseScenario,
  parseVariation,
  ScenarioError,
} from "../src/index.js";
import { fixture, FLOOR, near, refusal, SAMPLE } from "./samples.js";

const GRID = new TextDecoder().decode(fixture("grid.yaml"));
const WALL = "{from: [0, 1], to: [2, 1], loss: 3 dB}";
const set = (text: string, ...overrides: string[]) =>
  applyOverrides(parseScenario(text), overrides.map(parseOverride)).scene;
const edit = (text: string, ...overrides: string[]): string => editScenarioText(text, overrides.map(parseOverride));

test("reaches an item by name or by number", () => {
  expect(set(FLOOR, "users.DESK.position.x=2").users[0].position).toEqual([2, 1, 0]);
  expect(set(FLOOR, "users.user1.weight=5").users[1].weight).toBe(5);
  expect(set(FLOOR, "surfaces.stairs.size.width=0.5").surfaces[1].array.counts).toEqual([10, 4]);
  expect(set(FLOOR, "walls[0].loss=10 dB").walls[0].transmission).toBeCloseTo(0.1, 15);
  expect(set(FLOOR, "walls.1.from=2,3", "walls.1.to.y=4").walls[1]).toMatchObject({ from: [2, 3], to: [1, 4] });
  expect(set(FLOOR, "surfaces.0.states.0.amplitude=0.5").surfaces[0].states![0]).toEqual({ amplitude: 0.5, phase: 0 });
});

test("reaches an item whose name has dots", () => {
  const renamed = ["users.0.name=Room 2", "users.1.name=Room 2.1", "users.room 2.1.weight=3", "users.room 2.weight=4"];
  expect(set(FLOOR, ...renamed).users.map(({ weight }) => weight)).toEqual([4, 3]);
});

test.each([
  [SAMPLE, "surfaces.+={name: 3, size: 1}", "surfaces.1.name"],
  [SAMPLE, "walls.+={from: [0, 1], los: 1}", "walls.0.los"],
  [FLOOR, "users.+={name: desk, position: [1, 1, 1]}", "users.2.name"],
  [FLOOR, "surfaces.0.states.+={amplitude: 1}", "surfaces.0.states.2.phase"],
])("an error calls an added item by its number, in case %#", (text, override, key) => {
  expect(refusal(() => set(text, override))).toMatchObject({ key, message: expect.stringContaining(`: ${key} `) });
});

test("fills in the rest of a value from the item's own", () => {
  expect(set(FLOOR, "surfaces.1.facing.x=4").surfaces[1].pose.normal).toEqual(near(Math.SQRT1_2, -Math.SQRT1_2, 0));
  expect(set(FLOOR, "bs.normal.z=0").bs.normal).toEqual([-8, 2, 0]);
  expect(set(FLOOR, "users.0.facing.z=1").users[0].facing).toEqual([3, 1, 1]);
  expect(set(FLOOR, "users.1.position.zenith=90 deg").users[1].position).toEqual(near(2, 0, 0));
  expect(set(SAMPLE, "user.position.elevation=90 deg").users[0].position).toEqual(near(0, 0, 5));
});

test("a lone user and a list of one stand for each other", () => {
  expect(edit(SAMPLE, "users.0.position.y=1")).toBe(SAMPLE.replace("3, 4, 0", "3, 1, 0"));
  expect(set(SAMPLE, "user.name=desk", "users.desk.weight=2").users).toMatchObject([{ weight: 2 }]);
  expect(set(FLOOR, "users.0=null", "user.weight=7").users).toMatchObject([{ weight: 7, pattern: "dipole" }]);
});

test.each([
  [FLOOR, "users.sofa.weight=1", /no item "sofa"; expected desk, user1, a number from 0 to 1/],
  [FLOOR, "users.gain=3 dBi", /no item "gain"/],
  [FLOOR, "user.weight=1", /name one, as in users.0.weight/],
  [FLOOR, "walls.2.loss=1 dB", /walls.2 does not exist: walls has 2 items/],
  [FLOOR, "walls.2=null", /does not exist/],
  [SAMPLE, "users.2={position: [1, 1, 1]}", /does not exist/],
  [SAMPLE.replace("user:\n ", "users:\n  - {position: [1, 1, 1]}\n  -"), "users.0.position=null", /is missing/],
  [GRID, "user.weight=1", /set users.KEY for all/],
  [GRID, "users.0.weight=1", /not written as a list/],
])("refuses case %#", (text, override, message) => expect(refusal(() => set(text, override)).message).toMatch(message));

test.each([
  ["users.desk.position.0=1..2:2", "users.desk.position.x", "m", [1, 2]],
  ["walls.0.loss=0..10dB:2", "walls.0.loss", "dB", [0, 10]],
  ["walls.0.loss=3dB,opaque", "walls.0.loss", "dB", [3, "opaque"]],
  ["bs.polarization=RHCP,45deg", "bs.polarization", "deg", ["rhcp", 45]],
  ["bs.polarization=pi/2..pi:2", "bs.polarization", "deg", [90, 180]],
  ["surfaces.0.states.1.amplitude=-40..0dB:3", "surfaces.0.states.1.amplitude", "", near(0.01, 0.1, 1)],
  ["fading.deadCells=0..10%:3", "fading.deadCells", "", [0, 0.05, 0.1]],
  ["power.noise=-174..-170dBm/Hz:2", "power.noise", "", ["-174 dBm/Hz", "-170 dBm/Hz"]],
])("varies %s", (text, key, unit, values) => {
  expect(parseVariation(parseScenario(FLOOR), text)).toEqual({ key, unit, values });
});

test("adds and removes items, and keeps the others' comments", () => {
  expect(edit(FLOOR, "walls.0=null")).toBe(FLOOR.replace(/.*outer\n/, ""));
  expect(edit(FLOOR, "users.1=null")).toBe(FLOOR.replace(/.*a phone\n.*\n.*\n/, ""));
  expect(edit(FLOOR, `walls.+=${WALL}`, "walls.0=null")).toBe(
    FLOOR.replace(/.*outer\n/, "").replace("a counter\n", `a counter\n  - ${WALL}\n`),
  );
  expect(edit(FLOOR, "surfaces.hall.name=null")).toBe(FLOOR.replace(/- name: hall.*\s+/, "# by the door\n  - "));
  expect(edit(FLOOR, "surfaces.0.states.0=null", "surfaces.0.states.+=5 deg")).toBe(
    FLOOR.replace("[0 deg, ", "[").replace("90 deg }]", "90 deg }, 5 deg]"),
  );
  expect(edit(SAMPLE, `walls.+=${WALL}`)).toBe(`${SAMPLE}walls:\n  - ${WALL}\n`);
  expect(edit(edit(SAMPLE, `walls.+=${WALL}`), "walls.0=null")).toBe(SAMPLE);
});

test("a second user or surface makes a list", () => {
  expect(edit(SAMPLE, "surfaces.+={size: 1}")).toBe(
    SAMPLE.replace("surface:\n  size", "surfaces:\n  - size").replace("spacing: λ/2", "  spacing: λ/2\n  - {size: 1}"),
  );
  const inline = SAMPLE.replace(/user:\s+(position: .*\])/, "user: {$1}");
  expect(edit(inline, "users.+={position: [1, 1, 1]}")).toBe(
    inline.replace("user: ", "users:\n  - ").replace("the desk", "the desk\n  - {position: [1, 1, 1]}"),
  );
});

test("after any such edits, the text gives the same scene and keeps its other comments", () => {
  const overrides = [
    ...["users.+={position: [1, 1, 1]}", "users.0=null", "users.1=null", "users.0.gain=3 dBi", "users.0.weight=null"],
    ...["surfaces.+={elements: 2}", "surfaces.0=null", "surfaces.0.elements=3", "surfaces.0.name=null"],
    ...[`walls.+=${WALL}`, "walls.0=null", "walls.0.material=wood", `walls=[${WALL}]`, "surfaces.0.states.+=1 rad"],
    ...["users={x: 1..2:2, y: 0, z: 0}", "users.1.position.x=2", "fading.user=rayleigh", "direct=null"],
  ].map(parseOverride);
  const yaml = [SAMPLE, FLOOR, FLOOR.replaceAll("\n", "\r\n"), FLOOR.replace(/^ {2}(?= {2}|- )/gm, "")];
  const sources = [...yaml.map((text) => `# kept\n${text}`), JSON.stringify(parse(FLOOR), null, 2)];
  const parsed = fc.constantFrom(...sources.map((text) => parseScenario(text)));
  fc.assert(
    fc.property(parsed, fc.array(fc.constantFrom(...overrides), { maxLength: 8 }), (start, chosen) => {
      let scenario = start;
      for (const override of chosen) {
        try {
          scenario = applyOverrides(scenario, [override]);
        } catch (error) {
          if (!(error instanceof ScenarioError)) throw error;
        }
      }
      const text = formatScenario(scenario);
      expect(parseScenario(text).scene).toEqual(scenario.scene);
      expect(text.slice(0, 1)).toBe(start.text.slice(0, 1));
    }),
    { numRuns: 100, seed: 1 },
  );
});
