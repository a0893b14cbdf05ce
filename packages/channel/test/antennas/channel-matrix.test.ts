import { planarArray } from "@xlirs/geometry";
import fc from "fast-check";
import { Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import {
  arrayResponse,
  channelColumn,
  channelMatrix,
  ComplexMatrix,
  rankOneChannelMatrix,
  steeringBeam,
} from "../../src/index.js";
import { links, sampleLink } from "../samples.js";
import * as twin from "../twin.js";

const norm = ({ re, im }: ComplexMatrix) => Math.hypot(re.norm("frobenius"), im.norm("frobenius"));

test("H is (43) and (44), whole or by column", () => {
  fc.assert(
    fc.property(links({ antennas: 3 }), (link) => {
      const H = channelMatrix(link);
      twin.columns(link).forEach((expected, n) => {
        const column = twin.waves(channelColumn(link, n));
        const excess = expected.map(
          (wave, m) =>
            twin.gap(wave, [H.re.get(m, n), H.im.get(m, n)]) + twin.gap(wave, column[m]) - 1e-11 * twin.size(wave),
        );
        expect(Math.max(...excess)).toBeLessThanOrEqual(1e-150);
      });
    }),
  );
});

test("a block of rows is part of the whole, and needs no memory for the rest", () => {
  const link = sampleLink({ bs: { antennas: [3, 2] } });
  expect(channelMatrix(link, { start: 7, end: 11 }).im.to2DArray()).toEqual(
    channelMatrix(link).im.to2DArray().slice(7, 11),
  );
  const huge = sampleLink({ surface: { elements: 1e6 }, bs: { antennas: 8 } });
  expect(channelMatrix(huge, { start: 5e11, end: 5e11 + 2 })).toMatchObject({ rows: 2, columns: 64 });
});

test("the exact H tends to the rank-one H as 1/r, phases included", () => {
  const errors = [1e2, 1e3, 1e4, 1e5].map((r) => {
    const link = sampleLink({ bs: { position: [0.6 * r, -0.64 * r, 0.48 * r], antennas: [3, 2] } });
    const [exact, model] = [channelMatrix(link), rankOneChannelMatrix(link)];
    return norm(new ComplexMatrix(Matrix.sub(exact.re, model.re), Matrix.sub(exact.im, model.im))) / norm(exact);
  });
  expect(errors[0]).toBeLessThan(0.01);
  errors.slice(1).forEach((error, i) => expect(errors[i] / error).toBeCloseTo(10, 1));
});

test("array responses are (47), and the beam is (49)", () => {
  const response = twin.waves(arrayResponse(planarArray([2, 1], 0.5), 1, [Math.sqrt(3), 1, 0]));
  expect(twin.gap(response[0], twin.polar(1, -Math.PI / 4))).toBeLessThan(1e-15);
  expect(twin.gap(response[1], twin.polar(1, Math.PI / 4))).toBeLessThan(1e-15);
  // Every antenna's wave reaches the centre in phase.
  const link = sampleLink({ surface: { elements: 1 }, bs: { position: [6e4, -7e4, 3e4], antennas: [4, 3] } });
  const gain = twin.size(twin.terms(link, twin.waves(steeringBeam(link)))[0]) ** 2;
  const one = twin.size(twin.terms(link)[0]) ** 2;
  expect(gain / one).toBeCloseTo(12, 3);
});

test("complex products and the adjoint", () => {
  const a = new ComplexMatrix(new Matrix([[1, 0]]), new Matrix([[2, -1]]));
  const outer = a.adjoint().multiply(a);
  expect(outer.re.to1DArray()).toEqual([5, -2, -2, 1]);
  expect(outer.im.to1DArray()).toEqual([0, -1, 1, 0]);
  expect(
    twin.waves(
      a.apply(
        twin.vector([
          [0, 1],
          [3, 0],
        ]),
      ),
    ),
  ).toEqual([[-2, -2]]);
  expect(() => a.multiply(a)).toThrow(/other must have 2 rows/);
  expect(() => a.apply(twin.vector([[0, 1]]))).toThrow(/vector.re must hold 2/);
  expect(() => new ComplexMatrix(a.re, outer.im)).toThrow(/1 × 2.*2 × 2/);
});

test("a matrix that cannot fit is refused with its memory, before any is taken", () => {
  const link = sampleLink({ surface: { elements: 1e4 }, bs: { antennas: 8 } });
  const tall = ComplexMatrix.zeros(11_000, 1);
  const wide = tall.adjoint();
  const before = process.memoryUsage().arrayBuffers;
  expect(() => channelMatrix(link)).toThrow(/100000000 × 64 .* 142 GB.* 1.6 GB/);
  expect(() => rankOneChannelMatrix(link)).toThrow(/142 GB/);
  expect(() => tall.multiply(wide)).toThrow(/11000 × 11000 .* 1.94 GB/);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1e6);
});

test("bad arguments are named", () => {
  expect(() => channelMatrix(sampleLink(), { start: -1, end: 2 })).toThrow(/^block.start/);
  expect(() => channelMatrix(sampleLink(), { start: 2, end: 31 })).toThrow(/^block.end/);
  expect(() => channelColumn(sampleLink(), 1)).toThrow(/^antenna/);
  expect(() => arrayResponse(planarArray(2, 1), 1, [NaN, 0, 0])).toThrow(/^direction/);
  expect(() => arrayResponse(planarArray(2, 1), 1, [0, 0, 0])).toThrow(/^direction/);
});
