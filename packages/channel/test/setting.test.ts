import fc from "fast-check";
import { expect, test } from "vitest";
import { bestPhases, exactSnr, reflectionAmplitudes, settingSnr, uniformStates } from "../src/index.js";
import { expectRelative, links, sampleLink, scattered, scatteredBeam } from "./samples.js";
import * as twin from "./twin.js";

test("the SNR of any phases and beam is (15) and (45)", () => {
  fc.assert(
    fc.property(links({ antennas: 3 }), fc.constantFrom(null, { transmission: 1e-3 }), (bare, direct) => {
      const link = { ...bare, direct };
      const setting = {
        phases: scattered(twin.elements(link).length),
        beam: scatteredBeam(twin.antennas(link).length),
      };
      expectRelative(settingSnr(link, setting), twin.snr(link, setting), 1e-9);
    }),
  );
});

test("(15) with the phases of (16) is (17)", () => {
  fc.assert(
    fc.property(links({ side: 15 }), (link) => {
      const phases = bestPhases(link);
      expect(phases.every((phase) => phase >= 0 && phase < 2 * Math.PI)).toBe(true);
      expectRelative(settingSnr(link, { phases }), exactSnr(link), 1e-11);
      expectRelative(twin.snr(link, { phases }), twin.cophasedSnr(link), 1e-11);
    }),
  );
});

test("amplitudes carry the loss and each cell's state", () => {
  const states = [1, 0.5, 0.2].map((amplitude, k) => ({ amplitude, phase: Math.min(k, 1) }));
  const link = sampleLink({ surface: { elements: [3, 1], efficiency: 0.25, states } });
  const phases = Float64Array.of(0, 1, 1);
  expect([...reflectionAmplitudes(link, { phases })]).toEqual([0.5, 0.25, 0.25]);
  expect([...reflectionAmplitudes(link, { phases, stateNumbers: Uint8Array.of(0, 1, 2) })]).toEqual([0.5, 0.25, 0.1]);
});

test("bad settings are named", () => {
  const phases = new Float64Array(30);
  const [one, four] = [sampleLink(), sampleLink({ bs: { antennas: 2 } })];
  expect(() => settingSnr(one, { phases: phases.slice(1) })).toThrow(/setting.phases must hold 30 .* 29/);
  expect(() => settingSnr(one, { phases: phases.with(7, NaN) })).toThrow(/setting.phases\[7\]/);
  expect(() => settingSnr(four, { phases })).toThrow(/setting.beam is needed/);
  expect(() => settingSnr(four, { phases, beam: scatteredBeam(3) })).toThrow(/setting.beam.re must hold 4/);
  expect(() => settingSnr(one, { phases, beam: twin.vector([[2, 0]]) })).toThrow(/setting.beam must have length 1/);
  expect(() => bestPhases(four)).toThrow(/use optimizeBeam/);
  const bit = sampleLink({ surface: { states: uniformStates(1) } });
  expect(() => settingSnr(bit, { phases: phases.with(3, 1) })).toThrow(/element 3 the phase 57.3°/);
  const stateNumbers = new Uint8Array(30);
  expect(() => settingSnr(bit, { phases, stateNumbers: stateNumbers.with(4, 2) })).toThrow(/stateNumbers\[4\]/);
  expect(() => settingSnr(bit, { phases, stateNumbers: new Uint8Array(31) })).toThrow(/stateNumbers must hold 30/);
  expect(() => settingSnr(bit, { phases, stateNumbers: stateNumbers.with(4, 1) })).toThrow(/phases\[4\].*state 1/);
});
