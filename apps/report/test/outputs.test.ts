import { chmodSync, linkSync, openSync, closeSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { needs } from "../../../test/needs.js";
import { SCENARIO, workspace } from "./cli.js";

const TABLE = "0,10,20,30,40,50\n".repeat(4);
const GIVEN = "--set surface.phases.file=p.csv --set surface.phases.unit=deg";

test.each([
  ["in.json", "band in.json --out in.json"],
  ["in.json", "sweep in.json --vary surface.bits=1,2 --out other.csv --out ./sub/../in.json"],
  ["in.json", "map in.json --kind beam --x 1..2:2 --shard 0/2 --out in.json"],
  ["in.json", "slurm --tasks 2 -- band in.json --out in.json"],
  ["p.csv", `export s.yaml ${GIVEN} --out p.csv`],
  ["p.csv", `sweep s.yaml ${GIVEN.replace("p.csv", "q.csv")} --vary surface.phases.file=q.csv,p.csv --out p.csv`],
  ["sub/index.html", "report sub/index.html --out sub"],
  ["sub/index.html", "explore sub/index.html --out sub/index.html"],
])("the input %s survives `%s`", (input, command) => {
  const files = { "in.json": SCENARIO, "sub/index.html": SCENARIO, "p.csv": TABLE, "q.csv": TABLE };
  const { run, read, list } = workspace(files);
  const before = list();
  expect(run(command)).toMatchObject({ status: 2, stderr: expect.stringContaining("is also an input") });
  expect([String(read(input)), list()]).toEqual([files[input], before]);
});

test("a part survives a merge into it", () => {
  const { ok, run, read } = workspace();
  ok("band s.yaml --frequencies 3GHz --shard 0/1 --out part.json");
  const part = read("part.json");
  expect(run("merge part.json --out part.json")).toMatchObject({ status: 2, stderr: expect.stringContaining("input") });
  expect(read("part.json")).toEqual(part);
});

test("an input is known through a link, and as standard input", () => {
  needs("symbolic links");
  const { refusal, path, read } = workspace();
  symlinkSync("s.yaml", path("soft.json"));
  linkSync(path("s.yaml"), path("hard.json"));
  expect(refusal("band s.yaml --out soft.json")).toContain("soft.json is also an input (s.yaml)");
  const descriptor = openSync(path("s.yaml"), "r");
  expect(refusal("band - --out hard.json", { stdio: [descriptor, "pipe", "pipe"] })).toContain("(standard input)");
  closeSync(descriptor);
  expect(String(read("s.yaml"))).toBe(SCENARIO);
});

test("a replaced file keeps its mode, and a new one follows the umask", () => {
  needs("file modes");
  const { shell, path } = workspace({ "shared.csv": "old" });
  chmodSync(path("shared.csv"), 0o664);
  expect(shell("umask 027; xlirs export s.yaml --out shared.csv --out new.csv").status).toBe(0);
  expect(["shared.csv", "new.csv"].map((name) => statSync(path(name)).mode & 0o777)).toEqual([0o664, 0o640]);
});
