import fc from "fast-check";
import { expect, test } from "vitest";
import { parseQuantity, ScenarioError, type QuantityKind } from "../src/index.js";
import { refusal } from "./samples.js";

test.each<[QuantityKind, string, number]>([
  ["length", "240 cm", 2.4],
  ["length", "2,4", 2.4],
  ["length", "0,125 M", 0.125],
  ["length", "−1.5e3\u00a0mm", -1.5],
  ["length", "35 786 km", 35786000],
  ["length", "1,234.5", 1234.5],
  ["length", "1.234,5", 1234.5],
  ["length", "1.234", 1.234],
  ["length", "5 µm", 5e-6],
  ["length", "λ/2", 0.25],
  ["length", "3*Lambda / 4", 0.375],
  ["length", "1/2 λ", 0.25],
  ["frequency", "3,5 ghz", 3.5e9],
  ["frequency", "900mhz", 9e8],
  ["frequency", "28e9", 28e9],
  ["frequency", "2,400,000,000", 2.4e9],
  ["angle", "90°", Math.PI / 2],
  ["angle", "90º", Math.PI / 2],
  ["angle", "-pi/3", -Math.PI / 3],
  ["angle", "2π/3 rad", (2 * Math.PI) / 3],
  ["angle", "1 rad", 1],
  ["angle", "0", 0],
  ["decibels", "20dB", 20],
  ["number", "1/2", 0.5],
  ["number", "010", 10],
])("reads the %s %s", (kind, text, value) => expect(parseQuantity(kind, text, { wavelength: 0.5 })).toBe(value));

test.each<[QuantityKind, string, RegExp]>([
  ["frequency", "3,500 MHz", /write 3.5 or 3500/],
  ["frequency", "28", /needs a unit/],
  ["frequency", "900 mHz", /write MHz/],
  ["angle", "60", /needs a unit/],
  ["decibels", "20", /needs a unit/],
  ["decibels", "20 dBm", /in decibels/],
  ["length", "2 Mm", /ambiguous/],
  ["length", "λ/2", /metres/],
  ["length", "10³ m", /must be a length/],
  ["length", "1 2", /must be a length/],
  ["length", "m", /must be a length/],
  ["length", "", /empty/],
  ["number", "1e999", /too large/],
  ["number", "1/0", /too large/],
  ["number", "NaN", /must be a number/],
  ["number", "0x10", /must be a number/],
])("refuses the %s %s", (kind, text, message) => {
  const error = refusal(() => parseQuantity(kind, text, { name: "--x" }));
  expect(error.message).toMatch(message);
  expect(error.message).toMatch(/^--x /);
});

test("any printed number comes back exactly", () => {
  const spaces = fc.constantFrom("", " ", "\u00a0", "\u202f");
  fc.assert(
    fc.property(fc.double({ min: -1e30, max: 1e30, noNaN: true }), spaces, (value, space) => {
      expect(parseQuantity("length", `${value}${space}m`.replace(/^-/, "−"))).toBe(value + 0);
    }),
  );
});

test("a prefix only moves the decimal point", () => {
  fc.assert(
    fc.property(fc.nat(1e9), (count) => {
      expect(parseQuantity("length", `${count} mm`)).toBe(count / 1000);
      expect(parseQuantity("frequency", `${count} KHZ`)).toBe(count * 1000);
    }),
  );
});

test("any text gives a finite number or a ScenarioError", () => {
  const piece = fc.constantFrom(..."0 1 500 . , e - / * λ pi m GHz deg dB _".split(" "), " ");
  const texts = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: piece, maxLength: 6 }));
  const kinds = fc.constantFrom<QuantityKind>("length", "frequency", "angle", "decibels", "number");
  fc.assert(
    fc.property(kinds, texts, (kind, text) => {
      try {
        return Number.isFinite(parseQuantity(kind, text, { wavelength: 0.1 }));
      } catch (error) {
        return error instanceof ScenarioError;
      }
    }),
    { numRuns: 10_000 },
  );
});
