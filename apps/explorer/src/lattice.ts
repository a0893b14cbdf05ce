import { formatQuantity } from "@xlirs/charts";
import { writtenValue, type Override, type ParsedScenario, type WrittenValue } from "@xlirs/scenario";
import { keyOf } from "./things.js";
import { listText, rounded } from "./wording.js";

/** What a scenario writes at a key. */
export type Written = (key: string) => WrittenValue | undefined;

/** What a key such as `surface.size` gives for the width (0) or the height (1), where one value may stand for both. */
export function writtenSide(written: Written, key: string, side: number): WrittenValue | undefined {
  return written(`${key}.${side}`) ?? written(`${key}.0`) ?? written(key);
}

/** A length of so many metres, in λ if `wavelength` is given. */
export function lengthText(metres: number, digits: number, wavelength?: number): string {
  return wavelength ? `${rounded(metres / wavelength, digits)} λ` : formatQuantity(metres, "m", digits);
}

/** A width and a height, as one value if they are equal. */
export function sidesText([width, height]: readonly string[]): string {
  return width === height ? width : `[${width}, ${height}]`;
}

/**
 * Overrides that give each surface of `after` by `size` or by `elements`, whichever `before` does. The two part ways
 * when the frequency or the pitch changes, so a control must not put one for the other.
 */
export function latticeAsWritten(before: ParsedScenario, after: ParsedScenario): Override[] {
  const { surfaces, wavelength } = after.scene;
  if (surfaces.length !== before.scene.surfaces.length) return [];
  return surfaces.flatMap(({ array: { counts, spacing } }, index) => {
    const key = keyOf(after.scene, { kind: "surface", index });
    const [hadSize, hasSize] = [before, after].map((scenario) => !!writtenValue(scenario, `${key}.size`));
    if (hadSize === hasSize) return [];
    if (hasSize) return [{ key: `${key}.elements`, value: listText(counts, 0) }];
    const sides = counts.map((count, side) => {
      const old = writtenSide((at) => writtenValue(before, at), `${key}.size`, side);
      if (old && count === before.scene.surfaces[index].array.counts[side]) return old.text;
      // One digit more than the count has is within half a pitch, and so gives that count.
      return lengthText(count * spacing[side], String(count).length + 1, old?.unit === "λ" ? wavelength : undefined);
    });
    return [{ key: `${key}.size`, value: sidesText(sides) }];
  });
}
