import type { Sizing } from "@xlirs/design";
import { xlirs, type Run } from "../processes.js";
import { duration, short, type Row } from "../row.js";
import { quickest } from "../timing.js";

const WALLS = 1000;

// Rooms of 4 m by 4 m, each with a doorway.
function rooms(kind: object): object[] {
  return Array.from({ length: WALLS }, (_, k) => {
    const [x, y] = [1 + 4 * Math.floor(k / 46), -46 + 4 * Math.floor((k % 46) / 2)];
    return { from: [x, y], to: k % 2 === 0 ? [x + 4, y] : [x, y + 3], ...kind };
  });
}

// Walls of one length in any direction, over 60 m by 60 m. The generator is Park and Miller's.
function scattered(length: number, kind: object): object[] {
  let state = 1;
  const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  const rounded = (point: number[]): number[] => point.map((value) => Number(value.toFixed(2)));
  return Array.from({ length: WALLS }, () => {
    const [x, y, angle] = [0.5 + 60 * random(), 60 * random() - 30, 2 * Math.PI * random()];
    return {
      from: rounded([x, y]),
      to: rounded([x + length * Math.cos(angle), y + length * Math.sin(angle)]),
      ...kind,
    };
  });
}

const FLOORS = {
  "a grid of rooms": rooms({ loss: "1 dB" }),
  "a grid of rooms 3 m high": rooms({ loss: "3 dB", bottom: 0, top: 3 }),
  "short lossy walls": scattered(2, { loss: "1 dB" }),
  "short opaque walls": scattered(0.3, { loss: "opaque" }),
};

// Surfaces of a few metres and of 20 to 50 m reach the first two, and none reaches the last.
const TARGETS = [
  ["60dB", true],
  ["100dB", true],
  ["200dB", false],
] as const;

/** `size` among as many walls as a scene can hold: the slowest of some targets, beside `snr` on the same scene. */
export function* walls(): Generator<Row> {
  for (const [name, floor] of Object.entries(FLOORS)) {
    const scenario = JSON.stringify({
      frequency: "28 GHz",
      surface: { elements: 64, position: [0, 0, 1.5], aperture: "cell" },
      bs: { position: [21.3, -9.2, 2.5] },
      user: { position: [13.1, 6.4, 1.2] },
      power: { transmitSnr: "130 dB" },
      walls: floor,
    });
    const sizings = TARGETS.map(([target, reachable]) => (): Run => {
      const run = xlirs("size", scenario, `--target=${target}`, "--json");
      const found = (JSON.parse(run.output) as Sizing).reachable;
      if (found !== reachable) throw new Error(`among ${name}, reachable is ${found} for ${target}`);
      return run;
    });
    const [snr, ...sizes] = quickest(2, () => xlirs("snr", scenario, "--json"), ...sizings).map((run) => run.seconds);
    const slowest = Math.max(...sizes);
    yield {
      task: `\`size\` among 1,000 walls: ${name}`,
      measured: duration(slowest),
      ratio: `${short(slowest / snr)} × \`snr\` on that scene (${duration(snr)})`,
    };
  }
}
