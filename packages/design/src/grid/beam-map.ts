import { createFieldMap, toDb, type KernelName, type Scene, type SceneSetting } from "@xlirs/channel";
import { invalidPoint } from "./notices.js";
import type { Filler } from "./points.js";
import { gainChecker, type Sides } from "./receiver.js";
import { tileByTile } from "./tile-by-tile.js";
import type { Tiling } from "./tiling.js";

/** Fills a beam map with the sum of the powers that `settings` deliver, and with the direct path alone. */
export function beamFiller(
  scene: Scene,
  settings: readonly SceneSetting[],
  sides: Sides,
  tiling: Tiling,
  kernel?: KernelName,
): Filler {
  const fields = settings.map((setting) => createFieldMap(scene, setting, { kernel }));
  return tileByTile(tiling, (spans, [snrDb, directDb], notify) => {
    const [x, y, z] = spans.map((span, k) => sides[k].slice(...span));
    const [{ snr, directSnr, invalid }, ...others] = fields.map((field) => field({ x, y, z }));
    for (const other of others) other.snr.forEach((power, point) => (snr[point] += power));
    for (const { point, message } of invalid) notify("invalid-point", invalidPoint(message), point);
    const checkGain = gainChecker(scene, [x, y, z], notify);
    for (let point = 0; point < snr.length; point++) {
      if (Number.isNaN(snr[point])) continue;
      snrDb[point] = toDb(snr[point]);
      if (directSnr) directDb[point] = toDb(directSnr[point]);
      checkGain(point, Math.max(snr[point], directSnr?.[point] ?? 0));
    }
  });
}
