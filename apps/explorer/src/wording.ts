import type { Scene } from "@xlirs/channel";
import { formatQuantity } from "@xlirs/charts";

/** The world's axes, by index. */
export const AXES = ["x", "y", "z"] as const;

/** For a coverage map, which sets the cells anew for each point. */
export const GIVEN_CELLS_NOTE = "The cells that the scenario gives play no part.";

/** A library's reason as a sentence. */
export function sentence(reason: string): string {
  return reason.charAt(0).toUpperCase() + reason.slice(1) + (/[.?]$/.test(reason) ? "" : ".");
}

/** What a sentence calls one of a scene's surfaces. */
export function surfaceName({ scene, surface }: { scene: Scene; surface: number }): string {
  return scene.surfaces.length > 1 ? scene.surfaces[surface].name : "the surface";
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A rough time, such as `about 3 min`. */
export function roughly(seconds: number): string {
  const [unit, length] = seconds < 90 ? ["s", 1] : seconds < 5400 ? ["min", 60] : ["h", 3600];
  return `about ${Math.max(1, Math.round(Number((seconds / length).toPrecision(2))))} ${unit}`;
}

/** A number with at most `digits` significant digits and no trailing zeros. */
export function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

/** What makes a result an estimate, as a sentence; empty where nothing does. */
export function estimateNote(assumptions: readonly string[]): string {
  return assumptions.length > 0 ? `An estimate, which assumes that ${assumptions.join(", and that ")}.` : "";
}

/** A spectral efficiency as a rate, in bit/s where the bandwidth is known. */
export function formatRate(efficiency: number, bandwidth: number | null): string {
  if (bandwidth === null) return `${efficiency.toFixed(2)} bit/s/Hz`;
  return formatQuantity(Math.round(efficiency * bandwidth), "bit/s", 3);
}

/** A point or a direction as a scenario writes it, with at most so many decimals. */
export function listText(values: readonly number[], decimals: number): string {
  return `[${values.map((value) => Number(value.toFixed(decimals))).join(", ")}]`;
}
