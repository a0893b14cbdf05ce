import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { EXAMPLES, workspace } from "../../apps/report/test/cli.js";
import { blocks, ROOT } from "../markdown.js";
import { PYTHON } from "./python.js";

const PAGE = "docs/python-and-matlab.md";

const hasOctave = spawnSync("octave-cli", ["--version"]).status === 0;

const run = (command, args, cwd) =>
  execFileSync(command, args, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, PATH: cwd + delimiter + process.env.PATH, LC_ALL: "C.UTF-8" },
  });
const runPython = (cwd, code) => run(PYTHON, ["-c", code], cwd);
const runOctave = (cwd, code) => run("octave-cli", ["--no-history", "--eval", code], cwd);

function checkSamples(language, runCode) {
  const { cwd, path, json, shell } = workspace({
    "room.yaml": blocks(PAGE, "yaml")[0].code,
    xlirs: `#!/bin/sh\nexec "${process.execPath}" "${join(ROOT, "apps/report/bin/xlirs.js")}" "$@"\n`,
  });
  chmodSync(path("xlirs"), 0o755);
  const all = (kind) =>
    blocks(PAGE, kind)
      .map(({ code }) => code)
      .join("\n");
  expect(shell(`set -e\n${all("sh")}`).status).toBe(0);
  const [asked, rebuilt, oneBit, rate, bestRate, link] = runCode(cwd, all(language)).trim().split("\n").map(Number);
  const configured = (flags) => json(`snr room.yaml${flags}`).snrDb.configured;
  expect(asked).toBeCloseTo(configured(""), 8);
  expect(rebuilt).toBeCloseTo(asked, 4);
  // One bit costs a surface alone 20·log10(π/2) = 3.9 dB, and the direct path softens that.
  expect(asked - oneBit).toBeGreaterThan(1);
  expect(asked - oneBit).toBeLessThan(4.5);
  expect(rate).toBeCloseTo(bestRate, 4);
  expect(link).toBeCloseTo(configured(" --set user.antennas=null"), 8);
}

test("the manual's Python samples print what it says", () => checkSamples("python", runPython));

test.runIf(hasOctave)("and so do those for MATLAB, in Octave", () => checkSamples("matlab", runOctave));

test.each(["indoor-wall.yaml", "paper.yaml", "satellite.yaml"])("the export of %s gives its SNR in NumPy", (name) => {
  const { json, ok, cwd } = workspace();
  ok(["export", join(EXAMPLES, name), "--out", "link.npz"]);
  const printed = runPython(cwd, `import numpy as np\n${blocks(PAGE, "python").at(-1).code}`);
  expect(Number(printed)).toBeCloseTo(json(["snr", join(EXAMPLES, name)]).snrDb.configured, 8);
});

test.runIf(hasOctave)("Octave loads every letter of a sweep's text", () => {
  const { ok, cwd } = workspace({ "ä.csv": "0,0\n0,0", "ö.csv": "0,0\n0,90" });
  ok("sweep s.yaml --vary surface.spacing=[λ/2,λ/2],[λ/4,λ/2] --out a.mat");
  const set = "--set surface.elements=2 --set surface.phases.file=ä.csv --set surface.phases.unit=deg";
  ok(`sweep s.yaml ${set} --vary surface.phases.file=ä.csv,ö.csv --out b.mat`);
  const printed = runOctave(cwd, "load a.mat; disp(surface_spacing(2, :)); load b.mat; disp(surface_phases_file{2})");
  expect(printed).toMatch(/^\[lambda\/4, ?lambda\/2\]\nö\.csv\n$/);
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
        assert name == "sweep" or not np.isnan(value).any(), key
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
