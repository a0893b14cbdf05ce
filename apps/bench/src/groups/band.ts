import { xlirs, type Run } from "../processes.js";
import { duration, megabytes, requireAgreement, short, type Row } from "../row.js";
import { scenarioOf } from "../scene.js";
import { quickest } from "../timing.js";

function response(count: number, ...more: string[]): Run {
  return xlirs("band", scenarioOf(1000), "--frequencies", `2..2.8GHz:${count}`, "--threads", "1", "--json", ...more);
}

// The amplitude at the middle frequency, which is near the carrier.
function middle({ output }: Run): number {
  const { snrDb } = JSON.parse(output) as { snrDb: number[] };
  return 10 ** (snrDb[(snrDb.length - 1) / 2] / 20);
}

export function* band(): Generator<Row> {
  const [few, many] = quickest(
    3,
    () => response(11),
    () => response(4001),
  );
  const direct = response(11, "--kernel", "float64");
  requireAgreement("The direct sum", middle(many), middle(direct), 1e-5);
  yield {
    task: "Band response, 1e6 cells at 11 frequencies",
    measured: duration(few.seconds),
    ratio: `${short(few.seconds / direct.seconds)} × the time of the direct sum`,
  };
  yield {
    task: "The same at 4,001 frequencies",
    measured: `${duration(many.seconds)}, ${megabytes(many.bytes)}`,
    ratio: `${short(many.seconds / few.seconds)} × the time of 11`,
  };
}
