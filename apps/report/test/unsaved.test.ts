import { readArrays } from "@xlirs/formats";
import { expect, test } from "vitest";
import { workspace } from "./cli.js";

// What a command prints where no file may grow past 1 kB.
function unsaved({ shell, list }, call) {
  const before = list();
  const { status, stdout, stderr } = shell(`trap '' XFSZ; ulimit -f 1; xlirs ${call}`);
  expect([status, list()]).toEqual([1, before]);
  expect(stderr).toMatch(/goes to standard output[^]*error: cannot write/);
  return stdout;
}

test("optimize prints its figures and its setting where it cannot save them", () => {
  const folder = workspace();
  const call = "optimize s.yaml --bits 1 --set bs.antennas=[2,1] --out";
  const { value } = folder.json(`${call} saved.npz`);
  const saved = (name) => readArrays(folder.read("saved.npz")).get(name)!.read();
  const [phases, states, W] = ["phases", "states", "W"].map(saved);
  const setting = { phases: [...phases.re], states: [...states.re], W: { rows: 2, re: [...W.re], im: [...W.im!] } };
  expect(JSON.parse(unsaved(folder, `${call} lost.npz --json`))).toMatchObject({ value, settings: [setting] });
  const lines = unsaved(folder, `${call} lost.npz`).trim().split("\n");
  expect(lines[0]).toContain(value.toFixed(3));
  expect(JSON.parse(lines.at(-1))).toMatchObject(setting);
});

test.each([
  ["export s.yaml --out lost.npz", ({ snrDb }) => snrDb],
  ["report s.yaml --out .", ({ snrDb }) => snrDb.configured],
])("%s prints its SNR where it cannot save", (call, snrOf) => {
  const folder = workspace();
  const { configured } = folder.json("snr s.yaml").snrDb;
  expect(snrOf(JSON.parse(unsaved(folder, `${call} --json`)))).toBeCloseTo(configured, 9);
});
