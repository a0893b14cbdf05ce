import { applyOverrides, writtenValue, type Override, type ParsedScenario } from "@xlirs/scenario";
import { baseName, type Draft } from "./input/draft.js";
import { latticeAsWritten } from "./lattice.js";
import { hasFirstSurfaceMoved, keyOf } from "./things.js";
import { listText } from "./wording.js";

/** The scenario with these overrides, and with what must not follow from them put back. They may name the draft's files. */
export function edited(scenario: ParsedScenario, overrides: readonly Override[], { files }: Draft): ParsedScenario {
  if (overrides.some(({ key }) => /^users?\b/.test(key))) requireListedUsers(scenario);
  const readFile = (path: string): Uint8Array => {
    const file = files.get(path) ?? files.get(baseName(path));
    if (!file) throw new Error("it is no longer open");
    return file.contents;
  };
  const next = applyOverrides(scenario, overrides, { readFile });
  const kept = [...pinnedTerminals(scenario, next), ...latticeAsWritten(scenario, next)];
  return kept.length > 0 ? applyOverrides(next, kept) : next;
}

function requireListedUsers(scenario: ParsedScenario): void {
  const source = writtenValue(scenario, "users.file") ? "file" : writtenValue(scenario, "users.x") ? "grid" : null;
  if (!source) return;
  throw new Error(
    `the users come from a ${source}, so none can be added, changed or removed alone; ` +
      `change the ${source}, or list them under users in the scenario's text`,
  );
}

// A terminal that is given by distance and angles would follow the first surface as that moves, turns or goes. It gets
// coordinates instead, and so stays where it is.
function pinnedTerminals({ scene: before }: ParsedScenario, { scene: after }: ParsedScenario): Override[] {
  if (!hasFirstSurfaceMoved(before, after)) return [];
  const [stood, stands] = [before, after].map(({ bs, users }) => [bs, ...users].map(({ position }) => position));
  return stood.flatMap((position, k) => {
    if (position.every((value, axis) => value === stands[k][axis])) return [];
    const key = k === 0 ? "bs" : keyOf(after, { kind: "user", index: k - 1 });
    return [{ key: `${key}.position`, value: listText(position, 6) }];
  });
}
