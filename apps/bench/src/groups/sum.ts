import { exactSnr } from "@xlirs/channel";
import { numpy, xlirs } from "../processes.js";
import { duration, megabytes, requireAgreement, short, skipped, type Row } from "../row.js";
import { linkOf, scenarioOf, SCENE } from "../scene.js";
import { medianSeconds } from "../timing.js";

export function* sum(): Generator<Row> {
  const [large, huge] = [linkOf(1e4), linkOf(1e6)];
  const [seconds, hugeSeconds] = medianSeconds(
    () => exactSnr(large),
    () => exactSnr(huge),
  );
  const task = "Exact SNR, 1e8 elements";
  const baseline = numpy("sum.py", { ...SCENE, n: 1e4 });
  if (baseline) {
    requireAgreement("NumPy", exactSnr(large), baseline.snr, 1e-11);
    const ratio = `${short(baseline.seconds / seconds)} × faster than NumPy (${duration(baseline.seconds / 1e8)} an element)`;
    yield { task, measured: duration(seconds), ratio };
  } else yield { ...skipped(task, "NumPy"), measured: duration(seconds) };
  const [bytes, hugeBytes] = [1, 1e6].map((n) => xlirs("snr", scenarioOf(n), "--only", "exact").bytes);
  yield {
    task: "Exact SNR, 1e12 elements",
    measured: `${duration(hugeSeconds)}, ${megabytes(hugeBytes)}`,
    ratio: `${short(hugeSeconds / seconds)} × the time of 1e8; ${short(hugeBytes / bytes)} × the memory of one element`,
  };
}
