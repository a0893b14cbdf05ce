import { sceneDirectSnr, type Scene } from "@xlirs/channel";
import { elementCount } from "@xlirs/geometry";
import { surfaceKey } from "../subject.js";
import type { Warning } from "../warning.js";
import { USE_EXACT } from "./formulas.js";
import { apertureRatio, largestAmplitude, oversizedApertures } from "./scene.js";

/** The best SNR that any user has by the direct path alone. */
export function strongestDirectSnr(scene: Scene): number {
  if (!scene.direct) return 0;
  return scene.users.reduce((most, user) => Math.max(most, sceneDirectSnr({ ...scene, users: [user] })), 0);
}

// Only what the scene holds is blamed, and nothing more once the aperture explains it all.
function causes(scene: Scene, gain: number): string[] {
  const stations = [scene.bs, ...scene.users];
  const antennas = [
    ...(stations.some((station) => station.gain > 1)
      ? ["An antenna has its full gain only from afar: lower the gains, or move the terminals farther away."]
      : []),
    ...(stations.some(({ array }) => elementCount(array) > 1)
      ? ["An array's antennas are added up as if each were alone, which fails close up: use fewer, or move away."]
      : []),
  ];
  if (strongestDirectSnr(scene) > scene.power.transmitSnr)
    return ["The base station and the user are too close for the direct path's free-space law.", ...antennas];
  const oversized = oversizedApertures(scene);
  const keys = oversized.map((k) => surfaceKey(scene, k, "aperture")).join(" and ");
  const aperture = keys ? [`The elements collect more than falls on them: set ${keys} to cell.`] : [];
  if (oversized.some((k) => apertureRatio(scene, scene.surfaces[k]) ** 2 >= gain)) return aperture;
  const active = largestAmplitude(scene) > 1 ? ["A cell's state has an amplitude above 1."] : [];
  const found = [...aperture, ...antennas, ...active];
  return found.length > 0 ? found : ["A terminal is too close to the cells or to the other: move it farther away."];
}

function exceeding(model: string, gain: number, advice: string): Warning[] {
  const message = `${model} delivers ${gain.toPrecision(3)} times the power that was sent, which is impossible. ${advice}`;
  return [{ code: "gain-exceeds-one", message }];
}

/** The warning that an SNR, by any path, stands for more power than was sent, with the cause. */
export function gainWarnings(scene: Scene, snr: number): Warning[] {
  const gain = snr / scene.power.transmitSnr;
  return gain > 1 ? exceeding("The model", gain, causes(scene, gain).join(" ")) : [];
}

/** The same for the rank-one model, which does not conserve power whatever the hardware is. */
export function rankOneGainWarnings({ power }: Scene, snr: number): Warning[] {
  const gain = snr / power.transmitSnr;
  const advice = `It takes the whole array's beam to fall on every element, as only that of a distant array does. ${USE_EXACT}`;
  return gain > 1 ? exceeding("The rank-one model", gain, advice) : [];
}
