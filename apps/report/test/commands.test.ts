import { once } from "node:events";
import { get } from "node:http";
import { describe, expect, onTestFinished, test } from "vitest";
import { SCENARIO, workspace } from "./cli.js";

test("every command's help has an example of it", () => {
  const { ok } = workspace();
  const names = [...ok("--help").matchAll(/^ {2}(?!help|xlirs)([a-z]+) /gm)].map((match) => match[1]);
  expect(names).toEqual(expect.arrayContaining(["init", "snr", "report", "optimize", "paper"]));
  for (const name of names) expect(ok(`${name} --help`)).toMatch(new RegExp(`Examples?:\\n  xlirs ${name}`));
});

test("init writes a scenario without warnings that points to its schema, and never overwrites", () => {
  const { ok, json, read, refusal } = workspace();
  ok("init new/my.yaml");
  expect(json("snr new/my.yaml").warnings).toEqual([]);
  expect(String(read("new/my.yaml"))).toMatch(/\$schema=\.\/xlirs\.schema\.json[^]*aperture: cell/);
  expect(JSON.parse(String(read("new/xlirs.schema.json"))).properties).toHaveProperty("surface");
  expect(refusal("init s.yaml")).toContain("exists already");
  expect(String(read("s.yaml"))).toBe(SCENARIO);
});

test("snr prints models, budget, rate and regions, with warnings on standard error", () => {
  const { run, json } = workspace();
  const { stdout, stderr } = run("snr s.yaml --set surface.aperture=pattern");
  const { exact, upperBound } = json("snr s.yaml --set surface.aperture=pattern").snrDb;
  expect(stdout).toMatch(
    new RegExp(`Upper bound +${upperBound.toFixed(2)} dB +\\+${(upperBound - exact).toFixed(2)} dB`),
  );
  expect(stdout).toMatch(/bit\/s\/Hz[^]*in the far field[^]*Link budget/);
  expect(stdout).not.toContain("warning");
  expect(stderr).toMatch(/^warning \(aperture-exceeds-cell\)/);
});

test("a scenario can come from standard input, and --only limits the keys", () => {
  const { ok, json } = workspace();
  const { exact, farField } = json("snr s.yaml").snrDb;
  expect(JSON.parse(ok("snr - --only EXACT,farfield --json", { input: SCENARIO })).snrDb).toEqual({ exact, farField });
});

test("size and place read well", () => {
  const { ok } = workspace();
  expect(ok("size s.yaml --target -5dB")).toMatch(/Smallest surface +\d+ × \d+ elements[^]*Far-field law promises/);
  expect(ok("size s.yaml --target 100dB")).toMatch(/none: .*\nLimit at any size .*\nShortfall/);
  expect(ok("place s.yaml --y -9..9")).toMatch(/Best centre +\[0, [\d.]+, 0\] m/);
});

test.each([
  ["snr absent.yaml", "cannot read absent.yaml"],
  ["snr .", "it is a folder"],
  ["snr s.yaml --only best", "farField"],
  ["snr s.yaml --set surface.sise=2", "size"],
  ["snr s.yaml --jsno", "--json"],
  ["size s.yaml --target 20", "--target"],
  ["place s.yaml", "--x"],
  ["sweep s.yaml --vary surface.size=1:2:10", "FROM..TO"],
  ["sweep s.yaml --vary surface.size=1,2 --out a.xlsx", ".csv"],
  ["map s.yaml --kind beam --x 0..1:1000 --y 0..1:1000 --z 0..1:11", "10,000,000"],
  ["map s.yaml --kind beam --threads 0", "whole number"],
  ["map s.yaml --kind beam --shard 2/2 --out p", "I/N"],
  ["map s.yaml --kind beam --shard 0/2", "--out"],
  ["band s.yaml --frequencies 1..2:3", "--frequencies"],
  ["export s.yaml --set surface.elements=5001 --out a.npz", "25,000,000"],
  ["export s.yaml --out a.csv --unit state", "surface.bits"],
  ["slurm --tasks 2 -- snr s.yaml", "sweep, map or band"],
  ["slurm --tasks 2 --sbatch=--array=1 -- band s.yaml", "itself"],
])("%s is refused, naming %s", (args, word) => {
  const { refusal, list } = workspace();
  expect(refusal(args, { env: { NODE_OPTIONS: "--max-old-space-size=512" } })).toContain(word);
  expect(list()).toEqual(["s.yaml"]);
});

test("a scenario past the size limit is refused from a file and from a pipe", () => {
  const large = `${SCENARIO}#${"x".repeat(2e5)}`;
  const { refusal } = workspace({ "large.yaml": large });
  expect(refusal("snr large.yaml")).toContain("100,000 bytes");
  expect(refusal("snr -", { input: large })).toContain("100,000 bytes");
});

describe("explore", () => {
  test("embeds the scenario and its table as text", () => {
    const text = `${SCENARIO}# </script><img src=x> $&`;
    const { ok, read } = workspace({ "s.yaml": text, "p.csv": "0,90\n" });
    ok([
      "explore",
      "s.yaml",
      "--set",
      "surface.elements=[2, 1]",
      "--set",
      "surface.phases={file: p.csv, unit: deg}",
      "--out",
      "page.html",
    ]);
    const embedded = JSON.parse(
      /<script id="scenario" type="application\/json">(.*?)<\/script>/s.exec(String(read("page.html")))![1],
    );
    expect(embedded).toEqual({
      name: "s.yaml",
      text: expect.stringMatching(/p\.csv[^]*<\/script><img src=x> \$&/),
      files: { "p.csv": btoa("0,90\n") },
    });
  });

  test("serves the page on loopback, and nothing else", async () => {
    const server = workspace().start("explore s.yaml --json");
    onTestFinished(() => void server.kill());
    const { url } = JSON.parse(String(await once(server.stdout, "data")));
    expect(new URL(url).hostname).toBe("127.0.0.1");
    expect(await (await fetch(url)).text()).toContain('"name":"s.yaml"');
    expect((await fetch(`${url}s.yaml`)).status).toBe(404);
    expect((await fetch(url, { method: "POST" })).status).toBe(405);
    const [foreign] = await once(get(url, { headers: { host: "elsewhere.invalid" } }), "response");
    expect(foreign.statusCode).toBe(403);
  });
});
