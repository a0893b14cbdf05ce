import { afterEach, expect, test, vi } from "vitest";
import { sampleLink, scattered, scatteredBeam } from "../samples.js";

afterEach(() => vi.unstubAllGlobals());

function refuse(): never {
  throw new Error("refused by the page's security policy");
}

// Like a process whose address space has room for this many memories.
function withRoomFor(memories) {
  const { Module, Instance, Memory } = WebAssembly;
  function limited(options) {
    if (memories-- <= 0) throw new RangeError("WebAssembly.Memory(): could not allocate memory");
    return new Memory(options);
  }
  return { Module, Instance, Memory: limited };
}

test.each([
  ["absent", undefined, /absent or forbidden/],
  ["forbidden", { Module: refuse }, /absent or forbidden/],
  ["without memory", withRoomFor(0), /ulimit -v/],
  ["out of memory later", withRoomFor(1), /ulimit -v/],
])("where WebAssembly is %s, results are those of float64", async (_, replacement, reason) => {
  vi.resetModules();
  vi.stubGlobal("WebAssembly", replacement);
  const { createProbe, optimizeBeam, simdFallback, createFieldMap, sceneOfLink, settingOfLink } =
    await import("../../src/index.js");
  const link = sampleLink({ bs: { antennas: 2 } });
  const setting = { phases: scattered(30), beam: scatteredBeam(4) };
  const line = Array.from({ length: 1000 }, (_, i) => 1 + i / 100);
  const results = (options = {}) => [
    createProbe(link, setting, options)([2, 1, 0]),
    createFieldMap(sceneOfLink(link), settingOfLink(link, setting), options)({ x: line, y: [1], z: [0] }).snr,
    optimizeBeam(link, options).ceiling(),
  ];
  const plain = results({ kernel: "float64" });
  expect(simdFallback()).toBeNull();
  expect(results()).toEqual(plain);
  expect(simdFallback()).toMatch(reason);
});
