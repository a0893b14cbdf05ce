import { join } from "node:path";
import { pathOf } from "../processes.js";
import { RELEASE, releaseBuild } from "../release-build.js";
import { releaseTasks } from "../release-tasks.js";
import { duration, short, skipped, type Row } from "../row.js";
import { quickest } from "../timing.js";

/** The release's own rows, by this checkout and by the release in turns. */
export async function* release(): AsyncGenerator<Row, void, void> {
  const build = releaseBuild();
  if (!build) return yield skipped("Beside the release", `commit ${RELEASE} in this clone`);
  const examples = join(build, "examples");
  const [ours, theirs] = [await releaseTasks(pathOf("../.."), examples), await releaseTasks(build, examples)];
  for (const [k, { name, rounds }] of ours.entries()) {
    const runs = [ours[k], theirs[k]].map((task) => () => ({ seconds: task.seconds() ?? NaN }));
    const [now, before] = quickest(rounds, ...runs).map(({ seconds }) => seconds);
    if (Number.isNaN(now)) yield skipped(name, "Chromium");
    else
      yield {
        task: name,
        measured: duration(now),
        ratio: `${short(now / before)} × the time of ${RELEASE} (${duration(before)})`,
      };
  }
}
