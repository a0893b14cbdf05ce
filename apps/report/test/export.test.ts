import { readArrays } from "@xlirs/formats";
import { expect, test } from "vitest";
import { workspace } from "./cli.js";

const site = (hall = "", stairs = "") => `
frequency: 3 GHz
surfaces:
  - {name: hall, elements: [4, 3], aperture: cell, loss: 1 dB, polarization: both${hall}}
  - {name: stairs, elements: [2, 5], aperture: cell, position: [3, 4, 0], normal: [0, -1, 0], polarization: vertical, bits: 1${stairs}}
bs: {position: [6, -4, 1], antennas: [2, 1], polarization: 30 deg}
users:
  - {name: desk, position: [3, 2, 0]}
  - {name: door, position: [2, 1, 1], antennas: [2, 1], weight: 3}
power: {transmitSnr: 90 dB}
direct: {loss: 50 dB}
`;

// ‖(D + G·diag·H)·W‖² over the rows of the user that W serves, term by term.
function snrDbOf(arrays) {
  const [D, G, H, W, phases, amplitudes, receivers, streams, power] =
    "D G H W phases amplitudes receivers streams transmitSnr".split(" ").map((name) => arrays.get(name).read());
  const [M, N] = arrays.get("H").shape;
  const polar = ({ re, im }, k) => [Math.hypot(re[k], im[k]), Math.atan2(im[k], re[k])];
  let total = 0;
  receivers.re.forEach((user, r) => {
    const paths = [...W.re.keys()].flatMap((n) => [
      [polar(D, r * N + n), polar(W, n)],
      ...Array.from(phases.re, (phase, m) => [
        polar(G, r * M + m),
        [amplitudes.re[m], phase],
        polar(H, m * N + n),
        polar(W, n),
      ]),
    ]);
    const terms = paths.map((path) => path.reduce(([a, p], [b, q]) => [a * b, p + q]));
    const [re, im] = [Math.cos, Math.sin].map((wave) => terms.reduce((sum, [a, p]) => sum + a * wave(p), 0));
    if (user === streams.re[0]) total += re ** 2 + im ** 2;
  });
  return 10 * Math.log10(power.re[0] * total);
}

test("a scene's arrays hold every user, or the one that is named, and give the reported SNR", () => {
  const { json, read } = workspace({ "s.yaml": site() });
  const [first, door] = [json("export s.yaml --out all.npz"), json("export s.yaml --user door --out door.mat")];
  const [all, one] = [readArrays(read("all.npz")), readArrays(read("door.mat"))];
  const values = (name) => [...all.get(name).read().re];
  expect(["D", "G", "H", "W", "positions"].map((name) => all.get(name).shape)).toEqual([
    [3, 2],
    [3, 34],
    [34, 2],
    [2, 1],
    [22, 3],
  ]);
  expect([values("receivers"), values("weights"), values("elements")]).toEqual([
    [0, 1, 1],
    [1, 3],
    [4, 3, 2, 5],
  ]);
  expect(values("cells").slice(11, 13).concat(values("cells").slice(23, 25))).toEqual([11, 0, 11, 12]);
  expect([first.user, door.user, one.get("G").shape]).toEqual(["desk", "door", [2, 34]]);
  expect([snrDbOf(all), snrDbOf(one)]).toEqual([first, door].map(({ snrDb }) => expect.closeTo(snrDb, 4)));
});

test("each surface reads its own cells back, from the arrays and from its table", () => {
  const phases = (file, unit) => `, phases: {file: ${file}, unit: ${unit}}`;
  const { json } = workspace({
    "s.yaml": site(),
    "arrays.yaml": site(phases("s.mat", "complex"), phases("s.mat", "state")),
    "tables.yaml": site(phases("hall.csv", "complex"), phases("stairs.csv", "complex")),
  });
  const { snrDb } = json("export s.yaml --user desk --out s.mat --out hall.csv --out stairs.csv --unit complex");
  for (const file of ["arrays.yaml", "tables.yaml"]) {
    const { snrDb: again, warnings } = json(`snr ${file} --user desk`);
    expect(again.configured).toBeCloseTo(snrDb, 4);
    expect(warnings.map(({ code }) => code)).not.toContain("order-assumed");
  }
});

test.each([
  ["--out a.csv --surface hall", "choose one with --user"],
  ["--out a.csv --user desk", "choose it with --surface"],
  ["--out a.txt --user desk --surface hall --unit hex", "hall: --unit hex needs surface.bits"],
])("export %s is refused", (flags, message) => {
  expect(workspace({ "s.yaml": site() }).refusal(`export s.yaml ${flags}`)).toContain(message);
});
