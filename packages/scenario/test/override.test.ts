import type { Link } from "@xlirs/channel";
import { expect, test } from "vitest";
import { applyOverrides, parseOverride, parseScenario } from "../src/index.js";
import { fixture, near, refusal, SAMPLE } from "./samples.js";

const sample = structuredClone(parseScenario(SAMPLE));
const set = (...texts: string[]): Link => applyOverrides(sample, texts.map(parseOverride)).link;

test("sets values and components", () => {
  expect(set("USER.Position.X = 50 cm").user.position).toEqual([0.5, 4, 0]);
  expect(set("user.position.2=1").user.position).toEqual([3, 4, 1]);
  expect(set("user.position=1,2,3").user.position).toEqual([1, 2, 3]);
  expect(set("surface.size=[1, 2]", "surface.size.y=0.5").surface.array.counts).toEqual([10, 40]);
  expect(set("bs.antennas.z=4").bs.array.counts).toEqual([1, 4]);
  expect(set("surface.pattern=cosine", "surface.pattern.q=2").surface.q).toBe(2);
  expect(set("surface.pattern={q: 0,285}").surface.q).toBe(0.285);
  expect(set("direct.loss=10 dB").direct).toEqual({ transmission: 0.1 });
  expect(set("direct.loss=10 dB", "direct.loss=null").direct).toBeNull();
  expect(sample.link).toEqual(set());
});

test("a number is in the display unit", () => {
  const { link } = applyOverrides(sample, [
    { key: "bs.position.azimuth", value: 90 },
    { key: "power.transmit", value: 0 },
  ]);
  expect([...link.bs.position, link.power.transmitSnr / 1e9]).toEqual(near(0, 12.5, 0, 1));
});

test("converts between coordinates and angles", () => {
  expect(set("user.position.distance=10").user.position).toEqual(near(6, 8, 0));
  expect(set("bs.position.z=2").bs.position).toEqual([12.5, 0, 2]);
  expect(set("surface.position.x=3", "user.position.distance=1").user.position).toEqual(near(3, 1, 0));
});

test("an alternative replaces the others", () => {
  expect(set("frequency=299792458").surface.array.spacing).toEqual([0.5, 0.5]);
  expect(set("surface.elements=7").surface.array.counts).toEqual([7, 7]);
  expect(set("surface.elements.width=7").surface.array.counts).toEqual([7, 24]);
  expect(set("surface.elements=7", "surface.size.height=1").surface.array.counts).toEqual([7, 20]);
  expect(set("surface.normal=[0, 1, 0]", "surface.facing=[-2, 0, 0]").surface.pose.normal).toEqual([-1, 0, 0]);
  expect(set("surface.states=[{amplitude: 1, phase: 0}]", "surface.bits=2").surface.states).toHaveLength(4);
  expect(set("power.transmitSnr=10 dB").power).toEqual({ transmitSnr: 10, noise: null, bandwidth: null });
  expect(set("power.noiseFigure=0 dB", "power.bandwidth=1 Hz").power.noise! / 4.0038821e-21).toBeCloseTo(1, 12);
});

test.each([
  ["surface.spaceing=1", /^override surface.spaceing=1: .*did you mean spacing/],
  ["bits=1", /did you mean surface.bits/],
  ["__proto__.x=1", /not a known key/],
  ["user.position.3=1", /not a known key/],
  ["surface.size=[1, -2]", /^override .*surface.size.height must be/],
  ["surface.elements=16,16", /a list \[width, height\]/],
  ["surface.size=1e9", /^override .*surface.size is too large/],
  ["surface.size=[1", /^override .*not valid YAML/],
  ["surface.normal=[0, 0, 0]", /^override .*surface.normal must not/],
  ["surface.states.0.phase=0", /does not exist/],
  ["user.position.x=null", /cannot be removed alone/],
  ["user.position=null", /user is missing/],
  ["frequency", /KEY=VALUE/],
])("refuses %s", (text, message) => {
  expect(refusal(() => set(text))).toMatchObject({ message: expect.stringMatching(message), line: undefined });
});

test("refuses a number that is not finite", () => {
  for (const value of [NaN, Infinity]) refusal(() => applyOverrides(sample, [{ key: "bs.position.zenith", value }]));
});

test("shares a phase table until it no longer fits", () => {
  const panel = structuredClone(parseScenario(fixture("panel.json"), { readFile: fixture }));
  const change = (text: string): Link => applyOverrides(panel, [parseOverride(text)]).link;
  expect(change("user.position.x=1").surface.phases).toBe(panel.link.surface.phases);
  expect(change("surface.phases=null").surface.phases).toBeNull();
  expect(refusal(() => change("surface.elements=5")).message).toMatch(/4 × 3 elements, but .* 5 × 5/);
  expect(refusal(() => change("surface.bits=1")).message).toMatch(/^phases.csv:3: cell 1 .*no state/);
  const readFile = (): string => "22.5,22.5,22.5,22.5\n".repeat(3);
  const other = applyOverrides(panel, [parseOverride("surface.phases.file=b.csv")], { readFile });
  expect([...other.link.surface.phases!]).toEqual(Array(12).fill(Math.PI / 8));
});
