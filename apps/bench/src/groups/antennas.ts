import { fromDb } from "@xlirs/channel";
import type { Evaluation } from "@xlirs/design";
import { numpy, xlirs, type Run } from "../processes.js";
import { duration, megabytes, requireAgreement, short, type Row } from "../row.js";
import { scenarioOf, SCENE } from "../scene.js";

function search(n: number): Run {
  return xlirs("snr", scenarioOf(n, {}, { antennas: 8 }), "--only", "exact,ceiling", "--json");
}

export function* antennas(): Generator<Row> {
  const small = search(317);
  const baseline = numpy("antennas.py", { ...SCENE, n: 317, antennas: 8 });
  const { snrDb } = JSON.parse(small.output) as Evaluation;
  if (baseline) requireAgreement("NumPy", fromDb(snrDb.exact ?? NaN), baseline.snr, 0.01);
  yield {
    task: "Best beam and ceiling, 1e5 elements × 64 antennas at 20 m",
    measured: duration(small.seconds),
    ratio: baseline ? `${short(small.seconds / baseline.seconds)} × the time of NumPy` : "skipped: no NumPy",
    target: "10 s",
    met: small.seconds <= 10,
  };
  const large = search(1000);
  yield {
    task: "The same, 1e6 × 64",
    measured: `${duration(large.seconds)}, ${megabytes(large.bytes)}`,
    ratio: `${short(large.seconds / small.seconds)} × the time of 1e5`,
    target: "2 GB",
    met: large.bytes <= 2e9,
  };
}
