import { directSumSnr, toDb } from "@xlirs/channel";
import { parseScenario } from "@xlirs/scenario";
import { expect, it } from "vitest";
import { reportPage } from "../../src/report/page.js";
import { scenarioWith } from "./scenarios.js";

const unescaped = (markup) => markup.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

async function report(...overrides) {
  const scenario = scenarioWith(...overrides);
  const result = await reportPage(scenario, { name: "<img src=x>.yaml", onProgress: () => {} });
  const text = unescaped(/<main>[^]*/.exec(result.html)[0].replace(/<[^>]*>/g, "")).replace(/\s+/g, " ");
  expect(text).not.toMatch(/NaN|undefined|Infinity|n\/a|\[object/);
  for (const omission of result.omissions) expect(text).toContain(omission);
  return { ...result, link: scenario.link, text, figures: result.html.match(/<figure>/g).length };
}

it("opens with the answer, has every part, and ends with a scenario that gives the same link", async () => {
  const { html, text, link, omissions, figures } = await report("surface.aperture=pattern");
  expect(text.trim()).toMatch(
    new RegExp(`^The user gets an SNR of ${toDb(directSumSnr(link)).toFixed(2)} dB.*aperture-exceeds-cell.*Geometry`),
  );
  for (const words of ["SNR so far", "1 dB off", "50% of the limit", "90% of the limit", "falls by less than 3 dB"])
    expect(text).toContain(words);
  expect([figures, omissions]).toEqual([8, []]);
  expect(parseScenario(unescaped(/<pre><code>([^<]*)</.exec(html)[1])).link).toEqual(link);
  expect(html).not.toMatch(/<script|<img src=x|(src|srcset|href)="(?!data:)/);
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
