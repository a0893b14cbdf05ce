import { execSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { needs } from "../../../test/needs.js";
import { formatRuns } from "../src/cluster/part-set.js";
import { sbatchArguments } from "../src/cluster/slurm-script.js";
import { SCENARIO, workspace } from "./cli.js";

const MAP = "map s.yaml --kind beam --x 1..5:4 --y -3..3:2";
const SWEEP = "sweep s.yaml --vary user.position.x=1..5:4 --only configured";

// Records its arguments. Like the real one, it gives no job number when it is quiet.
const SBATCH = `#!/bin/sh
for argument; do printf '%s\\0' "$argument"; done >> calls
echo >> calls
case " $* " in *" --quiet "* | *" --test-only "*) ;; *) echo "$((40 + $(wc -l < calls)));cluster" ;; esac
`;

// A workspace whose sbatch only queues, and the means to run what has been queued.
function cluster(files = {}, name = "") {
  needs("bash");
  const space = workspace({ "bin/sbatch": SBATCH, ...files }, name);
  chmodSync(space.path("bin/sbatch"), 0o755);
  const env = { ...process.env, PATH: `${space.path("bin")}:${process.env.PATH}` };
  const calls = () =>
    String(space.read("calls"))
      .split("\0\n")
      .slice(0, -1)
      .map((line) => line.split("\0"));
  let done = 0;
  const runQueue = () => {
    for (const args of calls().slice(done)) {
      const value = (name) => args.find((arg) => arg.startsWith(name))?.slice(name.length);
      for (const [from, to = from] of (value("--array=") ?? "0").split(",").map((run) => run.split("-").map(Number)))
        for (let task = from; task <= to; task++)
          execSync(value("--wrap="), {
            cwd: "/",
            env: { ...process.env, SLURM_ARRAY_TASK_ID: String(task) },
            stdio: "pipe",
          });
      done++;
    }
  };
  return { ...space, env, calls, runQueue };
}

test("odd names stay text, options are passed on, and a second run redoes only what is missing", () => {
  const odd = `it's "$(touch hacked)" \`touch hacked\` *%a;`;
  const { ok, read, list, path, write, env, calls, runQueue } = cluster({ [`${odd}.yaml`]: SCENARIO }, odd);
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

  expect(submit()).toContain("4 of 4 parts as job 41.");
  expect(calls()).toEqual([
    expect.arrayContaining(["--array=0-3", `--comment=${odd}`]),
    expect.arrayContaining(["--dependency=afterok:41", `--comment=${odd}`]),
  ]);
  runQueue();
  ok([...command, "--out", "single.csv"]);
  expect(read(`${odd}.csv`)).toEqual(read("single.csv"));
  expect(list()).not.toContain("hacked");

  const parts = list("parts").filter((name) => name.endsWith(".xlirs"));
  rmSync(path(`parts/${parts[1]}`));
  write(`parts/${parts[3]}`, "xlirs-part 2\n{");
  submit();
  expect(calls()[2]).toContain("--array=1,3");
  runQueue();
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

test("tasks read the scenario and its files as they were at submission, across several arrays", () => {
  const { ok, read, write, path, env, runQueue } = cluster({ "p.csv": "0,90,0,180,0,0\n".repeat(4) });
  const command = `${SWEEP} --set surface.phases.file=p.csv --set surface.phases.unit=deg`;
  ok(`${command} --out single.csv`);
  ok(`slurm --tasks 3 --array-size 2 --submit -- ${command} --out merged.csv`, { env });
  write("s.yaml", SCENARIO.replace("90 dB", "80 dB"));
  rmSync(path("p.csv"));
  runQueue();
  expect(read("merged.csv")).toEqual(read("single.csv"));
});

test("a script whose scenario has changed submits nothing", () => {
  const { ok, write, shell, list, env } = cluster();
  write("job.sh", ok(`slurm --tasks 2 -- ${MAP}`));
  write("s.yaml", SCENARIO.replace("90 dB", "80 dB"));
  expect(shell("sh job.sh", env)).toMatchObject({ status: 2, stderr: expect.stringContaining("has changed") });
  expect(list()).not.toContain("calls");
});

test("many tasks keep within a default Slurm's arrays, which take turns under a throttle", () => {
  const { ok, env, calls } = cluster();
  expect(ok(`slurm --tasks 2002 --throttle 50 --sbatch=--quiet --submit -- ${MAP}`, { env })).toBe("");
  expect(calls().map((args) => args.filter((arg) => /^--(array|dependency)/.test(arg)))).toEqual([
    ["--array=0-999%50"],
    ["--array=0-999%50", "--dependency=afterany:41"],
    ["--array=0-1%50", "--dependency=afterany:42"],
    ["--dependency=afterok:41:42:43"],
  ]);
  expect(calls()[0].at(-1)).toContain("${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}");
});

test("without a job number, no merge is submitted", () => {
  const { run, env, calls } = cluster();
  const result = run(`slurm --tasks 2 --sbatch=--test-only --submit -- ${MAP}`, { env });
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("no job number") });
  expect(calls()).toHaveLength(1);
});
