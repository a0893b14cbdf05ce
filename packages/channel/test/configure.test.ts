import fc from "fast-check";
import { expect, test } from "vitest";
import { configure, directSnr, exactSnr, idealized, toDb, uniformStates, type Link } from "../src/index.js";
import { expectRelative, links, logUniform, sampleLink, scattered, uniform } from "./samples.js";
import * as twin from "./twin.js";

const states = fc.oneof(
  fc.constantFrom(uniformStates(1), uniformStates(2)),
  fc.array(fc.record({ amplitude: uniform(0, 1), phase: uniform(-7, 7) }), { minLength: 1, maxLength: 4 }),
);
const directs = fc.option(fc.record({ transmission: logUniform(1e-7, 1) }), { freq: 3 });

function withHardware(base: fc.Arbitrary<Link>): fc.Arbitrary<Link> {
  return fc
    .tuple(base, states, directs)
    .map(([link, states, direct]) => ({ ...link, surface: { ...link.surface, states }, direct }));
}

test("the best states are those of an exhaustive search", () => {
  const small = withHardware(links({ side: 4 }).filter((link) => twin.elements(link).length <= 6));
  fc.assert(
    fc.property(small, (link) => {
      const found = configure(link);
      const best = twin.exhaustive(twin.terms(link), link.surface.states!, twin.direct(link)[0]);
      expectRelative(found.snr, 1e9 * best ** 2, 1e-10);
      expectRelative(twin.snr(link, found), found.snr, 1e-10);
    }),
    { numRuns: 200 },
  );
});

test.each([
  [1, 3.92],
  [2, 0.91],
  [3, 0.22],
])("%d bits lose %d dB on a large surface", (bits, lossDb) => {
  // The law needs evenly spread phases, so the mirror point, about which they stand still, is off the surface.
  const surface = { elements: 400, states: uniformStates(bits) };
  const link = sampleLink({ surface, bs: { position: [20, 30, 4] }, user: { position: [9, 25, -12] } });
  expect(Math.abs(toDb(exactSnr(link) / configure(link).snr) - lossDb)).toBeLessThan(0.01);
});

test("ideal cells add to the direct path in amplitude", () => {
  fc.assert(
    fc.property(links(), directs, (bare, direct) => {
      const link = { ...bare, direct };
      const found = configure(link);
      expectRelative(found.snr, (Math.sqrt(exactSnr(link)) + Math.sqrt(directSnr(link))) ** 2, 1e-11);
      expectRelative(twin.snr(link, found), found.snr, 1e-10);
    }),
  );
});

test("with several antennas, the setting gives its SNR, and read back it gives no less", () => {
  fc.assert(
    fc.property(withHardware(links({ antennas: 3, gain: 30 })), (link) => {
      const found = configure(link);
      expectRelative(twin.snr(link, found), found.snr, 1e-9);
      const given = { ...link.surface, phases: found.phases, stateNumbers: found.stateNumbers! };
      expectRelative(configure({ ...link, surface: given }).snr, found.snr, 1e-9);
    }),
  );
});

test("with several antennas, the search comes close to an exhaustive one", () => {
  const small = withHardware(links({ side: 3, antennas: 3, far: 3, gain: 10 })).filter(
    (link) => link.surface.states!.length ** twin.elements(link).length <= 512,
  );
  fc.assert(
    fc.property(small, (link) => {
      const [count, choices] = [twin.elements(link).length, link.surface.states!];
      const g = twin.channel(link, link.user);
      const [H, direct] = [twin.columns(link), twin.direct(link)];
      let best = 0;
      for (let code = 0; code < choices.length ** count; code++) {
        const cells = g.map((wave, m) => {
          const { amplitude, phase } = choices[Math.floor(code / choices.length ** m) % choices.length];
          return twin.product(wave, twin.polar(amplitude * Math.sqrt(link.surface.efficiency), phase));
        });
        const row = H.map((h, n) => twin.total([direct[n], ...cells.map((cell, m) => twin.product(cell, h[m]))]));
        best = Math.max(best, 1e9 * Math.hypot(...row.flat()) ** 2);
      }
      const { snr } = configure(link);
      expect(snr).toBeLessThanOrEqual(best * (1 + 1e-9));
      expect(snr).toBeGreaterThanOrEqual(best * 0.99);
    }),
  );
});

test("given phases are kept, and get the matched beam", () => {
  const phases = scattered(30);
  const link = sampleLink({ surface: { phases }, bs: { antennas: [2, 1] }, direct: { transmission: 1e-4 } });
  const found = configure(link);
  expect(found.phases).toEqual(phases);
  const alone = (n: number) =>
    twin.snr(link, {
      phases,
      beam: twin.vector([
        [1 - n, 0],
        [n, 0],
      ]),
    });
  expectRelative(found.snr, alone(0) + alone(1), 1e-11);
  expectRelative(twin.snr(link, found), found.snr, 1e-11);
});

test("given state numbers switch off cells that share a phase with the rest", () => {
  const onOff = [1, 0].map((amplitude) => ({ amplitude, phase: 0 }));
  const link = sampleLink({ surface: { elements: [2, 1], states: onOff, stateNumbers: [1, 0] } });
  expectRelative(configure(link).snr, 1e9 * twin.size(twin.terms(link)[1]) ** 2, 1e-12);
  expectRelative(configure(idealized(link)).snr, twin.cophasedSnr(link), 1e-12);
});
