import { exactSnr } from "@xlirs/channel";
import type { Evaluation, Sizing } from "@xlirs/design";
import { numpy, xlirs, type Run } from "../processes.js";
import { duration, megabytes, requireAgreement, short, withError, type Row } from "../row.js";
import { linkOf, scenarioOf, SCENE } from "../scene.js";

function withArray(command: string, n: number, ...args: readonly string[]): Run {
  return xlirs(command, scenarioOf(n, {}, { antennas: 8 }), ...args, "--json");
}

function evaluationOf({ output }: Run): Evaluation {
  return JSON.parse(output) as Evaluation;
}

function measured(run: Run): string {
  return `${withError(run.seconds, evaluationOf(run).exactErrorDb)}, ${megabytes(run.bytes)}`;
}

export function* antennas(): Generator<Row> {
  const large = withArray("snr", 1000);
  const fill = numpy("fill.py", { ...SCENE, n: 1000, antennas: 8 });
  // Its antenna is at a corner of the array, 0.3 m from the centre.
  if (fill) requireAgreement("NumPy", exactSnr(linkOf(1000)), fill.snr, 0.1);
  yield {
    task: "`snr`, 1e6 elements × 64 antennas",
    measured: measured(large),
    ratio: fill
      ? `${short(large.seconds / fill.seconds)} × the time that NumPy needs to fill H once (${duration(fill.seconds)})`
      : "skipped: no NumPy",
  };
  const beside = ({ seconds }: Run): string => `${short(seconds / large.seconds)} × the time of 1e6 × 64`;
  const huge = withArray("snr", 1e6);
  yield {
    task: "The same, 1e12 × 64",
    measured: measured(huge),
    ratio: beside(huge),
  };
  const size = withArray("size", 10, `--target=${evaluationOf(large).snrDb.exact}dB`);
  requireAgreement(
    "The surface that set the target",
    (JSON.parse(size.output) as Sizing).elements?.[0] ?? NaN,
    1000,
    0.01,
  );
  yield { task: "`size` with 64 antennas, to 1e6 elements", measured: duration(size.seconds), ratio: beside(size) };
}
