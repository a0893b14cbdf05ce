import type { KernelOptions } from "../engines/kernel/kernel.js";
import { holdColumns } from "../engines/products/hold.js";
import { lightingOf, sampleSurface } from "../engines/sum/arrays.js";
import { hermitianEigensystem } from "../math/hermitian.js";
import { patchField, pointCount, wholePatch } from "../propagation/field.js";
import type { Scene } from "../scene/scene.js";
import { isSampled } from "./levels.js";

/** The singular values of H, and how many of them matter. */
export interface ChannelRank {
  /** In descending order. Those too small for the kernel to resolve are 0: under 1e-3 of the largest, or 1e-7 in float64. */
  readonly singularValues: readonly number[];
  /** exp(−Σ p·ln p) with p = σ²/Σσ²: 1 for a rank-one H, and k for k equal values. */
  readonly effectiveRank: number;
}

// Hᴴ·H has no kinks, so a rule of this many points holds it to about the kernel's rounding.
const RULE_POINTS = 16_384;

/** The rank of H over all the surfaces. */
export function channelRank(scene: Scene, options: KernelOptions): ChannelRank {
  const sampled = isSampled(scene, scene.surfaces, options);
  const parts = scene.surfaces.map((panel) => {
    const lighting = lightingOf(scene, panel, scene.bs);
    const { sources } = lighting;
    const { patches, weights } =
      sampled && sources.some(({ strength }) => strength > 0)
        ? sampleSurface(panel.array, [lighting, lighting], RULE_POINTS)
        : { patches: sampled ? [] : [wholePatch(panel.array)], weights: null };
    const cells = pointCount(patches);
    const rows = cells * (sources[0].ports.length || 1);
    const H = holdColumns(
      { rows, columns: sources.length, column: (n, out) => patchField(sources[n], patches, out) },
      options,
    );
    return { floor: H.gramFloor, gram: H.gram(H.rowNorms.map((_, m) => weights?.[m % cells] ?? 1)) };
  });
  const { values } = hermitianEigensystem(parts.map(({ gram }) => gram));
  const floor = Math.max(...parts.map((part) => part.floor)) * values[0];
  const powers = Array.from(values, (value) => (value > floor ? value : 0));
  const total = powers.reduce((sum, power) => sum + power);
  const entropy = powers.reduce((sum, power) => (power > 0 ? sum - (power / total) * Math.log(power / total) : sum), 0);
  return { singularValues: powers.map(Math.sqrt), effectiveRank: total > 0 ? Math.exp(entropy) : 0 };
}
