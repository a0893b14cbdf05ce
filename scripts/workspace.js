// Installs and builds the workspace with nothing but Node and npm. It must run before TypeScript is there.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/** Set while these scripts run pnpm, whose install would otherwise start them again. */
export const BOOTSTRAPPING = "XLIRS_BOOTSTRAPPING";

const NOT_SOURCE = new Set(["node_modules", "dist", "generated", "test", ".turbo", "scenario.schema.json"]);

/**
 * Runs a tool in the workspace's root, and exits with its status if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {1 | 2} output The descriptor that its standard output goes to.
 */
export function run(command, args, output) {
  const env = {
    ...process.env,
    PATH: `${join(ROOT, "node_modules", ".bin")}${delimiter}${process.env.PATH}`,
    [BOOTSTRAPPING]: "1",
    TURBO_TELEMETRY_DISABLED: "1",
    // `npm install --global git+…` would pass these on to pnpm.
    npm_config_global: undefined,
    npm_config_location: undefined,
  };
  const shell = process.platform === "win32";
  const { status, error } = spawnSync(command, args, { cwd: ROOT, env, shell, stdio: ["ignore", output, 2] });
  if (status === 0) return;
  console.error(`${command} ${args.join(" ")} failed${error ? `: ${error.message}` : "."}`);
  process.exit(status ?? 1);
}

/**
 * The path, size and time of every file at or under a path that a build reads.
 * @param {string} path
 * @returns {string[]}
 */
function listing(path) {
  // A link that leads nowhere, such as an editor's lock, is no input.
  if (!existsSync(join(ROOT, path))) return [];
  const stats = statSync(join(ROOT, path));
  if (!stats.isDirectory()) return [`${path} ${stats.size} ${stats.mtimeMs}`];
  return readdirSync(join(ROOT, path)).flatMap((name) => (NOT_SOURCE.has(name) ? [] : listing(join(path, name))));
}

/**
 * Does a step unless its inputs and Node are as they were when it last succeeded.
 * @param {string} name
 * @param {string[]} inputs
 * @param {string} product A file that the step makes.
 * @param {() => void} step
 */
function whenStale(name, inputs, product, step) {
  const stamp = join(ROOT, "node_modules", `.xlirs-${name}`);
  // pnpm chooses the native packages by these.
  const runtime = `${process.version} ${process.platform} ${process.arch}`;
  const state = createHash("sha256")
    .update([runtime, ...inputs.flatMap(listing)].join("\n"))
    .digest("hex");
  if (existsSync(join(ROOT, product)) && existsSync(stamp) && readFileSync(stamp, "utf8") === state) return;
  step();
  writeFileSync(stamp, state);
}

/** Exits, with one line, under a Node that the build tools do not run on. */
function requireNode() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major === 20 ? minor >= 19 : major === 22 ? minor >= 12 : major > 22) return;
  console.error(
    `Building xlirs needs Node 20.19 or a later 20, or 22.12 or later, but this is ${process.versions.node}.`,
  );
  process.exit(1);
}

/** Installs and builds whatever is out of date. Its messages go to standard error, which keeps `--json` clean. */
export function setUp() {
  requireNode();
  whenStale("installed", ["pnpm-lock.yaml"], "node_modules/.modules.yaml", () => {
    const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    // Corepack fails its signature check on a stock Node 20.
    run(
      "npx",
      ["--yes", packageManager, "install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"],
      2,
    );
  });
  whenStale(
    "built",
    ["packages", "apps", "examples", "tsconfig.base.json", "turbo.json", "pnpm-lock.yaml"],
    "apps/report/dist/main.js",
    () => run("turbo", ["run", "build"], 2),
  );
}
