import type { Link } from "@xlirs/channel";
import { parseScenario } from "@xlirs/scenario";

/** The link of every benchmark, as the baselines take it. The base station is 20 m away. */
export const SCENE = {
  wavelength: 0.125,
  spacing: 0.125 / 3,
  transmitSnr: 1e9,
  bs: [12, -12.8, 9.6],
  user: [10, 2, 1],
};

/** That link with n × n elements, as a scenario. */
export function scenarioOf(n: number, surface: object = {}, bs: object = {}): string {
  return JSON.stringify({
    wavelength: SCENE.wavelength,
    surface: { elements: n, spacing: SCENE.spacing, aperture: "cell", ...surface },
    bs: { position: SCENE.bs, ...bs },
    user: { position: SCENE.user },
    power: { transmitSnr: `${10 * Math.log10(SCENE.transmitSnr)} dB` },
  });
}

export function linkOf(n: number, surface: object = {}): Link {
  return parseScenario(scenarioOf(n, surface)).link;
}
