import { exactSnr, toDb } from "@xlirs/channel";
import { sizeSurface } from "@xlirs/design";
import { xlirs } from "../processes.js";
import { duration, short, type Row } from "../row.js";
import { linkOf, scenarioOf } from "../scene.js";
import { medianSeconds } from "../timing.js";

export function* design(): Generator<Row> {
  const link = linkOf(1e4);
  const targetDb = toDb(exactSnr(link));
  const [sum, size] = medianSeconds(
    () => exactSnr(link),
    () => sizeSurface(link, targetDb),
  );
  yield {
    task: "`size`, ideal phases, to 1e8 elements",
    measured: duration(size),
    ratio: `${short(size / sum)} × one exact SNR`,
    target: "50 ms",
    met: size <= 0.05,
  };
  const { seconds } = xlirs(
    "map",
    scenarioOf(1e4),
    "--kind=coverage",
    "--x=1..100:200",
    "--y=-50..50:200",
    "--threads=1",
    "--json",
  );
  yield {
    task: "Coverage map, 200 × 200, 1e8 elements, one thread",
    measured: duration(seconds),
    ratio: `${short(seconds / 4e4 / sum)} × one exact SNR a point`,
    target: "15 s",
    met: seconds <= 15,
  };
}
