import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { gridRequest } from "../src/commands/grid-request.js";
import { SCENARIO, workspace } from "./cli.js";

const MAP = "map s.yaml --set direct.loss=40dB --kind coverage --x -1..5:4 --y -3..3:2 --target -10dB";

describe("merge", () => {
  test.each([MAP, "sweep s.yaml --vary user.position.x=-1,3", "band s.yaml --frequencies 2..4GHz:7"])(
    "the parts of %s join to a single run",
    (command) => {
      const { ok, read } = workspace();
      for (const index of [0, 1, 2]) ok(`${command} --shard ${index}/3 --out p${index}`);
      expect(ok("merge p2 p0 p1 --json --out merged.npz")).toBe(ok(`${command} --json --out single.npz`));
      expect(read("merged.npz")).toEqual(read("single.npz"));
    },
  );

  test("every wrong part is named, and nothing is written", () => {
    const { ok, read, write, refusal, list } = workspace();
    for (const index of [0, 1, 2]) ok(`${MAP} --shard ${index}/5 --out p${index}`);
    ok(`${MAP} --set surface.loss=1dB --shard 3/5 --out other`);
    ok(`${MAP} --shard 3/4 --out fewer`);
    write("copy", read("p1"));
    write("short", read("p2").subarray(0, -40));
    write(
      "flipped",
      read("p2").map((byte, k, all) => (k === all.length - 35 ? byte ^ 1 : byte)),
    );
    write("empty", "");
    write("future", "xlirs-part 3\n");
    expect(
      refusal("merge other p0 p1 copy short flipped empty future fewer s.yaml absent --out all.csv")
        .split("\n  ")
        .slice(1),
    ).toEqual([
      "short is cut short or damaged",
      "flipped is cut short or damaged",
      "empty is cut short or damaged",
      "future has format version 3, and this xlirs reads up to version 2; update xlirs",
      "s.yaml is not a part that --shard wrote",
      "cannot read absent: there is no such file or folder",
      "other is from another job than p0",
      "part 1/5 is repeated: p1 and copy",
      "fewer is one of 4 parts, but p0 is one of 5",
      "parts 2-4 of 5 are missing (counted from 0)\n",
    ]);
    expect(list()).not.toContain("all.csv");
  });

  // Each version's files were written by the commit that brought it in. Never write them again.
  const samples = ["v1", "v2"].flatMap((version) => ["map", "sweep", "band"].map((kind) => `${version}/${kind}`));
  test.each(samples)("the stored parts %s still open, whole", (sample) => {
    const fixture = (name) => fileURLToPath(new URL(`fixtures/${sample}${name}`, import.meta.url));
    const { json, read } = workspace();
    expect(json(["merge", fixture("-*.xlirs"), "--out", "chart.svg"])).toMatchObject(
      JSON.parse(readFileSync(fixture(".json"), "utf8")),
    );
    expect(String(read("chart.svg"))).toContain("SNR");
  });
});

test("a part's size goes with its own points", () => {
  const { ok, read } = workspace();
  ok("sweep s.yaml --vary user.position.x=1..2:1e5 --only farField --shard 0/1000 --out p0");
  expect(read("p0").length).toBeLessThan(5000);
});

test("a job's hash goes by what was written, less comments, and by no computed number", () => {
  const { path } = workspace({ "noted.yaml": `# A note\n${SCENARIO}`.replaceAll("\n", "\r\n") });
  const id = (file, flags = {}) =>
    gridRequest({ name: "map", file: path(file), flags: { kind: "beam", x: "1..9:5:log", ...flags } }).id();
  const { log10 } = Math;
  const expected = id("s.yaml");
  // As between versions of Node.
  vi.spyOn(Math, "log10").mockImplementation((value) => log10(value) * (1 + 1e-14));
  expect(id("noted.yaml", { kernel: "simd", threads: 2 })).toBe(expected);
  vi.restoreAllMocks();
  for (const flags of [{ x: "1..9:5" }, { kernel: "float64" }, { set: ["surface.bits=1"] }, { target: "3dB" }])
    expect(id("s.yaml", flags)).not.toBe(expected);
});

test("a CSV with no signal or no figure in it warns of Octave", () => {
  const { json } = workspace();
  const codes = (x) => json(`map s.yaml --kind beam --x ${x} --out m.csv`).warnings.map(({ code }) => code);
  expect([codes("-1,1"), codes("1,2")]).toEqual([["octave-csv"], []]);
});
