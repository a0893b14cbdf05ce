import { elementCount } from "@xlirs/geometry";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sourceField } from "../../src/propagation/field.js";
import { sceneOfLink, type Link } from "../../src/index.js";
import { fieldSum } from "../../src/engines/kernel/field-sum.js";
import { usesSimd } from "../../src/engines/kernel/kernel.js";
import { holdColumns } from "../../src/engines/products/hold.js";
import { endSource } from "../../src/link/channels.js";
import { sourcesOf } from "../../src/propagation/source.js";
import { links, sampleLink, scattered, scatteredBeam } from "../samples.js";
import { gap, polar, product, size, total, vector, waves, type Wave } from "../twin.js";

const BOUND = 1e-5;

function expectSum({ re, im }: { re: number; im: number }, terms: Wave[], bound = BOUND): void {
  const magnitudes = terms.reduce((sum, term) => sum + size(term), 0);
  expect(gap([re, im], total(terms))).toBeLessThanOrEqual(bound * magnitudes + 1e-250);
}

function checkField(link: Link): void {
  const { array } = link.surface;
  const source = endSource(link, "bs");
  const field = waves(sourceField(source, array));
  const noise = scattered(field.length);
  // Focused weights add up any bias; a lone one leaves the errors nothing to average over.
  const focused = field.map(([re, im]) => polar(1, -Math.atan2(im, re)));
  const lone = field.map((_, m) => polar(m === field.length - 1 ? 1 : 0, 1));
  for (const weights of [focused, lone, field.map((_, m) => polar(1 + (m % 5), noise[m]))]) {
    const terms = field.map((wave, m) => product(wave, weights[m]));
    expectSum(fieldSum(array, vector(weights), {})(source), terms);
    expectSum(fieldSum(array, vector(weights), { kernel: "float64" })(source), terms, 1e-12);
  }
}

function checkProducts(link: Link): void {
  const { array } = link.surface;
  const scene = sceneOfLink(link);
  const sources = sourcesOf(scene, scene.surfaces[0], scene.bs);
  const H = sources.map((source) => waves(sourceField(source, array)));
  const [v, u] = [scatteredBeam(sources.length), scatteredBeam(elementCount(array))];
  const [beam, weights] = [waves(v), waves(u)];
  const sum = (values: number[]) => values.reduce((a, b) => a + b);
  const magnitudes = sum(H.flatMap((h, n) => h.map((wave) => size(wave) * size(beam[n]))));
  const squares = sum(H.flatMap((h) => h.map((wave, m) => size(wave) ** 2 * size(weights[m]))));
  for (const kernel of ["simd", "float64"] as const) {
    const column = (n: number) => sourceField(sources[n], array);
    const operator = holdColumns({ rows: elementCount(array), columns: sources.length, column }, { kernel });
    const errors = waves(operator.multiply(v)).map((wave, m) =>
      gap(wave, total(H.map((h, n) => product(h[m], beam[n])))),
    );
    expect(sum(errors)).toBeLessThanOrEqual(operator.error * magnitudes + 1e-250);
    const rows = H.map((h) => h.map((wave, m) => product(wave, weights[m])));
    const rowErrors = waves(operator.combine(u)).map((wave, n) => gap(wave, total(rows[n])));
    expect(sum(rowErrors)).toBeLessThanOrEqual(operator.error * sum(rows.flat().map(size)) + 1e-250);
    const gram = operator.gram(Float64Array.from(weights, size));
    const last = H.length - 1;
    const corner = total(H[0].map(([re, im], m) => product(product([re, -im], H[last][m]), [size(weights[m]), 0])));
    const found: Wave = [gram.re.get(0, last), gram.im.get(0, last)];
    expect(gap(found, corner)).toBeLessThanOrEqual(operator.error * squares + 1e-250);
  }
}

const surface = { elements: [37, 29] } as const;
const satellite = { position: [30e6, 17e6, -10e6] } as const;
const shapes = [
  [1, 1],
  [1, 3],
  [1, 1031],
  [1031, 1],
  [2, 257],
  [259, 3],
  [4, 256],
] as const;
const cases = [
  ...[0, 0.5, 1, 0.285, 3, 20, 100].map((q) => [`q = ${q}`, { surface: { ...surface, q } }]),
  ...[2, 3, 100, 1e4, 1e8].map((gain) => [`a horn of gain ${gain}`, { surface, bs: { pattern: "horn", gain } }]),
  ...shapes.map((elements) => [`${elements.join(" × ")} elements`, { surface: { elements } }]),
  ["a horn whose edge crosses the surface", { surface, bs: { pattern: "horn", gain: 2.5, position: [0.1, 0.3, 0] } }],
  ["a terminal within a pitch", { surface, bs: { position: [1e-3, 0.11, 0.2] } }],
  ...[65_530, 2 ** 21 - 5, 2 ** 21 - 1.3].map((r) => [
    `a terminal ${r} wavelengths away, where whole numbers overflow or the method changes`,
    { surface, bs: { position: [0.075 * r, 0.1 * r, 0] } },
  ]),
  [
    "a horn that misses what the pattern lets through",
    { surface: { ...surface, q: 100 }, bs: { pattern: "horn", gain: 1e4, position: [0.2, 0.5, 0] } },
  ],
  ["36,000 km", { surface, bs: satellite }],
  ["300 GHz", { wavelength: 1e-3, surface }],
  ["36,000 km at 300 GHz", { wavelength: 1e-3, surface: { ...surface, spacing: 0.3 }, bs: satellite }],
  ["paths that spread over 7e5 wavelengths", { wavelength: 1e-3, surface: { ...surface, spacing: 30 } }],
  ["paths that spread over 2e8 wavelengths", { wavelength: 1e-3, surface: { ...surface, spacing: 1e4 } }],
] as [string, Parameters<typeof sampleLink>[0]][];

describe.each([
  ["field", checkField],
  ["matrix", checkProducts],
])("the %s kernel is within 1e-5 of the sum of its terms' magnitudes", (_, check) => {
  test.each(cases)("for %s", (_, changes) =>
    check(sampleLink({ ...changes, bs: { antennas: [3, 1], ...changes?.bs } })),
  );

  test("for random links", () => {
    fc.assert(fc.property(links({ side: 24, antennas: 2, near: 0.003, far: 1e3, q: 100, gain: 1e4 }), check));
  });
});

test("the SIMD kernel loads, so that the tests above do not hold float64 to itself", () => {
  expect(usesSimd({})).toBe(true);
});
