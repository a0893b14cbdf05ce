import type { Configuration, Link, Scene } from "@xlirs/channel";
import { subjectOf, type SubjectOptions } from "../subject.js";
import type { Warning } from "../warning.js";
import { UNCONVERGED } from "./accuracy.js";
import { gainWarnings, strongestDirectSnr } from "./gain.js";
import { positionWarnings } from "./position.js";
import { sceneWarnings } from "./scene.js";

/** The warnings about a link or a scene in one setting. A result of `configure` is checked for its gain and its convergence too. */
export function settingWarnings(
  input: Link | Scene,
  { snr = 0, converged = true }: Partial<Configuration>,
  options: Pick<SubjectOptions, "given"> = {},
): Warning[] {
  const { scene, given } = subjectOf(input, options);
  return [
    ...sceneWarnings(scene, { given }),
    ...positionWarnings(scene),
    ...gainWarnings(scene, Math.max(snr, strongestDirectSnr(scene))),
    ...(converged ? [] : [UNCONVERGED]),
  ];
}

// These come once for each surface. Any other code has one thing to say.
const BY_SURFACE: readonly string[] = ["behind-surface", "terminal-within-pitches"];

/** The warnings without repeats. */
export function distinctWarnings(warnings: readonly Warning[]): Warning[] {
  const topics = warnings.map(({ code, message }) => (BY_SURFACE.includes(code) ? message : code));
  return warnings.filter((_, k) => topics.indexOf(topics[k]) === k);
}
