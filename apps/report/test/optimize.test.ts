import { readFileSync } from "node:fs";
import { complexArray, matFile, npzFile, readArrays, realArray } from "@xlirs/formats";
import { expect, test } from "vitest";
import { workspace } from "./cli.js";

const SITE = `
wavelength: 0.1
surfaces:
  - {name: hall, elements: 4, aperture: cell, loss: 1 dB, polarization: both}
  - {name: stairs, elements: 3, aperture: cell, position: [2, 4, 0], normal: [0, -1, 0], bits: 1}
bs: {position: [1, -0.5, 0], antennas: [2, 1], spacing: 0.3}
users: [{name: desk, position: [3, 2, 0]}, {position: [4, -1, 1], weight: 2}]
power: {transmitSnr: 100 dB}
`;

const STORED = new URL("../../../test/release/d708cff/stored/", import.meta.url);

const valuesIn = (bytes) => Object.fromEntries([...readArrays(bytes)].map(([name, array]) => [name, array.read()]));
const bytesOf = (pieces) => Buffer.concat([...pieces]);
const ones = (name, shape, values = Array(shape.reduce((a, b) => a * b, 1)).fill(1)) => realArray(name, values, shape);
const snr = ones("transmitSnr", []);

test("what it saves gives the value that it prints, on any number of threads, and can be read back", () => {
  const { json, read } = workspace({ "s.yaml": SITE });
  const answer = json("optimize s.yaml --seed 3 --threads 1 --out a.npz --out hall.csv --out stairs.csv --out a.svg");
  expect({ ...json("optimize s.yaml --seed 3 --threads 2 --out b.npz"), files: answer.files }).toEqual(answer);
  expect(read("b.npz")).toEqual(read("a.npz"));
  expect(String(read("a.svg"))).toContain("desk");
  expect(String(read("stairs.csv"))).toMatch(/^((0|180)[,\n]){9}$/);

  const saved = valuesIn(read("a.npz"));
  const { G, H, W, phases, amplitudes, streams, weights, transmitSnr } = saved;
  const [M, S] = [2 * 16 + 2 * 9, streams.re.length];
  const heard = (user, stream) => {
    let [re, im] = [0, 0];
    for (let i = 0; i < 2 * M; i++) {
      const [m, n] = [i >> 1, i & 1];
      const factors = [
        [G, user * M + m],
        [H, i],
        [W, n * S + stream],
      ];
      const size = factors.reduce((all, [A, at]) => all * Math.hypot(A.re[at], A.im[at]), amplitudes.re[m]);
      const angle = factors.reduce((all, [A, at]) => all + Math.atan2(A.im[at], A.re[at]), phases.re[m]);
      [re, im] = [re + size * Math.cos(angle), im + size * Math.sin(angle)];
    }
    return transmitSnr.re[0] * (re * re + im * im);
  };
  const value = streams.re.reduce(
    (sum, user, s) => sum + weights.re[user] * Math.log2(1 + heard(user, s) / (1 + (S > 1 ? heard(user, 1 - s) : 0))),
    0,
  );
  expect(answer.value).toBeCloseTo(value, 9);

  // Read back, the second surface's cells are free to take any phase.
  const again = json("optimize a.npz");
  expect(again.value).toBeGreaterThan(answer.value);
  expect(again.warnings.map(({ code }) => code)).toEqual(["data-unused", "local-optimum"]);
});

test("a file needs only G, H and transmitSnr, and --bits limits its cells", () => {
  // The three paths are 1, j and −1, which one bit turns into 2 ± j.
  const G = complexArray("G", { re: Float64Array.of(1, 0, -1), im: Float64Array.of(0, 1, 0) }, [1, 3]);
  const { ok, json } = workspace({
    "c.mat": bytesOf(matFile([G, ones("H", [3, 1]), snr, ones("weight", [1])])),
    "c.npz": bytesOf(npzFile([G, ones("H", [3]), snr])),
  });
  const answer = json("optimize c.mat --bits 1");
  expect(answer.value).toBeCloseTo(Math.log2(6), 9);
  expect(answer.warnings[0]).toEqual({ code: "arrays-ignored", message: expect.stringContaining("holds weight,") });
  expect(ok("optimize c.npz --objective max-min")).toMatch(
    /^Lowest SINR +9.54 dB\n[^]*\nuser0 +1 +1 +9.54 dB +3.322 bit/,
  );
});

test.each([
  ["c.npz --out t.csv", /t.csv needs a scenario/],
  ["c.npz --draw-axis first --set surface.bits=1", /--set needs a scenario/],
  ["c.npz --transmit-snr 1e9", /--transmit-snr.*dB/],
  ["s.yaml --transmit-snr 90dB", /--transmit-snr needs an .npz or .mat/],
  ["s.yaml --draw-axis last", /--draw-axis needs an .npz or .mat/],
])("optimize %s is refused by name", (call, message) => {
  const files = { "c.npz": bytesOf(npzFile([ones("G", [1, 3]), ones("H", [3, 1]), snr])) };
  expect(workspace(files).refusal(`optimize ${call}`)).toMatch(message);
});

// The file's snrDb is from the closed form, in which every cell is in phase with the direct path.
test.each(["link.npz", "link.mat"])("a plain link's %s gives the rate of its own SNR", (name) => {
  const bytes = readFileSync(new URL(name, STORED));
  const [snrDb] = readArrays(bytes).get("snrDb")!.read().re;
  const { value, warnings } = workspace({ [name]: bytes }).json(`optimize ${name}`);
  expect([value, warnings]).toEqual([expect.closeTo(Math.log2(1 + 10 ** (snrDb / 10)), 5), []]);
});

test("the draws that export made each get their own best rate, on any number of threads", () => {
  const { json, read } = workspace({ "d.npz": readFileSync(new URL("draws.npz", STORED)) });
  const answer = json("optimize d.npz --draw-axis first --threads 1 --out a.npz --out a.svg");
  const threaded = json("optimize d.npz --draw-axis first --threads 2 --out b.npz");
  expect([{ ...threaded, files: answer.files }, read("b.npz")]).toEqual([answer, read("a.npz")]);

  const { g, h, direct, faults, amplitudes, transmitSnr } = valuesIn(read("d.npz"));
  const { phases, W, values } = valuesIn(read("a.npz"));
  // The rate of a draw, with every path in phase for a `turn` of 0, and with the saved phases for 1.
  const rate = (draw, turn) => {
    const polar = ({ re, im }, k) => [Math.hypot(re[k], im[k]), Math.atan2(im[k], re[k])];
    const paths = [...amplitudes.re].map((amplitude, m) =>
      [g, h, faults]
        .map((factor) => polar(factor, 6 * draw + m))
        .reduce(([a, b], [c, d]) => [a * c, b + d], [amplitude, phases.re[6 * draw + m]]),
    );
    paths.push(polar(direct, draw));
    const part = (of) => paths.reduce((sum, [size, angle]) => sum + size * of(turn * angle), 0);
    return Math.log2(1 + transmitSnr.re[0] * (part(Math.cos) ** 2 + part(Math.sin) ** 2));
  };
  const [best, saved] = [0, 1].map((turn) => [0, 1, 2].map((draw) => rate(draw, turn)));
  const near = (rates) => rates.map((rate) => expect.closeTo(rate, 5));
  const mean = (best[0] + best[1] + best[2]) / 3;
  expect([answer.values, [...values.re], saved]).toEqual([near(best), near(best), near(best)]);
  expect([...W.re].map((re, k) => Math.hypot(re, W.im[k]))).toEqual(near([1, 1, 1]));
  expect(answer).toMatchObject({
    draws: 3,
    value: expect.closeTo(mean, 5),
    standardError: expect.closeTo(Math.hypot(...best.map((own) => own - mean)) / Math.sqrt(6), 5),
    users: [{ spectralEfficiency: expect.closeTo(mean, 5), streams: 1 }],
    warnings: [{ code: "data-unused", message: expect.stringContaining("undoes the phase errors") }],
  });
});

test("a stack takes an objective and bits, and draws may have different numbers of streams", () => {
  // Two users, each with its own antenna and cell. In the second draw the second user's path is all but blocked.
  const G = realArray("G", [3, 1, 0, 0, 0, 0, 3, 0.01], [2, 2, 2]);
  const { json, ok, read } = workspace({
    "c.mat": bytesOf(matFile([G, realArray("H", [1, 1, 0, 0, 0, 0, 1, 1], [2, 2, 2])])),
  });
  const call = "optimize c.mat --draw-axis last --transmit-snr 0dB --bits 1";
  const { values, users } = json(`${call} --out r.mat`);
  expect(values).toEqual([expect.closeTo(2 * Math.log2(5.5), 5), expect.closeTo(1, 5)]);
  expect(users.map(({ streams }) => streams)).toEqual([1, 0.5]);
  const { W, streams, states } = valuesIn(read("r.mat"));
  expect([...streams.re]).toEqual([0, 1, 0, NaN]);
  const powers = [0.5, 0, 0, 0.5, 1, 0, 0, 0].map((power) => expect.closeTo(power, 3));
  expect([[...W.re].map((re, k) => re ** 2 + W.im[k] ** 2), states.re.length]).toEqual([powers, 4]);
  // The lowest SINRs are 4.5 and 1/10001, whose mean in decibels is −16.73.
  expect(ok(`${call} --objective max-min`)).toMatch(/^Means over 2 draws.* 23 dB.\n\nLowest SINR +[-−]16.73 dB/);
});
