import { execFileSync, spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { workspace } from "../../apps/report/test/cli.js";
import { blocks } from "../markdown.js";
import { PYTHON } from "./python.js";

const PAGE = "docs/fading.md";

const READERS = [["python", PYTHON, "-c"]];
if (spawnSync("octave-cli", ["--version"]).status === 0)
  READERS.push(["matlab", "octave-cli", "--no-history", "--eval"]);

const hall = () => workspace({ "hall.yaml": blocks(PAGE, "yaml")[0].code });

test.each(READERS)("the manual's sample in %s finds the mean SNR of xlirs fade", (language, program, ...flags) => {
  const { cwd, ok, json } = hall();
  ok("export hall.yaml --draws 2000 --out draws.npz --out draws.mat");
  const printed = execFileSync(program, [...flags, blocks(PAGE, language)[0].code], { cwd, encoding: "utf8" });
  const { meanSnrDb, standardErrors } = json("fade hall.yaml --draws 2000 --seed 1");
  expect(Math.abs(Number(printed) - meanSnrDb)).toBeLessThan(4 * Math.SQRT2 * standardErrors.meanSnrDb);
});

test.each([
  ["", { h: [3, 64], g: [3, 64], direct: [3, 1], faults: [3, 64] }],
  [" --set bs.antennas=[2,1]", { H: [3, 64, 2], g: [3, 64], direct: [3, 2], faults: [3, 64] }],
  [
    " --set bs.antennas=[2,2] --set user.antennas=[1,2] --set bs.polarization=rhcp",
    { H: [3, 128, 4], G: [3, 2, 128], D: [3, 2, 4], faults: [3, 128] },
  ],
])("draws%s add a first axis to the channels alone, in NumPy and SciPy", (set, shapes) => {
  const { cwd, ok } = hall();
  const steady = "--set fading.bs=200dB --set fading.user=200dB --set fading.direct=200dB";
  ok(`export hall.yaml${set} --out clear.npz`);
  ok(`export hall.yaml${set} ${steady} --draws 3 --out draws.npz --out draws.mat`);
  const code = `
import json, numpy as np
from scipy.io import loadmat
clear, draws, mat = np.load("clear.npz"), np.load("draws.npz"), loadmat("draws.mat")
for key, value in draws.items():
    assert np.array_equal(mat[key].reshape(value.shape), value), key
for key, value in clear.items():
    np.testing.assert_allclose(draws[key], np.broadcast_to(value, draws[key].shape), rtol=1e-8, equal_nan=False)
print(json.dumps({key: value.shape for key, value in draws.items() if value.shape != np.shape(clear.get(key))}))`;
  expect(JSON.parse(execFileSync(PYTHON, ["-c", code], { cwd, encoding: "utf8" }))).toEqual(shapes);
});
