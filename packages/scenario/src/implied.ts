import { toLocal, toSpherical } from "@xlirs/geometry";
import type { Origin } from "./error.js";
import { itemKey } from "./key-path.js";
import { countsOf, poseOf, spacingOf, wavelengthOf, worldPositionOf } from "./layout.js";
import { childKey, need, refuseSetting, singleSetting, type Setting } from "./setting.js";
import { formOf, type GroupShape, type Shape } from "./shape.js";
import { convert } from "./units.js";

/** A value of which an override sets one part. */
export interface Whole {
  readonly root: Setting;
  /** What the scenario has at `key`, if anything. */
  readonly current: Setting | undefined;
  readonly key: string;
  readonly shape: Shape;
  readonly origin: Origin;
}

/** The value as a full list: as it is written, or else as the rest of the scenario implies it. */
export function impliedItems(whole: Whole): readonly Setting[] {
  const { current, key, shape, origin } = whole;
  const list = formOf(shape, "list");
  if (!list?.axes) return current?.items ?? [];
  if (current?.items?.length === list.axes.length) return current.items;
  const single = current?.items?.[0] ?? current;
  if (single?.quantity) return [single, single];
  return impliedValues(whole).map((value, i) => singleSetting(list.item, value, itemKey(shape, key, i), origin));
}

function impliedValues({ root, current, key, origin }: Whole): readonly (string | number)[] {
  if (key.endsWith(".spacing")) return ["λ/2", "λ/2"];
  if (key === "bs.antennas") return [1, 1];
  if (key === "surface.position") return [0, 0, 0];
  const wavelength = wavelengthOf(root);
  if (key === "surface.elements" || key === "surface.size") {
    const surface = need(root, "surface");
    const [counts, spacing] = [countsOf(surface, wavelength), spacingOf(surface, wavelength)];
    return key === "surface.size" ? [counts[0] * spacing[0], counts[1] * spacing[1]] : counts;
  }
  if (current) return worldPositionOf(current, root, wavelength);
  const { position, normal, up } = poseOf(root, wavelength);
  if (key === "surface.normal") return normal;
  if (key === "surface.up") return up;
  if (key === "surface.facing") return position.map((coordinate, i) => coordinate + normal[i]);
  return refuseSetting({ key, origin }, "is missing, so set the whole of it: [x, y, z]");
}

/** The value as a mapping. A position in coordinates becomes its distance and angles. */
export function impliedKeys({ root, current, key, origin }: Whole, group: GroupShape): Record<string, Setting> {
  if (!current?.items) return { ...current?.keys };
  const wavelength = wavelengthOf(root);
  const point = toLocal(poseOf(root, wavelength), worldPositionOf(current, root, wavelength));
  const { distance, zenith, azimuth } = toSpherical(point);
  const part = (name: string, value: number): Setting =>
    singleSetting(group.keys[name].shape, value, childKey(key, name), origin);
  return {
    distance: part("distance", distance),
    zenith: part("zenith", convert({ value: zenith, unit: "rad" }, "deg")),
    azimuth: part("azimuth", convert({ value: azimuth, unit: "rad" }, "deg")),
  };
}
