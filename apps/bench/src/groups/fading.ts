import { fromDb, toDb, type Knowledge } from "@xlirs/channel";
import type { FadeAnswer } from "@xlirs/design";
import { numpy, xlirs, type Run } from "../processes.js";
import { duration, megabytes, requireAgreement, short, type Row } from "../row.js";
import { scenarioOf, SCENE } from "../scene.js";

/** Draws of an n × n surface with a Rice factor for each hop. */
interface Job {
  readonly n: number;
  readonly draws: number;
  readonly knowledge: Knowledge;
  readonly correlated: boolean;
  readonly factors: readonly [bs: number, user: number];
}

const USUAL: Job = { n: 100, draws: 1e4, knowledge: "statistical", correlated: false, factors: [10, 2] };

// The whole command, on one thread.
function fade({ n, draws, knowledge, correlated, factors }: Job): Run & { readonly answer: FadeAnswer } {
  const [bs, user] = factors.map((factor) => (factor > 0 ? `${toDb(factor)} dB` : "rayleigh"));
  const fading = { bs, user, correlation: correlated ? "isotropic" : "independent" };
  const flags = [`--draws=${draws}`, `--knowledge=${knowledge}`, `--set=fading=${JSON.stringify(fading)}`];
  const run = xlirs("fade", scenarioOf(n), ...flags, "--threads=1", "--json");
  return { ...run, answer: JSON.parse(run.output) as FadeAnswer };
}

function besideNumpy(task: string, job: Job): Row {
  const [{ seconds, bytes, answer }, baseline] = [fade(job), numpy("fading.py", { ...SCENE, ...job })];
  const measured = `${duration(seconds)}, ${megabytes(bytes)}`;
  if (!baseline) return { task, measured, ratio: "skipped: no NumPy" };
  // Both means have that standard error, so this is over four of their difference's.
  requireAgreement("NumPy", fromDb(answer.meanSnrDb), baseline.snr, fromDb(6 * answer.standardErrors.meanSnrDb) - 1);
  return { task, measured, ratio: `${short(seconds / baseline.seconds)} × the time of NumPy` };
}

export function* fading(): Generator<Row> {
  yield besideNumpy("`fade`, 1e4 draws of 1e4 independent cells, two Rician hops", USUAL);
  yield besideNumpy("The same, with instant knowledge", { ...USUAL, knowledge: "instant" });
  // Without a line of sight to the user, the mean itself depends on the correlation.
  const correlated = { ...USUAL, n: 60, draws: 1000, correlated: true, factors: [10, 0] } as const;
  yield besideNumpy("1000 draws of 3600 correlated cells; NumPy factors their matrix", correlated);
  const [many, cells] = [fade({ ...correlated, n: 500, draws: 10 }), 500 ** 2];
  yield {
    task: "10 draws of 250,000 correlated cells",
    measured: `${duration(many.seconds)}, ${megabytes(many.bytes)}`,
    ratio: `${short((8 * cells ** 2) / many.bytes)} × less memory than their matrix`,
  };
  const huge = fade({ ...USUAL, n: 1e4 });
  const sum = numpy("sum.py", { ...SCENE, n: 1e4 });
  // At this size the mean is μ² of the line of sight's, and the scattered power is under a millionth of that.
  const share = USUAL.factors.reduce((product, factor) => (product * factor) / (factor + 1), 1);
  if (sum) requireAgreement("NumPy", fromDb(huge.answer.meanSnrDb), share * sum.snr, 1e-4);
  yield {
    task: `1e4 draws of 1e8 independent cells, by their ${huge.answer.method}`,
    measured: `${duration(huge.seconds)}, ${megabytes(huge.bytes)}`,
    ratio: sum
      ? `${short(huge.seconds / sum.seconds)} × the time that NumPy needs to sum the cells once`
      : "skipped: no NumPy",
  };
}
