import { afterEach, expect, test, vi } from "vitest";
import { sampleLink, scattered, scatteredBeam } from "../samples.js";

afterEach(() => vi.unstubAllGlobals());

function refuse(): never {
  throw new Error("refused by the page's security policy");
}

test.each([
  ["absent", undefined],
  ["forbidden", { Module: refuse }],
])("where WebAssembly is %s, results are those of float64", async (_, replacement) => {
  vi.resetModules();
  vi.stubGlobal("WebAssembly", replacement);
  const { createProbe, optimizeBeam, wavelengthResponse } = await import("../../src/index.js");
  const link = sampleLink({ bs: { antennas: 2 } });
  const setting = { phases: scattered(30), beam: scatteredBeam(4) };
  const results = (options = {}) => [
    createProbe(link, setting, options)([2, 1, 0]),
    wavelengthResponse(link, setting, [0.1], options)[0],
    optimizeBeam(link, options).ceiling(),
  ];
  expect(results()).toEqual(results({ kernel: "float64" }));
});
