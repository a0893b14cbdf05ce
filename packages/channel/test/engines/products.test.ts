import { expect, test } from "vitest";
import { interpolatedProducts } from "../../src/engines/products/interpolated.js";
import { stationProducts } from "../../src/engines/products/station.js";
import { smoothTiles } from "../../src/engines/products/tiles.js";
import { lightingOf } from "../../src/engines/sum/arrays.js";
import { dot, largest, magnitudes } from "../../src/math/complex.js";
import { centreSource } from "../../src/propagation/source.js";
import { scatteredBeam } from "../samples.js";
import { sampleScene } from "../scene-samples.js";

test.each([
  ["a flat array", {}, []],
  ["a far one", { position: [3e6, 1e6, 0] }, []],
  ["one that is close and wide", { position: [2, 0.3, 0], spacing: 0.3 }, []],
  ["horns whose edge crosses the surface", { pattern: "horn", gain: 3, normal: [-0.1, 1, 0] }, []],
  ["polarised dipoles that point at it", { pattern: "dipole", up: [1, 0.2, 0], polarization: "rhcp" }, []],
  ["a sector antenna turned away", { pattern: "tr38901", normal: [0.2, 1, 0] }, []],
  ["a shadow", {}, [{ from: [3, -9], to: [4, 0.3], top: 1, transmission: 0.1 }]],
])("interpolated products are within 1e-9 of the direct ones for %s", (_, bs, walls) => {
  const scene = sampleScene({
    surfaces: [{ elements: [190, 75] }],
    bs: { position: [12, -1, 0.5], antennas: [3, 2], ...bs },
    walls,
  } as never);
  const [panel] = scene.surfaces;
  const lighting = lightingOf(scene, panel, scene.bs);
  const tiles = smoothTiles(panel.array, lighting, Infinity)!;
  expect(tiles.some((tile) => tile.some(({ count }) => count > 16))).toBe(true);
  const fast = interpolatedProducts(panel.array, lighting.sources, centreSource(scene, panel, scene.bs), tiles);
  const slow = stationProducts(scene, panel, scene.bs, { kernel: "float64" });
  const [found, expected] = [fast, slow].map((products) => products.multiply(scatteredBeam(6)));
  const errors = found.re.map((re, m) => Math.hypot(re - expected.re[m], found.im[m] - expected.im[m]));
  expect(largest(errors)).toBeLessThan(1e-9 * largest(magnitudes(expected)));
  // Weights that undo the field add up any bias.
  const focused = { re: expected.re, im: expected.im.map((im) => -im) };
  const [row, expectedRow] = [fast, slow].map((products) => products.combine(focused));
  const rowErrors = row.re.map((re, n) => Math.hypot(re - expectedRow.re[n], row.im[n] - expectedRow.im[n]));
  expect(largest(rowErrors)).toBeLessThan(1e-9 * dot(focused, expected).re);
});
