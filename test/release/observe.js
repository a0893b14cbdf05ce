// What a built checkout offers to users' programs and scripts. The files in recorded/ are this, at commit 06e4180:
//   node test/release/observe.js CHECKOUT
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function inFolder(use) {
  const cwd = mkdtempSync(join(tmpdir(), "xlirs-release-"));
  try {
    return use(cwd, (...args) => execFileSync(process.execPath, args, { cwd, encoding: "utf8", stdio: "pipe" }));
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** Compiles the consumer's program strictly against a checkout's packages, and returns the figures that it prints. */
export function consumerFigures(checkout) {
  return inFolder((cwd, node) => {
    cpSync(here("consumer"), cwd, { recursive: true });
    writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
    mkdirSync(join(cwd, "node_modules/@xlirs"), { recursive: true });
    for (const name of readdirSync(join(checkout, "packages")))
      symlinkSync(join(checkout, "packages", name), join(cwd, "node_modules/@xlirs", name), "junction");
    const flags = "--strict --skipLibCheck --module nodenext --target es2023 main.ts".split(" ");
    const compiler = here("../../node_modules/typescript-native/bin/tsc");
    const { status, stdout, stderr } = spawnSync(process.execPath, [compiler, ...flags], { cwd, encoding: "utf8" });
    if (status !== 0) throw new Error(`the consumer's program does not compile:\n${stdout}${stderr}`);
    return JSON.parse(node("main.js"));
  });
}

const SCENARIO = `
frequency: 3 GHz
surface: {elements: [6, 4], aperture: pattern, bits: 2}
bs: {position: [6, -4, 1], antennas: 2}
user: {position: [3, 2, 0]}
power: {transmit: 20 dBm, noise: -90 dBm, bandwidth: 10 MHz}
direct: {loss: 40 dB}
`;

const ROW = "--set=bs.antennas=1 --set=surface.bits=null --set=surface.elements=[1,9] --set=direct=null";
const MAP = "map s.yaml --kind coverage --x 1..2:2 --y 0..1:2 --z 0 --target 10dB --threads 1";

// In order, as `merge` needs its part. `init`, `paper` and `slurm` print no JSON.
const CALLS = [
  "snr s.yaml --kernel float64",
  `snr s.yaml ${ROW}`,
  `size s.yaml ${ROW} --target 10dB`,
  "size s.yaml --target 200dB",
  `place s.yaml ${ROW} --set=bs.position.x=1 --set=user.position.x=1.2 --y -8..8 --clearance 0.5m`,
  "sweep s.yaml --vary surface.bits=1,2 --only exact,closedForm --out sweep.csv",
  "map s.yaml --kind beam --x 1..2:2",
  `${MAP} --out map.csv`,
  `${MAP} --shard 0/1 --out part`,
  "merge part --out merged.csv",
  "band s.yaml --frequencies 2..4GHz:3",
  "export s.yaml --out states.csv --unit state",
  "explore s.yaml --out page.html",
  `report s.yaml ${ROW} --out report`,
];

// Each leaf as `path: type`, with [] for any item of a list.
function keysOf(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, `${path}[]`));
  if (value === null) return [`${path}: null`];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => keysOf(item, path ? `${path}.${key}` : key));
}

// Each flag with whether it takes a value, then each of its choices and its default.
function flagsOf(help) {
  const options = help
    .split("Options:\n")[1]
    .split("\n\n")[0]
    .split(/\n(?= {2}-)/);
  return options.flatMap((option) => {
    const text = option.replace(/\s+/g, " ");
    const [, names, value] = /^ ((?:-\w, )?--[\w-]+)( <)?/.exec(text);
    const choices = /\(choices: ((?:"[^"]*"(?:, )?)+)/.exec(text)?.[1].match(/"[^"]*"/g) ?? [];
    const fallback = /default: "[^"]*"/.exec(text) ?? [];
    return [value ? `${names} VALUE` : names, ...[...choices, ...fallback].map((more) => `${names} ${more}`)];
  });
}

const COMMANDS = "init snr size place sweep map band report paper export explore slurm merge".split(" ");

/** The flags of the program and of each released command. */
export function commandFlags(checkout) {
  return inFolder((_, node) => {
    const flags = (...words) => flagsOf(node(join(checkout, "apps/report/bin/xlirs.js"), ...words, "--help"));
    return { xlirs: flags(), ...Object.fromEntries(COMMANDS.map((name) => [name, flags(name)])) };
  });
}

/** The keys that each call prints with `--json`. */
export function jsonKeys(checkout) {
  return inFolder((cwd, node) => {
    writeFileSync(join(cwd, "s.yaml"), SCENARIO);
    const answer = (call) => JSON.parse(node(join(checkout, "apps/report/bin/xlirs.js"), ...call.split(" "), "--json"));
    return Object.fromEntries(CALLS.map((call) => [call, [...new Set(keysOf(answer(call), ""))]]));
  });
}

if (process.argv[1] === here("observe.js"))
  for (const [name, observe] of Object.entries({ figures: consumerFigures, flags: commandFlags, keys: jsonKeys }))
    writeFileSync(here(`recorded/${name}.json`), `${JSON.stringify(observe(resolve(process.argv[2])), null, 2)}\n`);
