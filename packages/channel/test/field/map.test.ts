import { describe, expect, test } from "vitest";
import { pointOf } from "../../src/engines/field/tiles.js";
import { createFieldMap, createSceneProbe, planFieldMap, sceneDirectSnr, sceneSnr } from "../../src/index.js";
import { expectRelative } from "../samples.js";
import { range, sampleScene, settingOf } from "./maps.js";

const movedTo = (scene, position) => ({ ...scene, users: [{ ...scene.users[0], position }] });

test("with float64, a map and a probe give the SNR of the scene with its user moved", () => {
  const scene = sampleScene({
    surfaces: [{ elements: 5 }, { elements: 4, position: [3, 2.5, 0], normal: [0, -1, 0] }],
    user: { antennas: [2, 1], pattern: "tr38901", polarization: "rhcp", facing: [0, 1, 0] },
    bs: { antennas: [1, 3] },
    direct: { transmission: 1e-3 },
    walls: [{ from: [1, 0.5], to: [4, 0.5], transmission: "wood" }],
  });
  const [setting, axes] = [settingOf(scene, "random"), { x: [4, -1, 2], y: [1, 0], z: [0.3, -0.2] }];
  const { snr, directSnr, invalid } = createFieldMap(scene, setting, { kernel: "float64" })(axes);
  const probe = createSceneProbe(scene, setting, { kernel: "float64" });
  expect(invalid).toEqual([]);
  for (let point = 0; point < 12; point++) {
    const position = pointOf([axes.x, axes.y, axes.z], point);
    expectRelative(snr[point], sceneSnr(movedTo(scene, position), setting), 1e-12);
    expectRelative(probe(position), snr[point], 1e-12);
    expectRelative(directSnr[point], sceneDirectSnr(movedTo(scene, position)), 1e-12);
  }
});

describe.each(["simd", "float64"])("with the %s kernel", (kernel) => {
  const axes = { x: range(0, 3.9, 40).map((_, i) => i / 10), y: range(-1, 1, 41), z: [0] };
  const valuesOf = (changes, grid = axes) => {
    const scene = sampleScene({ surface: { elements: 8 }, ...changes });
    return createFieldMap(scene, settingOf(scene, "random"), { kernel })(grid);
  };

  test.each([
    [
      "on a base-station antenna",
      { bs: { position: [3, 0, 0] }, direct: {} },
      /^user.position must differ from every base-station/,
    ],
    ["on the point that the user faces", { user: { facing: [3, 0, 0] } }, /^user.facing must differ/],
  ])("a point %s is named, and spoils no other", (_, changes, message) => {
    const { snr, invalid } = valuesOf(changes);
    expect(invalid).toEqual([{ point: 30 * 41 + 20, message: expect.stringMatching(message) }]);
    expect([...snr.keys()].filter((point) => Number.isNaN(snr[point]))).toEqual([30 * 41 + 20]);
  });

  test("nothing arrives in the surface's plane, even where a horn has no aim", () => {
    const { snr, invalid, directSnr } = valuesOf({ user: { pattern: "horn", gain: 10 } });
    expect([invalid, directSnr, ...snr.subarray(0, 41)]).toEqual([[], null, ...new Array(41).fill(0)]);
  });

  test("a point past the longest length is named", () => {
    const { invalid } = valuesOf({}, { ...axes, x: [...axes.x, 1e13] });
    expect(invalid.map(({ point }) => point)).toEqual(axes.y.map((_, j) => 40 * 41 + j));
  });
});

test("a map's bits do not depend on what it was asked before", () => {
  const scene = sampleScene({ user: { pattern: "horn", gain: 10 } });
  const [setting, axes] = [settingOf(scene, "random"), { x: range(1, 3, 37), y: range(0, 2, 35), z: [0] }];
  const used = createFieldMap(scene, setting);
  used({ x: range(0, 9, 50), y: [1], z: range(-1, 1, 31) });
  expect(used(axes)).toEqual(createFieldMap(scene, setting)(axes));
});

test("bad arguments are named", () => {
  const scene = sampleScene();
  const setting = settingOf(scene, "random");
  expect(() => createFieldMap(scene, setting)({ x: [1], y: [NaN], z: [0] })).toThrow(/^axes.y/);
  expect(() => createFieldMap(scene, setting, { kernel: "gpu" })).toThrow(/^kernel/);
  expect(() =>
    createFieldMap(sampleScene({ users: [{ position: [1, 0, 0] }, { position: [2, 0, 0] }] }), setting),
  ).toThrow(/user/);
});

test("a quick map is one tile, and a slow one has enough for threads and parts", () => {
  const tilesOf = (elements: number, points: number, options = {}) =>
    planFieldMap(
      sampleScene({ surface: { elements } }),
      { x: range(5, 15, points), y: range(-3, 7, points), z: [1] },
      options,
    ).tiles;
  expect(tilesOf(100, 50)).toEqual([1, 1, 1]);
  for (const [x, y, z] of [tilesOf(4000, 100), tilesOf(100, 2000), tilesOf(500, 100, { kernel: "float64" })]) {
    expect(x * y).toBeGreaterThanOrEqual(8);
    expect(z).toBe(1);
  }
});

test("the shadows of many walls make a map slow enough to share out", () => {
  const walls = range(1, 40, 50).map((x) => ({ from: [x, 1], to: [x, 9], transmission: 0.3 }));
  const axes = { x: range(1, 50, 300), y: range(-9, 9, 300), z: [1] };
  const [open, walled] = [[], walls].map((walls) =>
    planFieldMap(sampleScene({ surface: { elements: 100 }, walls }), axes),
  );
  expect(open.tiles).toEqual([1, 1, 1]);
  expect(walled.tiles[0] * walled.tiles[1]).toBeGreaterThanOrEqual(4);
});
