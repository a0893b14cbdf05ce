import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { configure, createProbe, createTuner, uniformStates, wavelengthResponse, type Link } from "../src/index.js";
import { links, sampleLink, scattered, terminals, uniform } from "./samples.js";
import * as twin from "./twin.js";

const states = uniformStates(2).map(({ phase }, k) => ({ amplitude: 1 - k / 10, phase }));
const scenes = fc
  .tuple(links({ antennas: 2, gain: 30 }), fc.constantFrom(null, states), fc.constantFrom(null, { transmission: 1e-4 }))
  .map(([link, states, direct]) => ({ ...link, surface: { ...link.surface, states }, direct }));

describe.each([
  ["simd", 1e-5],
  ["float64", 1e-10],
] as const)("with the %s kernel", (kernel, bound) => {
  function expectSnr(actual: number, link: Link, setting: ReturnType<typeof configure>): void {
    const g = twin.channel(link, link.user);
    const paths = twin.columns(link).flatMap((h) => h.map((wave, m) => twin.product(wave, g[m])));
    const magnitudes = [...paths, ...twin.direct(link)].reduce((sum, wave) => sum + twin.size(wave), 0);
    const error = Math.abs(Math.sqrt(actual) - Math.sqrt(twin.snr(link, setting)));
    expect(error).toBeLessThanOrEqual(bound * Math.sqrt(1e9) * magnitudes);
  }

  test("a probe gives (45) for a user who has moved", () => {
    fc.assert(
      fc.property(scenes, terminals(0.3, 30), (link, { position }) => {
        const setting = configure(link);
        const probe = createProbe(link, setting, { kernel });
        expectSnr(probe(position), { ...link, user: { ...link.user, position } }, setting);
        expectSnr(probe(link.user.position), link, setting);
      }),
      { numRuns: 40 },
    );
  });

  test("a band response gives (45) at each wavelength", () => {
    fc.assert(
      fc.property(scenes, uniform(0.08, 0.2), (link, other) => {
        const setting = configure(link);
        const wavelengths = [other, link.wavelength];
        const tune = createTuner(link, setting, { kernel });
        tune([0.3]);
        const response = tune(wavelengths);
        expect(wavelengthResponse(link, setting, wavelengths, { kernel })).toEqual(response);
        wavelengths.forEach((wavelength, i) => expectSnr(response[i], { ...link, wavelength }, setting));
      }),
      { numRuns: 40 },
    );
  });
});

test("a probe's result does not depend on what it was asked before", () => {
  const [link, setting] = [sampleLink(), { phases: scattered(30) }];
  const used = createProbe(link, setting);
  used([0.01, 3, 1]);
  expect(used([2, 1, 0])).toBe(createProbe(link, setting)([2, 1, 0]));
});

test("bad arguments are named", () => {
  const [link, setting] = [sampleLink({ direct: {} }), { phases: scattered(30) }];
  expect(() => createProbe(link, setting)([NaN, 0, 0])).toThrow(/position/);
  expect(() => createProbe(link, setting)(link.bs.position)).toThrow(/must differ from every base-station antenna/);
  expect(() => wavelengthResponse(link, setting, [0.1, 0])).toThrow(/^wavelengths\[1\]/);
});
