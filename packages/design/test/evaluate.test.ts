import { settingSnr, toDb, uniformStates } from "@xlirs/channel";
import { describe, expect, test } from "vitest";
import { evaluateLink, MODELS } from "../src/index.js";
import { codes, scene, slowDb } from "./scenes.js";

const paper = (elements, changes = {}) =>
  scene({
    wavelength: 0.125,
    surface: { elements, spacing: 0.125 / 3, aperture: "pattern" },
    bs: { position: [10, 0, 0] },
    user: { position: [10, 0, 0] },
    ...changes,
  });

describe("figures", () => {
  test("one element follows the radar equation", () => {
    const link = scene({ surface: { elements: 1 }, bs: { position: [4, 0, 0] }, user: { position: [5, 0, 0] } });
    const expected = 10 * Math.log10((1e9 * 0.05 ** 4) / (16 * Math.PI ** 2 * 4 ** 2 * 5 ** 2));
    const { snrDb } = evaluateLink(link);
    for (const model of ["exact", "integral", "farField", "configured"]) expect(snrDb[model]).toBeCloseTo(expected, 10);
  });

  test.each([
    ["ideal cells", {}],
    ["a direct path", { direct: { transmission: 1e-3 } }],
    ["states and a direct path", { surface: { states: uniformStates(1) }, direct: { transmission: 1e-3 } }],
    ["horns", { bs: { pattern: "horn", gain: 30 }, user: { pattern: "horn", gain: 8 }, direct: { transmission: 0.1 } }],
    ["given phases", { surface: { phases: Array.from({ length: 96 }, (_, m) => m * m) } }],
    ["several antennas", { bs: { antennas: [3, 2] }, surface: { states: uniformStates(2) } }],
  ])("configured with %s equals the sum over every path", (_, changes) => {
    const link = scene(changes);
    expect(evaluateLink(link, { kernel: "float64" }).snrDb.configured).toBeCloseTo(slowDb(link), 9);
    expect(evaluateLink(link, { kernel: "float64", only: ["configured"] }).snrDb).toEqual({
      configured: expect.closeTo(slowDb(link), 9),
    });
  });

  test.each([{}, { bs: { pattern: "horn", gain: 30 } }, { bs: { antennas: 2 } }])(
    "every null has a reason: %j",
    (changes) => {
      const { snrDb, reasons } = evaluateLink(scene(changes));
      expect(Object.keys(snrDb)).toEqual(MODELS);
      expect(Object.keys(reasons)).toEqual(MODELS.filter((model) => snrDb[model] === null));
    },
  );

  test("past the limit on visiting elements, the ideal figures remain", () => {
    const { snrDb, reasons, rate } = evaluateLink(scene({ surface: { elements: 1e5, states: uniformStates(2) } }));
    expect([snrDb.configured, rate]).toEqual([null, null]);
    expect(reasons.configured).toMatch(/limited to 25,000,000/);
    expect(snrDb.exact).toBeCloseTo(snrDb.integral!, 6);
  });

  test("past the limit on the exact H, the rank-one figures remain and are judged by estimate", () => {
    const evaluation = evaluateLink(scene({ surface: { elements: 3000 }, bs: { antennas: 17 } }));
    expect(evaluation.snrDb).toMatchObject({ exact: null, steered: null, ceiling: null, rankOne: expect.any(Number) });
    expect(evaluation.reasons.exact).toMatch(/exact H/);
    expect(codes(evaluation)).toContain("rank-one-invalid");
  });

  test("an array's figure by quadrature says so, with its error", () => {
    const evaluation = evaluateLink(scene({ surface: { elements: 3000 }, bs: { antennas: 2 } }), { only: ["exact"] });
    expect(codes(evaluation)).toEqual(["by-quadrature"]);
    expect(evaluation.exactErrorDb).toBeLessThan(0.002);
  });

  test("behind the surface only the direct path is left, at any size", () => {
    const link = scene({
      surface: { elements: 1e6, states: uniformStates(1) },
      bs: { position: [6, 0, 0] },
      user: { position: [-4, 0, 0] },
      direct: { transmission: 0.5 },
    });
    const evaluation = evaluateLink(link);
    expect(evaluation.snrDb.exact).toBe(-Infinity);
    expect(evaluation.snrDb.configured).toBeCloseTo(10 * Math.log10(0.5e9 * (0.1 / (40 * Math.PI)) ** 2), 10);
    expect(evaluation).toMatchObject({ gainOverDirectDb: 0, budget: [] });
    expect(codes(evaluation)).toEqual(["behind-surface"]);
  });

  test.each([{ surface: { states: uniformStates(1) } }, { bs: { antennas: 2 } }])(
    "the setting handed over gives the figure: %j",
    (changes) => {
      const [link, settings] = [scene(changes), []];
      const { snrDb } = evaluateLink(link, { onSetting: (setting) => settings.push(setting) });
      expect(settings.map((setting) => toDb(settingSnr(link, setting)))).toEqual([
        expect.closeTo(snrDb.configured!, 9),
      ]);
    },
  );

  test("an unknown model is refused by name", () => {
    expect(() => evaluateLink(scene(), { only: ["best"] })).toThrow(/only.*best/);
    expect(() => evaluateLink(scene(), { only: [] })).toThrow(/at least one/);
  });
});

describe("budget and reception", () => {
  const link = scene({
    surface: { q: 1.3, efficiency: 0.7, states: uniformStates(1) },
    bs: { gain: 5, antennas: [2, 1] },
    user: { gain: 2 },
    power: { noise: 1e-12, bandwidth: 2e7 },
    direct: { transmission: 1e-4 },
  });
  const { budget, snrDb, receivedPowerDbm, rate, gainOverDirectDb } = evaluateLink(link);

  test("the lines add up to the far-field law, the exact figure and the configured one", () => {
    const sums = budget.map((_, k) => budget.slice(0, k + 1).reduce((sum, { gainDb }) => sum + gainDb, 0));
    expect(sums.slice(-3)).toEqual([snrDb.farField, snrDb.exact, snrDb.configured].map((db) => expect.closeTo(db!, 9)));
    expect(budget.at(-1)!.name).toBe("Cell states and direct path");
  });

  test("without the exact figure, the budget still ends at the configured one", () => {
    expect(evaluateLink(link, { only: ["configured"] }).budget.at(-1)!.totalDb).toBeCloseTo(snrDb.configured!, 9);
  });

  test("power and rate follow from the configured SNR", () => {
    expect(receivedPowerDbm).toBeCloseTo(snrDb.configured! - 90, 9);
    expect(rate! / 2e7).toBeCloseTo(Math.log2(1 + 10 ** (snrDb.configured! / 10)), 9);
    expect(gainOverDirectDb).toBeCloseTo(snrDb.configured! - snrDb.direct!, 9);
  });
});

describe("warnings", () => {
  const message = (link, code) => evaluateLink(link).warnings.find((warning) => warning.code === code)?.message;

  test("an ordinary link has none", () => expect(evaluateLink(scene()).warnings).toEqual([]));

  test("the paper's aperture is 2.86 cells, and creates power at 60 m", () => {
    expect(message(paper(100), "aperture-exceeds-cell")).toMatch(/2\.86 times.*9\.14 dB/);
    expect(message(paper(100), "gain-exceeds-one")).toBeUndefined();
    expect(message(paper(1440), "gain-exceeds-one")).toMatch(/1\.04 times/);
  });

  test("the rank-one model is 11.7 dB high at 3 m, and fine at 1 km", () => {
    const at = (r) => paper(101, { bs: { position: [0.61237 * r, -0.61237 * r, 0.5 * r], antennas: 8 } });
    expect(message(at(3), "rank-one-invalid")).toMatch(/11\.[67]\d dB too high/);
    expect(message(at(1000), "rank-one-invalid")).toBeUndefined();
  });

  test("a narrow beam that was not checked is named", () => {
    const link = scene({ surface: { elements: 200 }, bs: { position: [400, 0, 0], antennas: 100 } });
    expect(codes(evaluateLink(link))).toEqual(["rank-one-unchecked"]);
  });

  test("a row's closed form fails once the row outgrows the farther terminal", () => {
    const row = (count) => paper([1, count], { user: { position: [100, 0, 0] } });
    expect(message(row(100), "closed-form-invalid")).toBeUndefined();
    expect(message(row(1e6), "closed-form-invalid")).toMatch(/too high/);
  });

  test("a terminal is near only over the surface itself", () => {
    expect(codes(evaluateLink(scene({ user: { position: [0.1, 0, 0] } })))).toContain("terminal-within-pitches");
    expect(codes(evaluateLink(scene({ user: { position: [0.1, 2, 0] } })))).toEqual([]);
  });
});
