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

  const saved = Object.fromEntries([...readArrays(read("a.npz"))].map(([name, array]) => [name, array.read()]));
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
  expect(again.warnings.map(({ code }) => code)).toEqual(["local-optimum"]);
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
  [[ones("H", [3, 1]), snr], "", /c.npz has no G.*holds H, transmitSnr/],
  [[ones("G", [3, 2]), ones("H", [3, 4]), snr], "", /G is 3 × 2 and H is 3 × 4/],
  [[ones("G", [2, 1, 3]), ones("H", [3, 1]), snr], "", /G must be a matrix, but is 2 × 1 × 3/],
  [[ones("G", [1, 3]), ones("H", [3, 1]), snr, ones("amplitudes", [3], [1, NaN, 1])], "", /amplitudes cannot hold NaN/],
  [[ones("G", [1, 3]), ones("H", [3, 1]), snr], " --out t.csv", /t.csv needs a scenario/],
])("a bad file of channels is refused by its cause: %#", (arrays, flags, message) => {
  expect(workspace({ "c.npz": bytesOf(npzFile(arrays)) }).refusal(`optimize c.npz${flags}`)).toMatch(message);
});
