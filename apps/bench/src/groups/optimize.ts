import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { reflectionsOf, sceneChannels } from "@xlirs/channel";
import type { OptimumAnswer } from "@xlirs/design";
import { optimize as search } from "@xlirs/optimize";
import { parseScenario } from "@xlirs/scenario";
import { CLI, inScratchFolder, numpy, pathOf, run, xlirs } from "../processes.js";
import { duration, megabytes, requireAgreement, short, skipped, type Row } from "../row.js";
import { scenarioOf } from "../scene.js";
import { medianSeconds } from "../timing.js";

const PRECISIONS = ["double", "single"];
const ONE_THREAD = ["--threads", "1", "--json"];

// n × n elements, 16 antennas and 8 users.
function siteOf(n: number): string {
  const { user, ...link } = JSON.parse(scenarioOf(n, {}, { antennas: 4, spacing: 0.125 })) as { user: object };
  const users = Array.from({ length: 8 }, (_, k) => ({
    ...user,
    position: [8 + 2 * k, 9 * Math.cos(2.4 * k), 6 * Math.sin(2.4 * k)],
  }));
  return JSON.stringify({ ...link, users });
}

// All of a gradient but the 8 × 8 solve between the product and its adjoint, which takes microseconds.
function gradientSeconds(n: number): number {
  const channels = sceneChannels(parseScenario(siteOf(n)).scene);
  const phases = Float64Array.from({ length: channels.cellCount }, (_, m) => m);
  const [reflections, pull, gradient] = [reflectionsOf({ phases }), reflectionsOf({ phases }), phases.slice()];
  const [seconds] = medianSeconds(() => {
    const { re, im } = reflectionsOf({ phases }, reflections);
    channels.adjoint(channels.apply(reflections), pull);
    for (let m = 0; m < gradient.length; m++) gradient[m] = pull.im[m] * re[m] - pull.re[m] * im[m];
  });
  return seconds;
}

// The median time between the search's calls of the objective: a gradient, and the L-BFGS update with it.
function stepSeconds(n: number): number {
  const [times, enough] = [[] as number[], new Error("enough steps")];
  const objective = {
    value: (rates: Float64Array): number => rates.reduce((sum, rate) => sum + rate),
    gradient(rates: Float64Array): Float64Array {
      if (times.push(performance.now() / 1000) > 30) throw enough;
      return rates.map(() => 1);
    },
  };
  try {
    search(sceneChannels(parseScenario(siteOf(n)).scene), { objective });
  } catch (error) {
    if (error !== enough) throw error;
  }
  // The first steps have less history to go through.
  const gaps = times.slice(15).map((time, k) => time - times[14 + k]);
  return gaps.sort((a, b) => a - b)[gaps.length >> 1];
}

function peerRow(folder: string): Row {
  const cases = JSON.parse(readFileSync(pathOf("../report/test/cases/peers.json"), "utf8")) as {
    files: Record<string, { base64: string }>;
  }[];
  const seconds = cases.map(({ files }) => {
    writeFileSync(join(folder, "peer.npz"), Buffer.from(files["c.npz"].base64, "base64"));
    return run(process.execPath, [CLI, "optimize", join(folder, "peer.npz"), ...ONE_THREAD]).seconds;
  });
  const task = `\`optimize\`, the slowest of ${cases.length} sets from public research codes, 100 to 256 elements`;
  return { task, measured: duration(Math.max(...seconds)), ratio: "" };
}

export function* optimize(): Generator<Row> {
  yield inScratchFolder(peerRow);
  const { seconds, bytes, output } = xlirs("optimize", siteOf(317), ...ONE_THREAD);
  const { value } = JSON.parse(output) as OptimumAnswer;
  const [longer, baselines] = inScratchFolder((folder) => {
    const file = join(folder, "best.npz");
    const answer = JSON.parse(
      xlirs("optimize", siteOf(317), "--effort", "10", "--out", file, "--json").output,
    ) as OptimumAnswer;
    return [answer.value, PRECISIONS.map((precision) => numpy("optimize.py", { file, precision }))] as const;
  });
  yield {
    task: "`optimize`, 1e5 elements, 16 antennas and 8 users, one thread",
    measured: `${duration(seconds)}, ${megabytes(bytes)}`,
    ratio: `${(100 * (value / longer)).toFixed(2)}% of the sum rate at ten times the effort`,
  };
  const [gradient, step] = [gradientSeconds(317), stepSeconds(317)];
  for (const [k, baseline] of baselines.entries()) {
    const task = `Its gradient in the phases, beside NumPy's in ${PRECISIONS[k]} precision`;
    // At this SNR the best powers are nearly equal.
    if (baseline) requireAgreement("NumPy", longer, baseline.snr, 0.01);
    yield baseline
      ? { task, measured: duration(gradient), ratio: `${short(gradient / baseline.seconds)} × the time of NumPy` }
      : skipped(task, "NumPy");
  }
  yield {
    task: "One whole step, with the L-BFGS update",
    measured: duration(step),
    ratio: `${short(step / gradient)} × the gradient`,
  };
  const large = stepSeconds(1000);
  yield {
    task: "The same, 1e6 elements",
    measured: duration(large),
    ratio: `${short(large / step)} × the time of 1e5`,
  };
}
