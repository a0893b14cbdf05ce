import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fromDb } from "@xlirs/channel";
import { CLI, compileVectorised, inScratchFolder, numpy, run, xlirs, type Run } from "../processes.js";
import { RELEASE, releaseBuild } from "../release-build.js";
import { duration, megabytes, requireAgreement, short, skipped, type Row } from "../row.js";
import { scenarioOf, SCENE } from "../scene.js";
import { quickest } from "../timing.js";

const [CELLS, POINTS, FEW_POINTS] = [512, 512, 96];

// A baseline's time is the same for every pair, so it takes one point in this many. All would take NumPy half an hour.
const [NUMPY_STEP, C_STEP] = [1009, 257];

const HORN = { pattern: "horn", gain: "15 dBi" };

interface BeamMap {
  readonly axes: Readonly<Record<"x" | "y" | "z", number[]>>;
  readonly snrDb: number[];
}

const level = (side: number): string[] => [`--x=5..15:${side}`, `--y=-3..7:${side}`];
const facing = (side: number): string[] => ["--x=10", `--y=-3..7:${side}`, `--z=-4..6:${side}`];

const flagsOf = (axes: readonly string[], threads = 1): string[] => [
  "--kind=beam",
  ...axes,
  `--threads=${threads}`,
  "--json",
];

function map(scenario: string, axes: readonly string[], threads?: number): Run {
  return xlirs("map", scenario, ...flagsOf(axes, threads));
}

function withUser(cells: number, user: object): string {
  return JSON.stringify({ ...(JSON.parse(scenarioOf(cells)) as object), user: { position: SCENE.user, ...user } });
}

// One point in `step` of a level map, and the sum of their SNRs.
function sampleOf({ output }: Run, step: number): { points: number[][]; total: number } {
  const { axes, snrDb } = JSON.parse(output) as BeamMap;
  const isTaken = (_: unknown, k: number): boolean => k % step === 0;
  return {
    points: axes.x.flatMap((x) => axes.y.map((y) => [x, y, axes.z[0]])).filter(isTaken),
    total: snrDb.filter(isTaken).reduce((sum, db) => sum + fromDb(db), 0),
  };
}

// NumPy's seconds for a pair of a cell and a point; null without NumPy.
function numpyEach(plain: Run): number | null {
  const { points, total } = sampleOf(plain, NUMPY_STEP);
  const python = numpy("beam.py", { ...SCENE, n: CELLS, points });
  if (!python) return null;
  requireAgreement("NumPy", total, python.snr, 1e-4);
  return python.seconds / CELLS ** 2 / points.length;
}

function besideC(plain: Run): Row {
  const task = "Beam map, 512² cells on 512² points, beside the direct sum in C";
  const { points, total } = sampleOf(plain, C_STEP);
  const args = [CELLS, SCENE.spacing, SCENE.wavelength, SCENE.transmitSnr, ...SCENE.bs, ...SCENE.user].map(String);
  const c = inScratchFolder((folder) => {
    const program = compileVectorised("beam.c", folder);
    return program && run(program, args, points.flat().join(" "));
  });
  if (!c) return skipped(task, "C compiler that vectorises the loop");
  requireAgreement("C", total, Number(c.output), 1e-4);
  const each = c.seconds / CELLS ** 2 / points.length;
  const ratio = `${short((each * (CELLS * POINTS) ** 2) / plain.seconds)} × faster than C (${duration(each)} a pair)`;
  return { task, measured: duration(plain.seconds), ratio };
}

function withRandomPhases(folder: string): string {
  const file = join(folder, "phases.csv");
  let state = 1;
  const draw = (): number => (state = (state * 16807) % 2147483647) % 360;
  writeFileSync(file, Array.from({ length: CELLS }, () => Array.from({ length: CELLS }, draw).join()).join("\n"));
  return scenarioOf(CELLS, { phases: { file, unit: "deg" } });
}

function* besideNumpy(plain: Run, few: Run): Generator<Row> {
  const [faced, tilted, random] = inScratchFolder((folder) => {
    const scattering = withRandomPhases(folder);
    return quickest(
      2,
      () => map(scenarioOf(CELLS), facing(POINTS)),
      () => map(scenarioOf(CELLS, { normal: [1, 0.3, 0.4] }), level(POINTS)),
      () => map(scattering, level(POINTS)),
    );
  });
  const each = numpyEach(plain);
  for (const [task, { seconds }, side] of [
    ["Beam map, 512² cells on 512² points of a level plane, one thread", plain, POINTS],
    ["The same on a plane that faces the surface", faced, POINTS],
    ["The same with the surface tilted to the plane", tilted, POINTS],
    ["The same with random phases from a file", random, POINTS],
    ["The same on 96² points", few, FEW_POINTS],
  ] as const) {
    const ratio = each
      ? `${short((each * (CELLS * side) ** 2) / seconds)} × faster than NumPy (${duration(each)} a pair)`
      : skipped(task, "NumPy").ratio;
    yield { task, measured: duration(seconds), ratio };
  }
}

function* antennas(plain: Run, few: Run): Generator<Row> {
  for (const [name, user] of [
    ["a 15 dBi horn", HORN],
    ["a dipole", { pattern: "dipole" }],
    ["circular polarisation", { polarization: "rhcp" }],
  ] as const) {
    const [many, fewer] = quickest(
      2,
      ...[POINTS, FEW_POINTS].map((side) => () => map(withUser(CELLS, user), level(side))),
    );
    yield {
      task: `Beam map, 512² cells on 512² points, with ${name}`,
      measured: duration(many.seconds),
      ratio: `${short(many.seconds / plain.seconds)} × the scalar time; ${short(fewer.seconds / few.seconds)} × on 96² points`,
    };
  }
}

function* growth(plain: Run): Generator<Row> {
  for (const [name, cells, side] of [
    ["cells", 1619, POINTS],
    ["points", CELLS, 1619],
  ] as const) {
    const { seconds, bytes } = map(scenarioOf(cells), level(side));
    yield {
      task: `Beam map with ten times the ${name}`,
      measured: `${duration(seconds)}, ${megabytes(bytes)}`,
      ratio: `${short(seconds / plain.seconds)} × the time; ${short(bytes / plain.bytes)} × the memory (${megabytes(plain.bytes)})`,
    };
  }
}

// What two cores can give at most. On a virtual machine that can be well under twice one.
function twoProcessesGain(): number {
  const once = 'printf %s "$0" | "$@"';
  const command = [withUser(CELLS, HORN), process.execPath, CLI, "map", "-", ...flagsOf(level(FEW_POINTS))];
  const [one, two] = quickest(
    2,
    ...[once, `${once} & ${once} && wait $!`].map((script) => () => run("sh", ["-c", script, ...command])),
  );
  return (2 * one.seconds) / two.seconds;
}

function threads(): Row {
  const [scenario, axes] = [withUser(1200, HORN), level(POINTS)];
  const [one, two] = quickest(2, ...[1, 2].map((count) => (): Run => map(scenario, axes, count)));
  if (one.output !== two.output) throw new Error("two threads give another map than one");
  return {
    task: "Beam map, 1200² cells on 512² points, with a horn, two threads",
    measured: duration(two.seconds),
    ratio: `${short(one.seconds / two.seconds)} × faster than one (${duration(one.seconds)}); two separate processes reach ${short(twoProcessesGain())} ×`,
  };
}

// Maps on which the points have little to share.
function* besideRelease(): Generator<Row, void, void> {
  const task = "Small beam maps, the slowest beside the release";
  const build = releaseBuild();
  if (!build) return yield skipped(task, `commit ${RELEASE} in this clone`);
  const maps = [
    ["16² cells on 30² points", scenarioOf(16), level(30)],
    ["64² cells on 20² points", scenarioOf(64), level(20)],
    ["512² cells on 4² points", scenarioOf(CELLS), level(4)],
    ["512² cells on 24² points", scenarioOf(CELLS), level(24)],
    ["512² cells on a line of 200", scenarioOf(CELLS), ["--x=1..50:200"]],
    ["200² cells on 12³ points", scenarioOf(200), [...level(12), "--z=-3..3:12"]],
    ["512² cells on 12² points, with a horn", withUser(CELLS, HORN), level(12)],
  ] as const;
  const times = maps.map(([name, scenario, axes]) => {
    const by = (cli: string) => (): Run => run(process.execPath, [cli, "map", "-", ...flagsOf(axes)], scenario);
    const [now, before] = quickest(3, by(CLI), by(join(build, "apps/report/bin/xlirs.js")));
    return { name, seconds: now.seconds, ratio: now.seconds / before.seconds };
  });
  const { name, seconds, ratio } = times.reduce((worst, time) => (time.ratio > worst.ratio ? time : worst));
  yield { task: `${task}: ${name}`, measured: duration(seconds), ratio: `${short(ratio)} × the time of ${RELEASE}` };
}

export function* beam(): Generator<Row> {
  const [plain, few] = quickest(3, ...[POINTS, FEW_POINTS].map((side) => () => map(scenarioOf(CELLS), level(side))));
  yield* besideNumpy(plain, few);
  yield besideC(plain);
  yield* antennas(plain, few);
  yield* growth(plain);
  yield threads();
  yield* besideRelease();
}
