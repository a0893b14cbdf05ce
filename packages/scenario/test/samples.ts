import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { ScenarioError } from "../src/index.js";

/** A small scenario whose numbers are easy to work with by hand. */
export const SAMPLE = `wavelength: 0.1 m     # 3 GHz
surface:
  size: [2.4 m, 1.2 m]   # the wall
  spacing: λ/2
bs:
  position: {distance: 12.5 m, zenith: 90 deg, azimuth: 0 deg}
user:
  position: [3, 4, 0]    # the desk
power:
  transmit: 30 dBm
  noise: -90 dBm
`;

/** The bytes of a version 1 fixture. */
export function fixture(name: string): Uint8Array {
  return readFileSync(new URL(`fixtures/v1/${name}`, import.meta.url));
}

/** The `ScenarioError` that `work` throws. */
export function refusal(work: () => unknown): ScenarioError {
  try {
    work();
  } catch (error) {
    if (error instanceof ScenarioError) return error;
    throw error;
  }
  throw new Error("expected a ScenarioError");
}

/** A scene with lists of surfaces, users and walls. */
export const FLOOR = new TextDecoder().decode(fixture("floor.yaml")).replaceAll("\r\n", "\n");

/** Matches these numbers to within rounding. */
export function near(...values: number[]): unknown[] {
  return values.map((value) => expect.closeTo(value, 12));
}
