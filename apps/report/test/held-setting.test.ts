import { readArrays } from "@xlirs/formats";
import { expect, test } from "vitest";
import { workspace } from "./cli.js";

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
