import { expect, test } from "vitest";
import { reportPage } from "../src/report/page.js";
import { SCENARIO, workspace } from "./cli.js";
import { hostedCommand } from "./hosted.js";
import { scenarioWith } from "./report/scenarios.js";

const FILES = {
  "s.yaml": `${SCENARIO}fading: {bs: 10 dB, user: rayleigh, deadCells: 5%}`,
  "measured.csv": "user.position.y (m),snr (dB)\n1,10\n2,11\n3,9\n",
};

const hosted = hostedCommand(100);
const run = (args) => hosted(workspace(FILES).cwd, args.split(" "));

test("any number of threads gives the same bits, and another seed does not", () => {
  const { ok, read } = workspace(FILES);
  const drawn = (flags) => [
    ok(`fade s.yaml --set fading.correlation=isotropic --draws 1001 --out a.npz --json ${flags}`),
    read("a.npz").toString("base64"),
  ];
  const one = drawn("--threads 1");
  expect(drawn("--threads 3")).toEqual(one);
  expect(drawn("--seed 1")[0]).not.toContain(JSON.parse(one[0]).meanSnrDb);
});

test("the table has a standard error for each figure, or the reason for none", async () => {
  const { stdout, stderr } = await run("fade s.yaml --draws 300 --target=-60dB --out a.svg --out a.csv");
  expect(stdout.match(/ ± \d/g)).toHaveLength(6);
  expect(stdout).toMatch(/1% of draws are below +n\/a +it needs at least 1000 draws/);
  expect(stdout).toMatch(/Outage below -60.00 dB +under 1.3% +0 of 300 draws/);
  expect(stderr).toMatch(/simple-fading[^]*few-draws/);
});

test.each([
  "snr s.yaml",
  "size s.yaml --target 10dB",
  "place s.yaml --x 0 --y=-1..1 --z 0",
  "sweep s.yaml --vary surface.elements=2,3",
  "map s.yaml --kind beam --x 1..2:2",
  "map s.yaml --kind coverage --x 1..2:2",
  "band s.yaml --frequencies 2..4GHz:5",
  "optimize s.yaml",
  "compare s.yaml measured.csv",
  "export s.yaml --out a.npz",
])("%s says that it leaves the fading out", async (args) => {
  const { status, stderr } = await run(args);
  expect(status, stderr).toBe(0);
  expect(stderr).toContain("(fading-ignored)");
});

test("an export of draws does not", async () => {
  const { warnings } = JSON.parse((await run("export s.yaml --draws 2 --out a.npz --json")).stdout);
  expect(warnings.map(({ code }) => code)).toEqual(["simple-fading"]);
});

test.each([
  ["fade s.yaml --set fading=null", "no fading"],
  ["fade s.yaml --draws 1", "--draws"],
  ["fade s.yaml --set fading.deadCells=1.5", "fading.deadCells"],
  ["fade s.yaml --set bs.antennas=2 --method moments", "one antenna at each end"],
  ["export s.yaml --set fading=null --draws 2 --out a.npz", "no fading"],
  ["export s.yaml --draws 2 --out a.csv", ".npz or .mat"],
  ["export s.yaml --seed 2 --out a.npz", "--draws"],
  ["export s.yaml --draws 10000000 --out a.npz", "at most"],
])("%s is refused", async (args, words) => {
  const { status, stderr } = await run(args);
  expect(status).toBe(2);
  expect(stderr).toContain(words);
});

test("the report has the mean SNR of a Rayleigh hop to one cell, which is that of the line of sight", async () => {
  const scenario = scenarioWith("surface.elements=1", "fading.user=rayleigh");
  const { html, evaluation } = await reportPage(scenario, { name: "s.yaml", onProgress: () => {} });
  const part = /<h2>Fading<\/h2>[^]*?<\/section>/.exec(html)[0];
  expect(Math.abs(/Mean SNR<\/td>\s*<td[^>]*>(\S+) dB/.exec(part)[1] - evaluation.snrDb.configured)).toBeLessThan(0.2);
  expect(part).toMatch(/<figure>[^]*nothing fills a shadow/);
});
