import { readArrays } from "@xlirs/formats";
import { expect, test } from "vitest";
import { SCENARIO, workspace } from "./cli.js";

const SCENE = `
frequency: 3 GHz
surface: {elements: 5, aperture: cell, bits: 2, loss: 1 dB}
bs: {position: [1, -1, 0.5], antennas: [2, 1], polarization: vertical}
users: [{name: desk, position: [3, 2, 0]}, {name: sofa, position: [2, -1, 0]}]
power: {transmitSnr: 70 dB}
`;

// The power of each stream at one user, from the arrays that optimize saved.
function streamPowers(bytes, user) {
  const arrays = readArrays(bytes);
  const [G, H, W, phases, amplitudes] = ["G", "H", "W", "phases", "amplitudes"].map((name) => arrays.get(name)!.read());
  const polar = ({ re, im }, k) => [Math.hypot(re[k], im[k]), Math.atan2(im[k], re[k])];
  const rows = phases.re.length;
  return [0, 1].map((stream) => {
    let [re, im] = [0, 0];
    for (let m = 0; m < rows; m++) {
      for (const n of [0, 1]) {
        const [size, angle] = [polar(G, user * rows + m), polar(H, 2 * m + n), polar(W, 2 * n + stream)].reduce(
          ([a, b], [c, d]) => [a * c, b + d],
          [amplitudes.re[m], phases.re[m]],
        );
        [re, im] = [re + size * Math.cos(angle), im + size * Math.sin(angle)];
      }
    }
    return 1e7 * (re * re + im * im);
  });
}

test("maps, bands and sweeps hold what optimize found", () => {
  const { json, read, refusal } = workspace({ "u.yaml": SCENE });
  const { value } = json("optimize u.yaml --objective max-min --out best.mat");
  const [other, own] = streamPowers(read("best.mat"), 1);
  const near = (power) => [expect.closeTo(10 * Math.log10(power), 3)];
  const map = "map u.yaml --kind beam --x 2 --y -1";
  expect(json(`${map} --setting best.mat --user sofa`).snrDb).toEqual(near(own));
  expect(json(`${map} --objective max-min`)).toMatchObject({ snrDb: near(own + other), beams: 2 });
  expect(json("band u.yaml --setting best.mat --user 1 --frequencies 3GHz").snrDb).toEqual(near(own));
  expect(json("sweep u.yaml --objective max-min --vary surface.loss=1dB").rows[0].value).toBe(value);
  expect(refusal(map)).toMatch(/--user.*desk, sofa/);
  expect(refusal(`${map} --setting best.mat --set surface.elements=6`)).toMatch(
    /sets 25 cells, but the scenario has 36/,
  );
  expect(refusal(`${map} --setting best.mat --set surface.bits=1`)).toMatch(/none of the states/);
});

const PANEL = `
frequency: 28 GHz
surface: {size: [0.1 m, 0.08 m], aperture: cell, states: {file: cell.csv}}
bs: {position: [0.6, -0.4, 0.1], antennas: [8, 1]}
users: {x: 0.5, y: 0.5, z: 0, antennas: [4, 1]}
power: {transmitSnr: 70 dB}
`;
const CELL = "frequency (GHz),state,magnitude (dB),phase (deg)\n27,0,0,0\n30,0,-1,-60\n27,1,-1,180\n30,1,0,100\n";
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test("at another frequency, a saved setting keeps its panel, its arrays and its states", () => {
  const { json, ok } = workspace({ "p.yaml": PANEL, "cell.csv": CELL });
  ok("export p.yaml --out p.npz");
  const [expected] = json("band p.yaml --frequencies 29GHz").snrDb;
  const held = "p.yaml --setting p.npz --set frequency=29GHz";
  const answers = [
    json(`map ${held} --kind beam --x 0.5`),
    json(`band ${held} --frequencies 29GHz`),
    json(`sweep ${held} --vary surface.loss=0dB --only configured`),
  ];
  for (const answer of answers) {
    expect(answer.snrDb?.[0] ?? answer.rows[0].snrDb.configured).toBeCloseTo(expected, 3);
    expect(codes(answer)).toContain("panel-rescaled");
  }
});

test("a saved setting on another panel is warned of or refused, and on its own panel neither", () => {
  const { json, ok, refusal } = workspace();
  ok("export s.yaml --set surface.spacing=4cm --out p.mat");
  const map = "map s.yaml --kind beam --x 3 --setting p.mat";
  expect(json(map).warnings).toEqual([
    { code: "panel-rescaled", message: expect.stringMatching(/cells 0.04 m apart, .* 0.0499654 m/) },
  ]);
  expect(codes(json(`${map} --set surface.spacing=4cm --set frequency=3.1GHz`))).toEqual(["cells-fixed"]);
  expect(refusal(`${map} --set surface.elements=[4,6]`)).toMatch(
    /saved for 6 × 4 elements, but the scenario has 4 × 6/,
  );
});

test("saved phases that a scenario gives are warned of on another pitch", () => {
  const { json, ok, write } = workspace();
  ok("export s.yaml --out p.npz");
  write("g.yaml", SCENARIO.replace("aperture: cell", "aperture: cell, phases: {file: p.npz, unit: rad}"));
  expect(codes(json("snr g.yaml"))).toEqual([]);
  expect(codes(json("snr g.yaml --set frequency=3.1GHz"))).toEqual(["panel-rescaled"]);
  expect(codes(json("sweep g.yaml --vary surface.spacing=4cm --only configured"))).toEqual(["panel-rescaled"]);
});
