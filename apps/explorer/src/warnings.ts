import type { Scene } from "@xlirs/channel";
import { settingWarnings, type Warning } from "@xlirs/design";

/** The messages of a result's warnings, less those about the scene itself, which the readout has. */
export function ownWarnings(scene: Scene, warnings: readonly Warning[]): string[] {
  const known = new Set(settingWarnings(scene, {}).map(({ code }) => code));
  return warnings.flatMap(({ code, message }) => (known.has(code) ? [] : message));
}
