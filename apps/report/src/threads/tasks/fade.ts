import { fadedSnrs, type FadingPlan } from "@xlirs/channel";
import type { Task } from "../task.js";

/** Makes runs of draws. Each thread holds the channels for itself. */
export const task: Task<FadingPlan, readonly [first: number, count: number], Float64Array> = {
  name: "fade",
  start(plan) {
    const draw = fadedSnrs(plan);
    return ([first, count]) => draw(first, count);
  },
};
