import { expect, test } from "vitest";
import { zeros } from "../../src/math/complex.js";
import { setPhasor } from "../../src/math/phasor.js";

test("a phasor is the cosine and the sine to double precision, after any number of whole turns", () => {
  const out = zeros(1);
  let worst = 0;
  for (let k = -20_000; k <= 20_000; k++) {
    const cycles = Math.round(k * 26.2144) / 2 ** 20;
    setPhasor(out, 0, 2, cycles + 1e5 * (k % 7));
    worst = Math.max(
      worst,
      Math.hypot(out.re[0] / 2 - Math.cos(2 * Math.PI * cycles), out.im[0] / 2 - Math.sin(2 * Math.PI * cycles)),
    );
  }
  expect(worst).toBeLessThan(1e-15);
});
