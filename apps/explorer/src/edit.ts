import { applyOverrides, type Override, type ParsedScenario } from "@xlirs/scenario";
import { hasFirstSurfaceMoved, keyOf } from "./things.js";
import { listText } from "./wording.js";

/**
 * The scenario with these overrides. A terminal that is given by distance and angles would follow the first surface as
 * that moves, turns or goes; it gets coordinates instead, and so stays where it is.
 */
export function edited(scenario: ParsedScenario, overrides: readonly Override[]): ParsedScenario {
  const next = applyOverrides(scenario, overrides);
  const [before, after] = [scenario.scene, next.scene];
  if (!hasFirstSurfaceMoved(before, after)) return next;
  const [stood, stands] = [before, after].map(({ bs, users }) => [bs, ...users].map(({ position }) => position));
  const pins = stood.flatMap((position, k) => {
    if (position.every((value, axis) => value === stands[k][axis])) return [];
    const key = k === 0 ? "bs" : keyOf(after, { kind: "user", index: k - 1 });
    return [{ key: `${key}.position`, value: listText(position, 6) }];
  });
  return pins.length > 0 ? applyOverrides(next, pins) : next;
}
