import { configure } from "@xlirs/channel";
import { duration, short, type Row } from "../row.js";
import { linkOf } from "../scene.js";
import { quickest, secondsOf } from "../timing.js";

export function* states(): Generator<Row> {
  const timed = (n: number, surface: object) => (): { seconds: number } => ({
    seconds: secondsOf(() => configure(linkOf(n, surface))),
  });
  const [ideal, small, large] = quickest(2, timed(1000, {}), timed(1000, { bits: 2 }), timed(3162, { bits: 2 })).map(
    ({ seconds }) => seconds,
  );
  yield {
    task: "Best two-bit states, 1e6 elements",
    measured: duration(small),
    ratio: `${short(small / ideal)} × setting ideal phases`,
  };
  yield {
    task: "The same, 1e7",
    measured: duration(large),
    ratio: `${short(large / small)} × the time of 1e6`,
  };
}
