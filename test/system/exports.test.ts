import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { EXAMPLES, workspace } from "../../apps/report/test/cli.js";
import { blocks } from "../markdown.js";

const python = ["python3", "/usr/bin/python3"].find(
  (name) => spawnSync(name, ["-c", "import numpy, scipy"]).status === 0,
);
const hasOctave = spawnSync("octave-cli", ["--version"]).status === 0;
const runPython = (cwd, code) => execFileSync(python ?? "python3", ["-c", code], { cwd, encoding: "utf8" });
const runOctave = (cwd, code) =>
  execFileSync("octave-cli", ["--no-history", "--eval", code], { cwd, encoding: "utf8", stdio: "pipe" });

describe.each(["indoor-wall.yaml", "lab-panel.yaml", "satellite.yaml"])("the export of %s", (name) => {
  const exported = () => {
    const { json, ok, cwd } = workspace();
    ok(["export", join(EXAMPLES, name), "--out", "link.npz", "--out", "link.mat"]);
    return { cwd, snrDb: json(["snr", join(EXAMPLES, name)]).snrDb.configured };
  };

  test("gives the reported SNR in NumPy and SciPy, by the manual's lines", () => {
    const { cwd, snrDb } = exported();
    const samples = blocks("docs/exports.md", "python");
    expect(samples.map(({ code }) => Number(runPython(cwd, code)))).toEqual(Array(2).fill(expect.closeTo(snrDb, 8)));
  });

  test.runIf(hasOctave)("and in Octave", () => {
    const { cwd, snrDb } = exported();
    expect(Number(runOctave(cwd, blocks("docs/exports.md", "matlab")[0].code))).toBeCloseTo(snrDb, 8);
  });
});

test("arrays have their shapes, and are the same in both formats", () => {
  const { ok, cwd } = workspace();
  const both = (name) => `--out ${name}.npz --out ${name}.mat`;
  ok(`export s.yaml --set bs.antennas=[3,1] --set surface.position=[0,1,2] --set surface.spacing=0.5 ${both("link")}`);
  ok(`map s.yaml --kind beam --x 1..2:2 --y 0..1:3 --z 0..1:4 ${both("map")}`);
  ok(`sweep s.yaml --vary surface.pattern=cosine,cosine-square --vary surface.bits=1,2 ${both("sweep")}`);
  const report = runPython(
    cwd,
    `
import json, numpy as np
from scipy.io import loadmat
found = {}
for name in ("link", "map", "sweep"):
    npz, mat = np.load(name + ".npz"), loadmat(name + ".mat")
    for key, value in npz.items():
        np.testing.assert_array_equal(np.char.strip(mat[key]) if value.dtype.kind == "U" else mat[key].reshape(value.shape), value)
        found[name + "." + key] = [value.dtype.kind, *value.shape]
link, sweep = np.load("link.npz"), np.load("sweep.npz")
print(json.dumps({**found, "second": link["positions"][1].tolist(), "patterns": sweep["surface_pattern"].tolist()}))`,
  );
  expect(JSON.parse(report)).toMatchObject({
    "link.H": ["c", 24, 3],
    "link.g": ["c", 24],
    "link.v": ["c", 3],
    "link.positions": ["f", 24, 3],
    "link.snrDb": ["f"],
    "map.snrDb": ["f", 2, 3, 4],
    "sweep.surface_bits": ["f", 4],
    second: [0, -0.25, 1.75],
    patterns: ["cosine", "cosine", "cosine-square", "cosine-square"],
  });
});
