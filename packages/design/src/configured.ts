import {
  CHANNEL_LIMITS,
  sceneDirectSnr,
  solveStream,
  whyNoStream,
  type KernelOptions,
  type Link,
  type Scene,
  type SceneConfiguration,
} from "@xlirs/channel";
import { hasReflectedPath } from "./sight.js";
import { oneUser, type Subject, type SubjectOptions } from "./subject.js";
import { antennaPairs, cellCount } from "./variants.js";
import type { Warning } from "./warning.js";
import { accuracyWarnings } from "./warnings/index.js";

/** An SNR with any doubt about its accuracy. */
export interface Outcome {
  readonly snr: number;
  readonly warnings: readonly Warning[];
  /** Whether it comes from a sample of the cells: by quadrature, or along shadows' edges too long to follow. */
  readonly isSampled: boolean;
}

/** Whether some cells cannot take the phase that would be best, so that the SNR takes a visit to each. */
export function hasRealCells({ scene, given }: Subject): boolean {
  return given.some(Boolean) || scene.surfaces.some(({ states }) => states);
}

/** Whether the best setting puts every path to the one user in phase, so that fast sums give its SNR. */
export function isCophased(subject: Subject): boolean {
  return !hasRealCells(subject) && antennaPairs(subject.scene) === 1;
}

/** Why `configured` is past its limit for the one user; null where it is not. */
export function whyNotConfigured({ scene, given }: Subject): string | null {
  return hasReflectedPath(scene) ? whyNoStream(scene, "configured", given) : null;
}

/** What the one user gets, by the cheapest exact route. `tolerance` is relative. */
export function configuredSnr(
  { scene, given }: Subject,
  { kernel, tolerance }: KernelOptions & { readonly tolerance?: number } = {},
): Outcome {
  if (!hasReflectedPath(scene)) return { snr: sceneDirectSnr(scene), warnings: [], isSampled: false };
  const figure = solveStream(scene, { given, kernel, tolerance }).configured();
  const samplesEdges = scene.walls.length > 0 && cellCount(scene) > CHANNEL_LIMITS.visitedElements;
  const warnings = accuracyWarnings(figure);
  return {
    snr: figure.snr,
    warnings,
    isSampled: figure.method === "quadrature" || (samplesEdges && warnings.length > 0),
  };
}

/** The cells and the beam that give one user its `configured` SNR. It visits every element. */
export function findSetting(input: Link | Scene, options: SubjectOptions & KernelOptions = {}): SceneConfiguration {
  const { scene, given } = oneUser(input, options);
  return solveStream(scene, { given, kernel: options.kernel }).setting();
}
