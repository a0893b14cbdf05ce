import { CHANNEL_LIMITS, SPEED_OF_LIGHT } from "@xlirs/channel";
import {
  countsForSize,
  createPose,
  fromSpherical,
  toWorld,
  type Pair,
  type Pose,
  type PoseOptions,
  type Vec3,
} from "@xlirs/geometry";
import { need, refuseSetting, type Setting } from "./setting.js";
import { convert, type Unit } from "./units.js";

/** The number that a setting holds, in `unit`. */
export function numberOf({ quantity }: Setting, unit: Unit, wavelength?: number): number {
  return quantity ? convert(quantity, unit, wavelength) : NaN;
}

/** The scenario's wavelength in metres. */
export function wavelengthOf(root: Setting): number {
  const given = root.keys?.wavelength;
  if (given) return numberOf(given, "m");
  return SPEED_OF_LIGHT / numberOf(need(root, "frequency", "; give it, such as 28 GHz, or wavelength"), "Hz");
}

/** The value for each side, from one value or two. */
export function sidesOf(setting: Setting, unit: Unit, wavelength?: number): Pair {
  const [width, height = width] = setting.items ?? [setting];
  return [numberOf(width, unit, wavelength), numberOf(height, unit, wavelength)];
}

/** The spacing of the surface's elements or the base station's antennas, in metres. */
export function spacingOf(owner: Setting, wavelength: number): Pair {
  const spacing = owner.keys?.spacing;
  return spacing ? sidesOf(spacing, "m", wavelength) : [wavelength / 2, wavelength / 2];
}

/** M_y and M_z. */
export function countsOf(surface: Setting, wavelength: number): Pair {
  const elements = surface.keys?.elements;
  if (elements) return sidesOf(elements, "");
  const size = need(surface, "size", "; give it, such as [2 m, 1 m], or surface.elements");
  const counts = countsForSize(sidesOf(size, "m", wavelength), spacingOf(surface, wavelength));
  const side = counts[0] >= counts[1] ? 0 : 1;
  if (counts[side] > CHANNEL_LIMITS.elementsPerSide) {
    const found = `${counts[side].toPrecision(3)} elements a side at this spacing`;
    refuseSetting(
      size.items?.[side] ?? size,
      `is too large: ${found}, and the limit is ${CHANNEL_LIMITS.elementsPerSide}`,
    );
  }
  return counts;
}

function vectorOf(setting: Setting | undefined, unit: Unit, wavelength?: number): Vec3 | undefined {
  if (!setting?.items) return undefined;
  const [x, y, z] = setting.items;
  return [numberOf(x, unit, wavelength), numberOf(y, unit, wavelength), numberOf(z, unit, wavelength)];
}

/** What the scenario says of the surface's pose. */
export function poseOptionsOf(surface: Setting | undefined, wavelength: number): PoseOptions {
  const { position, normal, facing, up } = surface?.keys ?? {};
  return {
    position: vectorOf(position, "m", wavelength),
    normal: vectorOf(normal, ""),
    facing: vectorOf(facing, "m", wavelength),
    up: vectorOf(up, ""),
  };
}

/** The surface's pose. */
export function poseOf(root: Setting, wavelength: number): Pose {
  return createPose(poseOptionsOf(root.keys?.surface, wavelength));
}

/** A terminal's position in the world's frame. */
export function worldPositionOf(position: Setting, root: Setting, wavelength: number): Vec3 {
  const point = vectorOf(position, "m", wavelength);
  if (point) return point;
  const local = fromSpherical({
    distance: numberOf(need(position, "distance"), "m", wavelength),
    zenith: numberOf(need(position, "zenith", "; 90 deg is level with the surface's centre"), "rad"),
    azimuth: numberOf(need(position, "azimuth", "; 0 deg is straight ahead of the surface"), "rad"),
  });
  return toWorld(poseOf(root, wavelength), local);
}
