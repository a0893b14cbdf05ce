import { expect, test } from "vitest";
import { isotropicScattering } from "../../src/fading/isotropic/isotropic.js";
import { zeros } from "../../src/math/complex.js";
import { sincMatrix } from "./twin.js";

const ARRAYS = [
  { counts: [1, 1], spacing: [0.5, 0.5] },
  { counts: [9, 1], spacing: [0.5, 0.5] },
  { counts: [1, 40], spacing: [0.3, 0.3] },
  { counts: [5, 4], spacing: [0.5, 0.5] },
  { counts: [3, 8], spacing: [0.1, 0.17] },
  { counts: [2, 9], spacing: [1.3, 0.05] },
  { counts: [4, 3], spacing: [3.1, 7.7] },
  { counts: [12, 7], spacing: [1 / 3, 1 / 3] },
];

// A draw is linear in its Gaussians, so setting one of them at a time to 1 gives its covariance exactly.
test.each(ARRAYS)("draws for $counts cells at $spacing λ have the sinc correlation", (array) => {
  const [scattering, wanted] = [isotropicScattering(array, 1), sincMatrix(array, 1)];
  const count = wanted.length;
  const [{ re, im }, covariance, pseudo] = [zeros(count), zeros(count * count), zeros(count * count)];
  for (let chosen = 0, used = 1; chosen < used; chosen++) {
    used = 0;
    const gaussians = (out) => {
      out.fill(0)[chosen - used] = 1;
      used += out.length;
    };
    scattering.draw({ gaussians }, { re, im });
    for (let a = 0, at = 0; a < count; a++) {
      for (let b = 0; b < count; b++, at++) {
        covariance.re[at] += (re[a] * re[b] + im[a] * im[b]) / 2;
        covariance.im[at] += (im[a] * re[b] - re[a] * im[b]) / 2;
        pseudo.re[at] += (re[a] * re[b] - im[a] * im[b]) / 2;
      }
    }
  }
  const misses = wanted
    .flat()
    .map((value, at) => Math.hypot(covariance.re[at] - value, covariance.im[at], pseudo.re[at]));
  expect(Math.max(...misses)).toBeLessThan(1e-6);
});

test.each(ARRAYS)("the variance of a weighted sum over $counts cells is the double sum", (array) => {
  const matrix = sincMatrix(array, 1);
  const [re, im, sizes] = [1, 2, 3].map((k) => Float64Array.from(matrix, (_, m) => 0.3 + Math.sin(k * (m + 1) ** 2)));
  const terms = matrix.flatMap((row, a) =>
    row.map((r, b) => r * sizes[a] * sizes[b] * (re[a] * re[b] + im[a] * im[b])),
  );
  expect(isotropicScattering(array, 1).variance({ re, im }, sizes)).toBeCloseTo(
    terms.reduce((a, b) => a + b),
    10,
  );
});
