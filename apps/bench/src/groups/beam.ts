import { fromDb } from "@xlirs/channel";
import { CLI, compileVectorised, inScratchFolder, numpy, run, xlirs, type Run } from "../processes.js";
import { duration, megabytes, requireAgreement, short, skipped, type Row } from "../row.js";
import { scenarioOf, SCENE } from "../scene.js";
import { quickest } from "../timing.js";

const [ELEMENTS, POINTS] = [512, 96];

// NumPy takes one point in this many, as all would take it a minute.
const NUMPY_STEP = 13;

interface BeamMap {
  readonly axes: { readonly x: number[]; readonly y: number[] };
  readonly snrDb: number[];
}

function mapOptions(points: number, threads: number): string[] {
  return ["--kind=beam", `--x=5..15:${points}`, `--y=-3..7:${points}`, `--threads=${threads}`, "--json"];
}

function map(n: number, points: number, threads: number, q = 0.5): Run {
  return xlirs("map", scenarioOf(n, { pattern: { q } }), ...mapOptions(points, threads));
}

// What two cores can give at most. On a virtual machine that can be well under twice one.
function twoProcesses(): Run {
  const once = 'printf %s "$0" | "$@"';
  const command = [process.execPath, CLI, "map", "-", ...mapOptions(POINTS, 1)];
  return run("sh", ["-c", `${once} & ${once} && wait $!`, scenarioOf(ELEMENTS), ...command]);
}

function perTerm({ seconds }: Pick<Run, "seconds">, n = ELEMENTS, points = POINTS ** 2): number {
  return seconds / n ** 2 / points;
}

export function* beam(): Generator<Row> {
  const { axes, snrDb } = JSON.parse(map(ELEMENTS, POINTS, 2).output) as BeamMap;
  const points = axes.x.flatMap((x) => axes.y.map((y) => [x, y, SCENE.user[2]]));
  const total = (step: number): number => snrDb.reduce((sum, db, k) => sum + (k % step === 0 ? fromDb(db) : 0), 0);
  const [one, two, pair, general, c] = inScratchFolder((folder) => {
    const program = compileVectorised("beam.c", folder);
    const args = [ELEMENTS, SCENE.spacing, SCENE.wavelength, SCENE.transmitSnr, ...SCENE.bs, ...SCENE.user].map(String);
    const baseline = program ? [(): Run => run(program, args, points.flat().join(" "))] : [];
    return quickest(
      3,
      () => map(ELEMENTS, POINTS, 1),
      () => map(ELEMENTS, POINTS, 2),
      twoProcesses,
      () => map(ELEMENTS, POINTS, 1, 0.285),
      ...baseline,
    );
  }) as [Run, Run, Run, Run, Run?];
  const measured = (result: Run): string => `${duration(result.seconds)}, ${duration(perTerm(result))} a term`;

  const task = "Beam map, 512² elements on 96² points, one thread";
  const sample = points.filter((_, k) => k % NUMPY_STEP === 0);
  const python = numpy("beam.py", { ...SCENE, n: ELEMENTS, points: sample });
  if (python) {
    requireAgreement("NumPy", total(NUMPY_STEP), python.snr, 1e-4);
    const theirs = perTerm(python, ELEMENTS, sample.length);
    const ratio = `${short(theirs / perTerm(one))} × faster than NumPy (${duration(theirs)})`;
    yield { task, measured: measured(one), ratio, target: "8 × faster", met: theirs >= 8 * perTerm(one) };
  } else yield { ...skipped(task, "8 × faster", "NumPy"), measured: measured(one) };
  if (c) {
    requireAgreement("C", total(1), Number(c.output), 1e-4);
    const ratio = `${short(one.seconds / c.seconds)} × the time of C (${duration(perTerm(c))})`;
    yield { task: "The same", measured: "", ratio, target: "1.6 ×", met: one.seconds <= 1.6 * c.seconds };
  } else yield skipped("The same", "1.6 × C", "C compiler that vectorises the loop");

  const [speedUp, cost] = [one.seconds / two.seconds, general.seconds / one.seconds];
  yield {
    task: "Two threads",
    measured: measured(two),
    ratio: `${short(speedUp)} × faster than one; two separate processes reach ${short((2 * one.seconds) / pair.seconds)} ×`,
    target: "1.7 × faster",
    met: speedUp >= 1.7,
  };
  yield {
    task: "q = 0.285",
    measured: measured(general),
    ratio: `${short(cost)} × the time of q = ½`,
    target: "2 ×",
    met: cost <= 2,
  };

  for (const [name, n, side] of [
    ["elements", 1619, POINTS],
    ["points", ELEMENTS, 304],
  ] as const) {
    const [larger] = quickest(2, () => map(n, side, 1));
    const [time, growth] = [perTerm(larger, n, side ** 2), larger.bytes / one.bytes];
    yield {
      task: `Ten times the ${name}`,
      measured: `${duration(time)} a term, ${megabytes(larger.bytes)}`,
      ratio: `${short(time / perTerm(one))} × the time a term; ${short(growth)} × the memory (${megabytes(one.bytes)})`,
      target: "1.2 × the time",
      // Storing every term would take ten times the memory, and gigabytes.
      met: time <= 1.2 * perTerm(one) && growth < 5,
    };
  }
}
