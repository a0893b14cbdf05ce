// Runs the guides and the examples of `--help`, as a reader would. They are at full size, so this takes a minute.
import { expect, test } from "vitest";
import { workspace } from "../../apps/report/test/cli.js";
import { PAGES } from "../markdown.js";
import { commandsOf, copyExamples, hasSamples, runSamples } from "../samples.js";

test.each(PAGES.filter((page) => page !== "README.md" && hasSamples(page)))(
  "the commands and scenarios of %s work",
  runSamples,
);

test("the example of each command's help works", () => {
  const { ok, shell, path } = workspace();
  copyExamples(path("examples"));
  // These run with their own tests: two are slow, and two need parts or measurements.
  const elsewhere = ["paper", "report", "merge", "compare", "help"];
  const listed = ok("--help")
    .split("Commands:")[1]
    .split("\n\n")[0]
    .match(/(?<=^ {2})\w+/gm)!;
  const names = listed.filter((name) => !elsewhere.includes(name));
  expect(names).toContain("slurm");
  const commands = names.flatMap((name) => commandsOf(ok([name, "--help"]).replace(/^ +/gm, "")));
  expect(commands.length).toBeGreaterThan(names.length);
  const { status, stderr } = shell(`set -e\n${commands.join("\n")}`);
  expect(status, stderr).toBe(0);
});
