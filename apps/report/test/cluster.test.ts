import { chmodSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { formatRuns } from "../src/cluster/part-set.js";
import { sbatchArguments } from "../src/cluster/slurm-script.js";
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
    write("future", "xlirs-part 2\n");
    expect(
      refusal("merge other p0 p1 copy short flipped empty future fewer s.yaml absent --out all.csv")
        .split("\n  ")
        .slice(1),
    ).toEqual([
      "short is cut short or damaged",
      "flipped is cut short or damaged",
      "empty is cut short or damaged",
      "future has format version 2, and this xlirs reads version 1; update xlirs",
      "s.yaml is not a part that --shard wrote",
      "cannot read absent: there is no such file or folder",
      "other is from another job than p0",
      "part 1/5 is repeated: p1 and copy",
      "fewer is one of 4 parts, but p0 is one of 5",
      "parts 2-4 of 5 are missing (counted from 0)\n",
    ]);
    expect(list()).not.toContain("all.csv");
  });

  // These files were written by the first release. Never write them again.
  test.each(["map", "sweep", "band"])("version 1 parts of a %s still open, whole", (kind) => {
    const fixture = (name) => fileURLToPath(new URL(`fixtures/v1/${kind}${name}`, import.meta.url));
    const { json, read } = workspace();
    expect(json(["merge", fixture("-0.xlirs"), fixture("-1.xlirs"), "--out", "chart.svg"])).toMatchObject(
      JSON.parse(readFileSync(fixture(".json"), "utf8")),
    );
    expect(String(read("chart.svg"))).toContain("SNR");
  });
});

describe("slurm", () => {
  // Records its arguments, and runs the wrapped command at once for each task.
  const SBATCH = `#!/usr/bin/env node
const args = process.argv.slice(2);
const value = (name) => args.find((arg) => arg.startsWith(name))?.slice(name.length);
require("fs").appendFileSync("calls", JSON.stringify(args) + "\\n");
for (const run of (value("--array=") ?? "0").split(",")) {
  const [from, to = from] = run.split("-");
  for (let task = +from; task <= to; task++) {
    require("child_process").execSync(value("--wrap="), { cwd: "/", env: { ...process.env, SLURM_ARRAY_TASK_ID: task } });
  }
}
console.log("41;cluster");
`;

  test("odd names stay text, options are passed on, and a second run redoes only what is missing", () => {
    const odd = `it's "$(touch hacked)" \`touch hacked\` *%a;`;
    const { ok, read, list, path, write } = workspace({ "bin/sbatch": SBATCH, [`${odd}.yaml`]: SCENARIO }, odd);
    chmodSync(path("bin/sbatch"), 0o755);
    const env = { ...process.env, PATH: `${path("bin")}:${process.env.PATH}` };
    const command = [
      "sweep",
      `${odd}.yaml`,
      "--vary",
      "user.position=[1, 2, 0], [2, 2, 0]",
      "--vary",
      "surface.bits=1,2",
      "--only",
      "configured,exact",
    ];
    const submit = () =>
      ok(
        [
          "slurm",
          "--tasks",
          "4",
          "--submit",
          "--sbatch",
          `--comment=${odd}`,
          "--parts",
          "parts",
          "--",
          ...command,
          "--out",
          `${odd}.csv`,
        ],
        { env },
      );
    const calls = () =>
      String(read("calls"))
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line));

    expect(submit()).toContain("4 of 4 parts as job 41.");
    expect(calls()).toEqual([
      expect.arrayContaining(["--array=0-3", `--comment=${odd}`]),
      expect.arrayContaining(["--dependency=afterok:41", `--comment=${odd}`]),
    ]);
    ok([...command, "--out", "single.csv"]);
    expect(read(`${odd}.csv`)).toEqual(read("single.csv"));
    expect(list()).not.toContain("hacked");

    const parts = list("parts");
    rmSync(path(`parts/${parts[1]}`));
    write(`parts/${parts[3]}`, "xlirs-part 1\n{");
    submit();
    expect(calls()[2]).toContain("--array=1,3");
    submit();
    expect(calls().slice(4)).toEqual([expect.not.arrayContaining([expect.stringMatching(/^--(array|dependency)/)])]);
  });

  test("printing the script changes nothing", () => {
    const { ok, list } = workspace();
    expect(ok(`slurm --tasks 3 -- ${MAP}`)).toMatch(/^#!\/bin\/sh[^]*sbatch[^]*--array=0-2[^]*afterok/);
    expect(list()).toEqual(["s.yaml"]);
  });

  test("options split as sbatch would have them typed", () => {
    expect(sbatchArguments("-p short --time=5 --comment=a b")).toEqual(["-p", "short", "--time=5", "--comment=a b"]);
    expect(formatRuns([0, 1, 2, 5, 7, 8])).toBe("0-2,5,7-8");
  });
});
