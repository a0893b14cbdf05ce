import { createPose, toWorld, type Vec3 } from "@xlirs/geometry";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bsChannel,
  configure,
  createProbe,
  directChannel,
  directSnr,
  directSumSnr,
  elementPowerGain,
  endsBehind,
  estimateSnr,
  exactSnr,
  optimizeBeam,
  rankOneSnr,
  settingSnr,
  uniformStates,
  userChannel,
  wavelengthResponse,
  withOneAntenna,
  type ComplexVector,
} from "../src/index.js";
import { expectRelative, links, sampleLink, scattered, scatteredBeam, uniform } from "./samples.js";
import * as twin from "./twin.js";

function expectWaves(actual: ComplexVector, expected: twin.Wave[]): void {
  expect(actual.re).toHaveLength(expected.length);
  const excess = twin.waves(actual).map((wave, m) => twin.gap(wave, expected[m]) - 1e-11 * twin.size(expected[m]));
  expect(Math.max(...excess)).toBeLessThanOrEqual(1e-150);
}

test("h, g and the power gains follow (8) to (13)", () => {
  fc.assert(
    fc.property(links(), (link) => {
      expectWaves(bsChannel(link), twin.channel(link, link.bs));
      expectWaves(userChannel(link), twin.channel(link, link.user));
      const points = twin.elements(link);
      const m = points.length >> 1;
      for (const end of ["bs", "user"] as const) {
        const expected = twin.powerGain(link, link[end], link[end].position, points[m]);
        expectRelative(elementPowerGain(link, end, m), expected, 1e-11);
      }
    }),
  );
});

test("phases keep their digits at 36,000 km and 300 GHz", () => {
  // Whole metres, so that the distances can be had exactly from integers.
  const link = sampleLink({
    wavelength: 2 ** -10,
    surface: { elements: [5, 1], spacing: 3 },
    bs: { position: [30e6, 20e6, 0] },
  });
  const h = twin.waves(bsChannel(link));
  const cycles = [-6n, -3n, 0n, 3n, 6n].map((y) => {
    const square = (30_000_000n ** 2n + (20_000_000n - y) ** 2n) << 100n;
    let root = 36_000_000n << 50n;
    for (let step = 0; step < 8; step++) root = (root + square / root) / 2n;
    return Number(root % 2n ** 40n) / 2 ** 40;
  });
  h.forEach((wave, m) => {
    const expected = twin.product(
      h[2],
      twin.polar(twin.size(wave) / twin.size(h[2]), 2 * Math.PI * (cycles[2] - cycles[m])),
    );
    expect(twin.gap(wave, expected) / twin.size(wave)).toBeLessThan(1e-10);
  });
});

test("the direct path follows Friis's equation, with horns aimed at the surface", () => {
  fc.assert(
    fc.property(links({ antennas: 3 }), uniform(0.001, 1), (bare, transmission) => {
      const link = { ...bare, direct: { transmission } };
      const expected = twin.direct(link);
      expectWaves(directChannel(link), expected);
      expectRelative(directSnr(link), 1e9 * expected.reduce((sum, wave) => sum + twin.size(wave) ** 2, 0), 1e-10);
      expect(directSnr(bare)).toBe(0);
    }),
  );
});

test("moving and turning a whole scene changes nothing", () => {
  const point = fc.tuple(uniform(-50, 50), uniform(-50, 50), uniform(-50, 50));
  fc.assert(
    fc.property(links({ antennas: 2, gain: 20 }), point, point, point, (bare, position, normal, up) => {
      const link = { ...bare, surface: { ...bare.surface, states: uniformStates(1) }, direct: { transmission: 0.01 } };
      const pose = createPose({ position, normal, up });
      const moved = {
        ...link,
        surface: { ...link.surface, pose },
        bs: { ...link.bs, position: toWorld(pose, link.bs.position) },
        user: { ...link.user, position: toWorld(pose, link.user.position) },
      };
      const [one, movedOne] = [withOneAntenna(link), withOneAntenna(moved)];
      expectRelative(exactSnr(movedOne), exactSnr(one), 1e-9);
      expectRelative(configure(movedOne).snr, configure(one).snr, 1e-9);
      const setting = { phases: configure(one).phases, beam: scatteredBeam(twin.antennas(link).length) };
      expectRelative(settingSnr(moved, setting), settingSnr(link, setting), 1e-8);
    }),
    { numRuns: 50 },
  );
});

const hidden: Vec3[] = [
  [-2, 1, 0],
  [0, 1, 1],
  [0, 0, 0],
];

test.each(hidden.flatMap((position) => ["bs", "user"].map((end) => ({ end, position }))))(
  "the reflected path is exactly zero with the $end at $position",
  ({ end, position }) => {
    const link = sampleLink({ surface: { elements: 5, q: 0 }, [end]: { position } });
    const setting = { phases: scattered(25) };
    expect(endsBehind(link)).toEqual([end]);
    const results = [exactSnr(link), directSumSnr(link), rankOneSnr(link), estimateSnr(link).snr, configure(link).snr];
    results.push(settingSnr(link, setting), createProbe(link, setting)(link.user.position));
    results.push(...wavelengthResponse(link, setting, [0.1]));
    const several = { ...link, bs: { ...link.bs, array: { ...link.bs.array, counts: [2, 2] as const } } };
    const optimum = optimizeBeam(several);
    results.push(optimum.steered().snr, optimum.exact().snr, optimum.ceiling(), optimum.configured().snr);
    expect(results).toEqual(results.map(() => 0));
    expect(Math.hypot(...optimum.exact().beam.re, ...optimum.exact().beam.im)).toBeCloseTo(1, 12);
    for (const open of [link, several].map((one) => ({ ...one, direct: { transmission: 0.1 } }))) {
      expectRelative(configure(open).snr, directSnr(open), 1e-12);
    }
  },
);

test("bad arguments are named", () => {
  expect(() => bsChannel(sampleLink({ bs: { antennas: 2 } }))).toThrow(/one antenna.*makes 4; use channelMatrix/);
  expect(() => userChannel(sampleLink({ surface: { elements: 5001 } }))).toThrow(/25,010,001 .* 25,000,000/);
  expect(() => elementPowerGain(sampleLink(), "bs", 30)).toThrow(/^index/);
  expect(() => elementPowerGain(sampleLink(), "relay" as never, 0)).toThrow(/^end/);
});
