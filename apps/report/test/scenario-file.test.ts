import { fileURLToPath } from "node:url";
import { npzFile, realArray } from "@xlirs/formats";
import { expect, test } from "vitest";
import { loadScenario } from "../src/files/scenario-file.js";
import { workspace } from "./cli.js";

const fixture = (name: string): string =>
  fileURLToPath(new URL(`../../../packages/scenario/test/fixtures/v1/${name}`, import.meta.url));

test("reads every kind of file beside the scenario, wherever the command runs", () => {
  const { files } = loadScenario(fixture("lab.yaml"));
  expect([...files.keys()].sort()).toEqual([
    "angles.csv",
    "antenna.csv",
    "codebook.npz",
    "magnitudes.csv",
    "users.csv",
  ]);
});

test("a missing file is the fault of the key that names it", () => {
  expect(() => loadScenario(fixture("lab.yaml"), ["users.file=none.csv"])).toThrow(/users.file names none.csv/);
});

test("a scene that is no link still says why", () => {
  expect(() => loadScenario(fixture("floor.yaml")).link).toThrow(/several surfaces/);
});

test.each([10, 1e5])("a file of %d channels is named as such, and not taken for a scenario", (count) => {
  const { path } = workspace({ "c.npz": Buffer.concat([...npzFile([realArray("H", new Float64Array(count))])]) });
  expect(() => loadScenario(path("c.npz"))).toThrow(/is a NumPy archive \(\.npz\), not a scenario.*optimize/);
});
