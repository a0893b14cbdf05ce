// What a built checkout offers to the programs, scripts and files of a release. Each folder here is one release:
//   consumer/  a program written against it    inputs/  the files that its calls read
//   calls.js   command lines                   stored/  files that the release wrote
//   recorded/  what this module observed in the release itself
import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A release, by its commit, with the calls of its `calls.js`. */
export async function releaseOf(commit) {
  return { commit, WRITES: [], READS: {}, ...(await import(`./${commit}/calls.js`)) };
}

const node = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, encoding: "utf8", stdio: "pipe" });

// Gives `use` a new folder with a copy of what each of `sources` holds.
function inFolder(sources, use) {
  const cwd = mkdtempSync(join(tmpdir(), "xlirs-release-"));
  try {
    for (const source of sources.map(here).filter(existsSync)) cpSync(source, cwd, { recursive: true });
    return use(cwd);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

// What each call prints, by call, as `read` takes it.
function run(checkout, cwd, calls, flag, read) {
  const outputs = node(cwd, here("host.js"), checkout, ...calls.map((call) => `${call} ${flag}`.trim())).split("\0");
  return Object.fromEntries(calls.map((call, k) => [call, read(outputs[k], call)]));
}

/** Compiles the consumer's program strictly against a checkout's packages, and returns the figures that it prints. */
export function consumerFigures(checkout, { commit }) {
  return inFolder([`${commit}/consumer`], (cwd) => {
    writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
    mkdirSync(join(cwd, "node_modules/@xlirs"), { recursive: true });
    for (const name of readdirSync(join(checkout, "packages")))
      symlinkSync(join(checkout, "packages", name), join(cwd, "node_modules/@xlirs", name), "junction");
    const flags = "--strict --skipLibCheck --module nodenext --target es2023 main.ts".split(" ");
    const compiler = here("../../node_modules/typescript-native/bin/tsc");
    const { status, stdout, stderr } = spawnSync(process.execPath, [compiler, ...flags], { cwd, encoding: "utf8" });
    if (status !== 0) throw new Error(`the consumer's program does not compile:\n${stdout}${stderr}`);
    return JSON.parse(node(cwd, "main.js"));
  });
}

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

/** The flags of the program and of each of its commands. */
export function commandFlags(checkout) {
  const help = node(checkout, "apps/report/bin/xlirs.js", "--help");
  const commands = help.split("Commands:\n")[1].match(/(?<=^ {2})(?!help |xlirs )\w+/gm);
  return { xlirs: flagsOf(help), ...run(checkout, checkout, commands, "--help", flagsOf) };
}

/** The keys that each of `PRINTS` prints with `--json`. */
export function jsonKeys(checkout, { commit, PRINTS }) {
  return inFolder([`${commit}/inputs`], (cwd) =>
    run(checkout, cwd, PRINTS, "--json", (text) => [...new Set(keysOf(JSON.parse(text), ""))]),
  );
}

/** The bytes of each file that `WRITES` make, by name. */
export function writtenFiles(checkout, { commit, WRITES }) {
  return inFolder([`${commit}/inputs`], (cwd) => {
    const inputs = readdirSync(cwd);
    run(checkout, cwd, WRITES, "--json", JSON.parse);
    const names = readdirSync(cwd).filter((name) => !inputs.includes(name));
    return Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, name))]));
  });
}

/** What each of `READS` keeps of its answer about the stored files, and of any text file that it wrote. */
export function storedAnswers(checkout, { commit, READS }) {
  return inFolder([`${commit}/inputs`, `${commit}/stored`], (cwd) => {
    const written = (name) => readFileSync(join(cwd, name), "utf8");
    return run(checkout, cwd, Object.keys(READS), "--json", (text, call) => READS[call](JSON.parse(text), written));
  });
}
