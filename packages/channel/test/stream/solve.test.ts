import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  createScene,
  sceneSnr,
  solveStream,
  whyNoStream,
  toDb,
  uniformStates,
  type SceneOptions,
} from "../../src/index.js";
import { expectRelative, scattered, scatteredBeam } from "../samples.js";
import { sampleScene, sceneOptions, scenes } from "../scene-samples.js";
import * as twin from "../scene-twin.js";
import { exhaustive, polar, product, size, waves, type Wave } from "../twin.js";

// Where polarisations cross, the twin leaves rounding errors and the package leaves zero.
const expectSnr = (actual: number, expected: number, tolerance: number) =>
  expectRelative(actual + 1e-9, expected + 1e-9, tolerance);

describe("one antenna at each end", () => {
  test("the fast sum is the sum over every cell, shadows included, within the error that it states", () => {
    fc.assert(
      fc.property(scenes({ side: 60, walls: 3 }), (scene) => {
        const { snr, relativeError } = solveStream(scene).exact();
        expect(relativeError).toBeLessThan(1e-10);
        expectSnr(snr, twin.cophasedSnr(scene), 1e-9);
      }),
      { numRuns: 50 },
    );
  });

  test("upright walls on an upright surface are exact too, and so is a looser sum within its tolerance", () => {
    const walls = [0, 1, 2].map((k) => ({
      from: [0.4 + k / 9, k - 1.1],
      to: [0.5, k - 0.7],
      top: k === 1 ? 0.2 : undefined,
      transmission: 0.1 * k,
    }));
    const scene = sampleScene({ surfaces: [{ elements: [120, 70] }], walls } as Partial<SceneOptions>);
    const expected = twin.cophasedSnr(scene);
    expectRelative(solveStream(scene).exact().snr, expected, 1e-12);
    expectRelative(solveStream(scene, { tolerance: 1e-2 }).exact().snr, expected, 1e-2);
  });

  test("surfaces with different states, an ideal one and the direct path reach the optimum of an exhaustive search", () => {
    const states = [uniformStates(1), [0.3, 2, 4.5].map((phase, k) => ({ amplitude: 1 - k / 4, phase })), undefined];
    fc.assert(
      fc.property(sceneOptions({ side: 2, surfaces: 1 }), (options) => {
        const surfaces = states.map((states, k) => ({
          ...options.surfaces[0],
          states,
          position: [0, k / 3, 0] as const,
        }));
        const scene = createScene({ ...options, surfaces });
        const [first, second, ideal] = scene.surfaces.map((panel) => twin.terms(scene, panel));
        const offsets = first.reduce(
          (sums, term) =>
            sums.flatMap(([re, im]) => [1, -1].map((sign): Wave => [re + sign * term[0], im + sign * term[1]])),
          [twin.direct(scene, twin.antennas(scene, scene.bs)[0], twin.antennas(scene, scene.users[0])[0])],
        );
        const best = Math.max(...offsets.map((offset) => exhaustive(second, states[1]!, offset)));
        const expected = 1e9 * (best + ideal.reduce((sum, term) => sum + size(term), 0)) ** 2;
        const stream = solveStream(scene);
        expectSnr(stream.configured().snr, expected, 1e-9);
        expectSnr(twin.snr(scene, stream.setting()), expected, 1e-9);
      }),
      { numRuns: 40 },
    );
  });
});

describe("arrays at either end", () => {
  test("steered ≤ exact ≤ ceiling, and the setting gives what it says, with states and given cells too", () => {
    fc.assert(
      fc.property(sceneOptions({ antennas: 2 }), fc.nat(2), (options, kind) => {
        const states = kind === 1 ? uniformStates(2) : undefined;
        const scene = createScene({
          ...options,
          surfaces: options.surfaces.map((surface) => ({ ...surface, states })),
        });
        const [across, up] = scene.surfaces[0].array.counts;
        const given =
          kind === 2
            ? [{ phases: scattered(across * up), amplitudes: scattered(across * up, 3).map((x) => x / 7) }]
            : [];
        const stream = solveStream(scene, { given });
        expect(stream.steered().snr).toBeLessThanOrEqual(stream.exact().snr);
        expect(stream.exact().snr).toBeLessThanOrEqual(stream.ceiling());
        const setting = stream.setting();
        expectSnr(twin.snr(scene, setting), setting.snr, 1e-8);
        expectSnr(sceneSnr(scene, setting), setting.snr, 1e-10);
        expectSnr(stream.configured().snr, setting.snr, 1e-4);
        if (kind === 2) expect(setting.cells[0]).toEqual(given[0]);
      }),
      { numRuns: 60 },
    );
  });

  test("no pair of beams on a grid beats the best stream, or the ceiling's own bound", () => {
    const scene = sampleScene({
      surfaces: [{ elements: [9, 2] }],
      bs: { position: [0.3, 0.1, 0], antennas: [2, 1], polarization: "rhcp" },
      users: [{ position: [0.4, -0.2, 0.1], antennas: [2, 1], spacing: 0.2 }],
    });
    const beams = Array.from({ length: 13 * 24 }, (_, k): Wave[] => {
      const [a, b] = polar(1, (Math.floor(k / 24) * Math.PI) / 24);
      return [[a, 0], polar(b, (k * Math.PI) / 12)];
    });
    let best = 0;
    for (const v of beams) {
      const [first, second] = [0, 1].map((r) => twin.terms(scene, scene.surfaces[0], v, r));
      for (const [[a], b] of beams) {
        const sum = second
          .map((term) => product(term, b))
          .reduce((all, [re, im], m) => all + Math.hypot(re + a * first[m][0], im + a * first[m][1]), 0);
        best = Math.max(best, 1e9 * sum ** 2);
      }
    }
    const stream = solveStream(scene);
    expect(stream.exact().snr).toBeGreaterThanOrEqual(best * (1 - 1e-6));
    expect(stream.exact().snr).toBeLessThan(best * 1.05);
    expect(stream.ceiling()).toBeLessThan(best * 1.5);
  });

  test("with every cell given, the beams are the channel's strongest singular pair", () => {
    const scene = sampleScene({
      bs: { position: [0.6, 0.2, 0], antennas: [3, 1] },
      users: [{ position: [0.5, -0.3, 0.1], antennas: 2 }],
      direct: { transmission: 1e-2 },
    });
    const cells = [{ phases: scattered(30) }];
    const { snr, beam } = solveStream(scene, { given: cells }).setting();
    expectRelative(twin.snr(scene, { cells, beam }), snr, 1e-9);
    for (let seed = 0; seed < 50; seed++)
      expect(twin.snr(scene, { cells, beam: scatteredBeam(3, seed) })).toBeLessThan(snr);
  });

  test.each([
    ["a near array", { bs: { position: [1.2, -0.5, 0.3], antennas: 4 } }],
    [
      "a tilted sector array, polarised",
      { bs: { position: [3, -2, 1], antennas: [4, 2], pattern: "tr38901", normal: [-1, 0.2, 0], polarization: 0.7 } },
    ],
    ["two arrays", { bs: { position: [3, -2, 1], antennas: [4, 1] }, users: [{ position: [2, 1, 0], antennas: 2 }] }],
    [
      "upright shadows, one for each column of antennas",
      {
        bs: { position: [3, -2, 1], antennas: [3, 2] },
        walls: [{ from: [1, -9], to: [1.2, -0.5], transmission: 0.05 }],
      },
    ],
    [
      "a shadow with a slanting top",
      {
        bs: { position: [3, -2, 1], antennas: [3, 2] },
        walls: [{ from: [1, -9], to: [1.2, -0.5], top: 0.9, transmission: 0.05 }],
      },
    ],
  ] as [string, Partial<SceneOptions>][])(
    "quadrature is within 0.002 dB of the search on every element, for %s",
    (_, changes) => {
      const scene = sampleScene({ surfaces: [{ elements: [110, 90], aperture: "cell" }], ...changes });
      const [rule, every] = [solveStream(scene, { tolerance: 1e-9 }), solveStream(scene)];
      expect([rule.exact().method, every.exact().method]).toEqual(["quadrature", "elements"]);
      expect(rule.exact().relativeError).toBeLessThan(4.6e-4);
      expect(Math.abs(toDb(rule.exact().snr / every.exact().snr))).toBeLessThan(0.002);
      expect(rule.ceiling()).toBeGreaterThan(every.exact().snr);
      expect(toDb(rule.ceiling() / every.ceiling())).toBeLessThan(0.15);
      if (!changes.users)
        expectRelative(
          twin.cophasedSnr(scene, waves(rule.setting().beam)),
          rule.exact().snr,
          rule.exact().relativeError,
        );
    },
  );

  test("an endless surface of cells returns a quarter of an array's power, at most", () => {
    const position = [10, 0, 0] as const;
    const stream = solveStream(
      sampleScene({
        surfaces: [{ elements: 1e6, aperture: "cell" }],
        bs: { position, antennas: 2, spacing: 1e-4 },
        users: [{ position }],
      }),
    );
    // Four antennas so close act as one with four times the power.
    expectRelative(stream.exact().snr, (4 * 1e9) / 4, 2e-3);
    expectRelative(stream.ceiling(), (4 * 1e9) / 4, 3e-3);
    expect(stream.rank()!.effectiveRank).toBeCloseTo(1, 3);
  });
});

test("limits and several users are refused by name", () => {
  const huge = sampleScene({
    surfaces: [{ elements: 1e4, states: uniformStates(1) }],
    bs: { position: [3, 0, 0], antennas: 2 },
  });
  expect(whyNoStream(huge, "exact")).toBeNull();
  expect(() => solveStream(huge).configured()).toThrow(/100,000,000 elements/);
  expect(() => solveStream(sampleScene({ users: [{ position: [1, 0, 0], antennas: 17 }] })).exact()).toThrow(
    /user has 289 antennas/,
  );
  expect(() =>
    solveStream(sampleScene({ users: [{ position: [1, 0, 0], name: "desk" }, { position: [2, 0, 0] }] })),
  ).toThrow(/--user.*desk, user1/);
  expect(() => sceneSnr(sampleScene(), { phases: scattered(30) } as never)).toThrow(
    /^setting must be \{ cells, beam \}/,
  );
});
