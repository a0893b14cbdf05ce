import { once } from "node:events";
import { chmodSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { needs } from "../../../test/needs.js";
import { workspace } from "./cli.js";

test.each([
  ["", "deg"],
  ["--set bs.antennas=[2,1]", "rad"],
  ["--set surface.bits=2 --set direct.loss=30dB", "state"],
])("phases exported with %j as %s give the same SNR when read back", (settings, unit) => {
  const { json } = workspace();
  const words = (text) => `${text} ${settings}`.trim();
  const { snrDb } = json(words(`export s.yaml --out p.csv --unit ${unit}`));
  expect(snrDb).toBeCloseTo(json(words("snr s.yaml")).snrDb.configured, 9);
  const given = json(words(`snr s.yaml --set surface.phases.file=p.csv --set surface.phases.unit=${unit}`));
  // With the cells fixed, the beam takes one more step of a search that settles at 1e-7.
  expect(given.snrDb.configured).toBeCloseTo(snrDb, unit === "rad" ? 5 : 9);
});

test("states that share a phase are exported only by number", () => {
  const states = "surface.states=[{amplitude: 0.1, phase: 0 deg}, {amplitude: 0.9, phase: 0 deg}]";
  expect(workspace().refusal(["export", "s.yaml", "--set", states, "--out", "p.csv"])).toContain("--unit state");
});

test("a write that fails half way keeps the old file, and a computed result is printed instead", () => {
  const { shell, read, list } = workspace({ "old.csv": "precious" });
  const { status, stdout, stderr } = shell("trap '' XFSZ; ulimit -f 1; xlirs band s.yaml --out old.csv");
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/error: cannot write old\.csv: the file would be larger/),
  ]);
  expect([String(read("old.csv")), list()]).toEqual(["precious", ["old.csv", "s.yaml"]]);
  expect(stdout.split("\n").length).toBeGreaterThan(201);
});

test("an output that cannot be written is named before the work", () => {
  const { status, stdout, stderr } = workspace().run("band s.yaml --out s.yaml/band.csv");
  expect([status, stdout, stderr]).toEqual([
    1,
    "",
    "error: cannot write s.yaml/band.csv: a part of the path is not a folder\n",
  ]);
});

test("a full disk behind standard output gives a plain message", () => {
  needs("/dev/full");
  const { status, stderr } = workspace().shell("xlirs snr s.yaml >/dev/full");
  expect([status, stderr]).toEqual([1, "error: cannot write to standard output: the disk is full\n"]);
});

test("a closed pipe ends the command quietly", () => {
  const { status, stderr } = workspace().shell(
    "set -o pipefail; xlirs band s.yaml --frequencies 2..4GHz:20000 | head -1",
  );
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning \(cells-fixed\): .*\n$/)]);
});

test("libraries that load late are found when the streams are pipes", () => {
  const { shell, read } = workspace();
  const { status, stdout } = shell(
    "set -o pipefail; cat s.yaml | xlirs band - --frequencies 2..4GHz:60000 --threads 1 --out b.png 2>&1 | cat",
  );
  expect(status, stdout).toBe(0);
  expect(read("b.png").toString("latin1", 1, 4)).toBe("PNG");
});

test("replacing a file keeps its link and its privacy", () => {
  needs("symbolic links", "file modes");
  const { ok, path, read } = workspace({ "real.csv": "old" });
  chmodSync(path("real.csv"), 0o600);
  symlinkSync("real.csv", path("link.csv"));
  ok("export s.yaml --out link.csv");
  expect([lstatSync(path("link.csv")).isSymbolicLink(), statSync(path("real.csv")).mode & 0o777]).toEqual([
    true,
    0o600,
  ]);
  expect(String(read("real.csv"))).not.toBe("old");
});

test("Ctrl-C during a write leaves no partial file", async () => {
  needs("signals");
  const { start, list, read } = workspace({ "big.npz": "old" });
  const child = start("export s.yaml --set surface.elements=1000 --out big.npz");
  const exit = once(child, "exit");
  while (list().length === 2 && child.exitCode === null) await setTimeout(5);
  child.kill("SIGINT");
  expect(await exit).toEqual([null, "SIGINT"]);
  expect([list(), String(read("big.npz"))]).toEqual([["big.npz", "s.yaml"], "old"]);
});
