import { zeros, type Complex, type ComplexVector } from "../../math/complex.js";
import { RUN, termsAt, type TermRun, type Terms } from "./terms.js";

function addRun(sums: { re: number; im: number }[], { length, groups }: TermRun, { re, im }: ComplexVector): void {
  for (let m = 0; m < length; m++) {
    const sum = (sums[groups[m]] ??= { re: 0, im: 0 });
    sum.re += re[m];
    sum.im += im[m];
  }
}

/** For each wavelength, the sum of each group, term by term in double precision. A group with no terms is a hole. */
export function directSums(terms: Terms, wavelengths: readonly number[]): Complex[][] {
  if (wavelengths.length === 0) return [];
  const [sums, values] = [wavelengths.map((): Complex[] => []), zeros(RUN)];
  terms.visit((run) => {
    wavelengths.forEach((wavelength, i) => {
      termsAt(run, wavelength, values);
      addRun(sums[i], run, values);
    });
    return true;
  });
  return sums;
}
