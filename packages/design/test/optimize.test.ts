import { createScene, sceneSnr, uniformStates } from "@xlirs/channel";
import { expect, test } from "vitest";
import { whyNoOptimum, optimizeScene, optimumBeams } from "../src/index.js";

const users = [{ position: [3, 2, 0], name: "desk" }, { position: [4, -1, 1] }];
const site = (more = {}) =>
  createScene({
    wavelength: 0.1,
    surfaces: [{ elements: 6, aperture: "cell" }],
    bs: { position: [1, -0.5, 0], antennas: [2, 1], spacing: 0.3 },
    users,
    power: { transmitSnr: 1e8 },
    ...more,
  });
const run = (scene, options = {}) => optimizeScene(scene, { effort: 0.1, ...options });
const codes = ({ answer }) => answer.warnings.map(({ code }) => code);

test("the figures are those of the setting, with loss, states, ports and a surface that is given", () => {
  const scene = site({
    surfaces: [
      { elements: 4, efficiency: 0.5, polarization: "both" },
      { elements: 5, position: [2, 4, 0], normal: [0, -1, 0], efficiency: 0.8, states: uniformStates(2) },
      { elements: 3, position: [2, -4, 0], normal: [0, 1, 0] },
    ],
    direct: { transmission: 1e-4 },
  });
  const given = [
    { phases: Float64Array.from({ length: 16 }, (_, m) => m), amplitudes: new Float64Array(16).fill(0.7) },
  ];
  const found = run(scene, { given, objective: "max-min" });
  expect(found.cells[0]).toEqual(given[0]);
  expect(found.cells[1].stateNumbers).toHaveLength(25);
  expect([...found.optimum.streams]).toEqual([0, 1]);
  found.answer.users.forEach(({ sinrDb }, k) => {
    const heard = optimumBeams(found).map((beam) =>
      sceneSnr({ ...scene, users: [scene.users[k]] }, { cells: found.cells, beam }),
    );
    expect(10 ** (sinrDb / 10) / (heard[k] / (1 + heard[1 - k]))).toBeCloseTo(1, 8);
  });
  const { value, withoutSurface, upperBound } = found.answer;
  expect(withoutSurface.value).toBeGreaterThan(-Infinity);
  expect([withoutSurface.value, value, upperBound]).toEqual(
    [upperBound, withoutSurface.value, value].sort((a, b) => a - b),
  );
  expect(codes(found)).toContain("local-optimum");
});

test("a proven optimum is not called local", () => {
  const found = run(site({ users: [users[0]], bs: { position: [1, -0.5, 0] } }));
  expect(codes(found)).not.toContain("local-optimum");
});

test("weights that play no part, and users that nothing reaches, are named", () => {
  expect(codes(run(site({ users: [users[0], { ...users[1], weight: 2 }] }), { objective: "broadcast" }))).toContain(
    "weights-ignored",
  );
  const scene = site({ users: [users[0], { position: [-3, 0, 0], name: "yard" }] });
  expect(run(scene).answer.warnings).toContainEqual({
    code: "user-unreached",
    message: expect.stringContaining("yard"),
  });
  expect(() => run(scene, { objective: "max-min" })).toThrow(/nothing reaches yard/);
});

test("a scene past the limit is refused before its channels are made", () => {
  const scene = site({ surfaces: [{ elements: 1e5 }] });
  expect(whyNoOptimum(scene)).toMatch(/limit/);
  expect(() => run(scene)).toThrow(/cannot optimise: .*limit/);
});

test.each([
  [{ cells: [] }, /cells is no option/],
  [{ objective: { value: () => 1 } }, /objective must be one of/],
  [{ given: [null, { phases: new Float64Array(36) }] }, /given must be a list by surface/],
])("an option that would play no part is refused: %j", (options, message) => {
  expect(() => run(site(), options)).toThrow(message);
});
