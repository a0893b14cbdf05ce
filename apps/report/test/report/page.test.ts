import { directSumSnr, toDb } from "@xlirs/channel";
import { parseScenario } from "@xlirs/scenario";
import { expect, it } from "vitest";
import { reportPage } from "../../src/report/page.js";
import { scenarioWith } from "./scenarios.js";

const unescaped = (markup) => markup.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

const ABOUT_THE_LINK = [
  "Link budget",
  "Models",
  "SNR against size",
  "Phase pattern",
  "Beam",
  "Coverage",
  "Band response",
  "Scenario",
];

async function report(...overrides) {
  const scenario = scenarioWith(...overrides);
  const result = await reportPage(scenario, { name: "<img src=x>.yaml", onProgress: () => {} });
  const text = unescaped(/<main>[^]*/.exec(result.html)[0].replace(/<[^>]*>/g, "")).replace(/\s+/g, " ");
  expect(text).not.toMatch(/NaN|undefined|Infinity|n\/a|\[object/);
  for (const omission of result.omissions) expect(text).toContain(omission);
  const headings = [...result.html.matchAll(/<h2[^>]*>([^<]*)/g)].map(([, heading]) => heading);
  return { ...result, headings, scenario, text, figures: result.html.match(/<figure>/g).length };
}

it("opens with the answer, has every part, and ends with a scenario that gives the same link", async () => {
  const { html, text, scenario, omissions, figures, headings } = await report("surface.aperture=pattern");
  const { link } = scenario;
  expect(text.trim()).toMatch(
    new RegExp(`^The user gets an SNR of ${toDb(directSumSnr(link)).toFixed(2)} dB.*aperture-exceeds-cell.*Geometry`),
  );
  for (const words of ["SNR so far", "1 dB off", "50% of the limit", "90% of the limit", "The 3 dB band"])
    expect(text).toContain(words);
  expect([figures, omissions, headings]).toEqual([8, [], ["Geometry", ...ABOUT_THE_LINK]]);
  expect(parseScenario(unescaped(/<pre><code>([^<]*)</.exec(html)[1])).link).toEqual(link);
  expect(html).not.toMatch(/<script|<img src=x|(src|srcset|href)="(?!data:)/);
});

it("adds a section for each thing that the scenario holds, and is about the worst served", async () => {
  const { headings, text, html } = await report(
    "surface.elements=3",
    "surface.states={file: cell.csv}",
    "user=null",
    "users=[{name: near, position: [2, 1, 0], pattern: dipole}, {name: far, position: [6, 5, 0], pattern: dipole}]",
    "walls=[{from: [4, 1], to: [4, 9], material: glass}, {from: [9, 0], to: [9, 1], top: 2, loss: opaque}]",
    "direct={loss: 20 dB}",
  );
  expect(headings).toEqual(["Geometry", "Users", "Walls", "Antenna patterns", "Cell response", ...ABOUT_THE_LINK]);
  expect(text.trim()).toMatch(/^The user “far” gets.*User “far”At \[6, 5, 0\] m/);
  // Friis's law, with the dipole's gain at its equator.
  const directDb = (distance) => (90 - 20 + toDb(1.5 * (0.125 / (4 * Math.PI * distance)) ** 2)).toFixed(2);
  expect(text).toMatch(
    new RegExp(`far[\\d.]+ dB${directDb(Math.hypot(2, 7))} dB.*near[\\d.]+ dB${directDb(Math.hypot(2, 3))} dB`),
  );
  // Glass takes 2 + 0.2 × 2.398 dB.
  expect(text).toContain("The walls take 2.48 dB from the reflected path, and nothing from the direct path.");
  expect(text).toMatch(/\[4, 1\] to \[4, 9\]2.48 dB, glassfrom the surface 1\[9, 0\] to \[9, 1\], up to 2 mopaque /);
  expect(text).toContain("The antenna of 2 users (1.76 dBi dipole)");
  expect(html.match(/alt="(The pattern of|A cell|Each user)/g)).toHaveLength(3);
});

it("calls a weighted sum of rates by its name, and gives the plain sum beside it", async () => {
  const { text } = await report(
    "surface.elements=3",
    "bs.antennas=2",
    "user=null",
    "users=[{position: [2, 1, 0], weight: 3}, {position: [6, 5, 0], weight: 3}]",
  );
  const [, weighted, plain] = /best weighted sum rate found is ([\d.]+) .*? add up to ([\d.]+) bit/.exec(text);
  expect(weighted / plain).toBeCloseTo(3, 2);
});

it("says where given phases are set aside", async () => {
  const { text, figures } = await report("surface.phases={file: p.csv, unit: deg}");
  expect(text).toContain("The given phases of all cells");
  expect(text.match(/in place of the given/g)).toHaveLength(2);
  expect(figures).toBe(8);
});

it("answers for 1e14 two-bit cells with what it can, and says what it cannot", async () => {
  const { text, omissions } = await report("surface.elements=10000000", "surface.bits=2");
  expect(text).toMatch(/With ideal phases, the path by the surface gives.*states lose about 0.91 dB/);
  expect(
    omissions.filter((omission) => !omission.includes("in place of")).map((omission) => omission.split(/[:,]/)[0]),
  ).toEqual([
    "The phase pattern shows the ideal phases for one antenna",
    "The beam map is left out",
    "The coverage map is an estimate",
    "The band response is left out",
  ]);
});

it("reports a user behind the surface, and still maps who is covered", async () => {
  const { text, html } = await report("user.position=[-3, 2, 0]");
  expect(text).toMatch(/The user gets no signal.*behind-surface/);
  expect(html).toContain('alt="The coverage map"');
});

it.each(["surface.elements=1", "surface.elements=[1, 40]"])("draws every part for %s", async (override) => {
  expect((await report(override)).figures).toBe(8);
});
