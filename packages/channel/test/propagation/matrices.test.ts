import fc from "fast-check";
import { expect, test } from "vitest";
import {
  createScene,
  sceneMatrices,
  solveStream,
  wallsBetween,
  type DenseMatrix,
  type SceneOptions,
} from "../../src/index.js";
import { expectRelative, uniform } from "../samples.js";
import { sampleScene, sceneOptions, scenes } from "../scene-samples.js";
import * as twin from "../scene-twin.js";
import { gap, size, waves, type Wave } from "../twin.js";

function expectEntries(matrix: DenseMatrix, expected: Wave[]): void {
  expect(matrix.re).toHaveLength(expected.length);
  // Crossed polarisations leave only rounding, so errors count against the largest that an entry is here.
  const worst = Math.max(...waves(matrix).map((wave, k) => gap(wave, expected[k]) / (size(expected[k]) + 1e-5)));
  expect(worst).toBeLessThan(1e-10);
}

test("D, G and H are the model's, entry by entry", () => {
  fc.assert(
    fc.property(scenes({ antennas: 2 }), (scene) => {
      const { D, G, H } = sceneMatrices(scene);
      const [senders, receivers] = [scene.bs, scene.users[0]].map((station) => twin.antennas(scene, station));
      const rows = (antenna) => scene.surfaces.flatMap((panel) => twin.hop(scene, panel, antenna).flat());
      const columns = senders.map(rows);
      expectEntries(
        H,
        columns[0].flatMap((_, m) => columns.map((column) => column[m])),
      );
      expectEntries(G, receivers.flatMap(rows));
      expectEntries(
        D,
        receivers.flatMap((to) => senders.map((from) => twin.direct(scene, from, to))),
      );
    }),
  );
});

test("rows run surface by surface with y ports first, and user by user", () => {
  const { cells, receivers } = sceneMatrices(
    sampleScene({
      surfaces: [{ elements: [2, 1] }, { elements: [1, 3], polarization: "vertical" }],
      users: [{ position: [1, 1, 0], antennas: [2, 1] }, { position: [2, 1, 0] }],
    }),
  );
  expect([...cells]).toEqual([0, 1, 0, 1, 2, 3, 4]);
  expect([...receivers]).toEqual([0, 0, 1]);
});

test("turning and moving the whole scene changes nothing", () => {
  const angles = fc.tuple(uniform(0, 7), uniform(0, 7), uniform(0, 7));
  fc.assert(
    fc.property(sceneOptions({ antennas: 2, walls: 0 }), angles, (options, angles) => {
      const turn = (v) =>
        v &&
        angles.reduce(([x, y, z], a) => [z, x * Math.cos(a) - y * Math.sin(a), x * Math.sin(a) + y * Math.cos(a)], v);
      const move = (point) => point && turn(point).map((value, k) => value + 3 * k - 2);
      const carry = (item) => ({
        ...item,
        position: move(item.position),
        facing: move(item.facing),
        normal: turn(item.normal),
        up: turn(item.up),
      });
      const moved = {
        ...options,
        surfaces: options.surfaces.map(carry),
        bs: carry(options.bs),
        users: options.users.map(carry),
      };
      const [before, after] = [options, moved].map((one) => sceneMatrices(createScene(one)));
      for (const key of ["D", "G", "H"]) expectEntries(after[key], waves(before[key]));
    }),
  );
});

test("swapping the two ends changes nothing", () => {
  fc.assert(
    fc.property(sceneOptions({ side: 12 }), (options) => {
      const swapped: SceneOptions = { ...options, bs: options.users[0], users: [options.bs] };
      const [a, b] = [options, swapped].map((one) => solveStream(createScene(one)).configured().snr);
      expectRelative(a, b, 1e-9);
    }),
  );
});

test("two orthogonal polarisations together receive the scalar power from one cell with both ports", () => {
  const pairs = fc.oneof(
    fc.constant(["rhcp", "lhcp"]),
    uniform(0, 3).map((angle) => [angle, angle + Math.PI / 2]),
  );
  fc.assert(
    fc.property(sceneOptions({ side: 1, surfaces: 1 }), pairs, (options, pair) => {
      const exact = (sent, cell, received) =>
        solveStream(
          createScene({
            ...options,
            surfaces: [{ ...options.surfaces[0], polarization: cell }],
            bs: { ...options.bs, polarization: sent },
            users: [{ ...options.users[0], polarization: received }],
          }),
        ).exact().snr;
      const [first, second] = pair.map((received) => exact(options.bs.polarization, "both", received));
      expectRelative(first + second, exact(undefined, undefined, undefined), 1e-12);
    }),
  );
});

test("one reflection swaps the hand of a circular wave", () => {
  const exact = (polarization) =>
    solveStream(
      sampleScene({
        bs: { position: [3, -1, 0.5], polarization: "rhcp" },
        users: [{ position: [2, 1, 0], polarization }],
      }),
    ).exact().snr;
  expect(exact("rhcp")).toBe(0);
  expectRelative(exact("lhcp"), solveStream(sampleScene({ users: [{ position: [2, 1, 0] }] })).exact().snr, 1e-12);
});

test("a path slips neither through the joint of two walls, nor is it blocked by one that it ends on", () => {
  const { walls } = sampleScene({
    walls: [
      { from: [0.1, 0.7], to: [0.3, 0.1], transmission: 0 },
      { from: [0.9, -2], to: [0.3, 0.1], transmission: 0 },
    ],
  });
  for (let k = 1; k < 50; k++)
    expect(wallsBetween(walls, [0.3 - k / 7, 0.1, 0], [0.3 + k / 3, 0.1, 1])).not.toEqual([]);
  expect(wallsBetween(walls, [0.2005, 0.4, 0], [-5, 0.4, 0])).toEqual([]);
  expect(wallsBetween(walls, [0.202, 0.4, 0], [-5, 0.4, 0])).toEqual([walls[0]]);
});
