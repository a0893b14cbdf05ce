import { expect, test } from "vitest";
import { alignRows } from "../src/terminal/columns.js";
import { longJobNotice } from "../src/terminal/progress.js";
import { printable, printableJson } from "../src/terminal/text.js";
import { workspace } from "./cli.js";

test("columns go by the width on the screen", () => {
  const rows = ["cafe\u0301", "会议室", "a\nb", "desk"].map((name) => [name, "1"]);
  expect(alignRows(rows, "lr")).toEqual(["cafe\u0301    1", "会议室  1", "a\uFFFDb     1", "desk    1"]);
});

test("text keeps only its line feeds, and JSON its meaning", () => {
  const name = "a\x1b[2J\r\x9b\u202Eb";
  expect(printable(`${name}\n`)).toBe("a\uFFFD[2J\uFFFD\uFFFD\uFFFDb\n");
  const json = printableJson(JSON.stringify({ name }, null, 1));
  expect(json).toMatch(/^[\n -~]*$/);
  expect(JSON.parse(json)).toEqual({ name });
});

test("no control character of a name or an argument reaches the terminal", () => {
  const { run } = workspace({ "users.csv": "name,x (m),y (m),z (m)\nde\x9bsk,3,2,0\nso\u202Efa,2,1,0\n" });
  const scenario = ["s.yaml", "--set", "users={file: users.csv}"];
  const runs = [
    run(["snr", ...scenario, "--user", "0"]),
    run(["export", ...scenario, "--user", "1", "--out", "p.npz"]),
    run(["snr", "s.yaml", "--\x1b[2J"]),
  ];
  expect(runs.map(({ stdout, stderr }) => /\S*\uFFFD\S*/.exec(stdout + stderr)?.[0])).toEqual([
    "de\uFFFDsk",
    "so\uFFFDfa.",
    "'--\uFFFD[2J'",
  ]);
});

test.each([
  ["by its estimate", 3 * 3600, 1e-3, ["Computing will take about 3 h, by a rough estimate."]],
  ["by its pace", 5, 0.05, ["Computing will take about 20 min, by a rough estimate."]],
  ["and a short one not at all", 5, 0.4, []],
])("off a terminal, a long job is announced once: %s", (_, expectedSeconds, sharePerMinute, said) => {
  const lines: string[] = [];
  let minutes = 0;
  const report = longJobNotice(
    "Computing",
    expectedSeconds,
    (line) => lines.push(line),
    () => minutes * 6e4,
  );
  for (minutes of [0.01, 1, 2]) report(minutes * sharePerMinute);
  expect(lines).toEqual(said);
});

test("snr leads with the answer, counts the states, and gives one line to the models that do not apply", () => {
  const { ok, json } = workspace();
  const command = "snr s.yaml --set surface.bits=2 --set user.pattern=dipole";
  const [text, { snrDb, states }] = [ok(command), json(command)];
  expect(text).toMatch(new RegExp(`^SNR +${snrDb.configured.toFixed(2)} dB\n`));
  expect([states, text]).toEqual([4, expect.stringContaining("6 × 4 elements with 4 states")]);
  expect(text).toMatch(/^Left out \(integral, .*, far-field law\): the formula does not cover dipole antennas\.$/m);
  expect(text).not.toContain("n/a");
});

test("a map leads with the share that reaches its target", () => {
  expect(workspace().ok("map s.yaml --kind beam --x=-3..3:2 --target 0dB")).toMatch(
    /^50.0% of the points reach 0.00 dB/,
  );
});
