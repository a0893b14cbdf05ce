import { readdirSync } from "node:fs";
import { join } from "node:path";
import { CLI, inScratchFolder, pathOf, run, type Run } from "../processes.js";
import { duration, short, type Row } from "../row.js";
import { quickest } from "../timing.js";

export function* commands(): Generator<Row> {
  const examples = pathOf("../../examples");
  const node = (...args: string[]): Run => run(process.execPath, args);
  const [bare, snr] = quickest(
    15,
    () => node("-e", ""),
    () => node(CLI, "snr", join(examples, "facade.yaml")),
  );
  const row = (task: string, seconds: number): Row => ({
    task,
    measured: duration(seconds),
    ratio: `${short(seconds / bare.seconds)} × a bare node (${duration(bare.seconds)})`,
  });
  yield row("`snr`, whole process", snr.seconds);
  const placing = node(CLI, "place", join(examples, "office-floor.yaml"), "--y=0..12", "--z=1..3");
  yield row("`place` on a wall, for four users among three walls", placing.seconds);
  const paper = inScratchFolder((folder) => node(CLI, "paper", "--out", folder).seconds);
  yield row("`paper`", paper);
  const report = inScratchFolder((folder) =>
    Math.max(
      ...readdirSync(examples)
        .filter((name) => name.endsWith(".yaml"))
        .map((name) => node(CLI, "report", join(examples, name), "--out", folder).seconds),
    ),
  );
  yield row("`report`, slowest example", report);
}
