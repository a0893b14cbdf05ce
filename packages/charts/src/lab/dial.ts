import { formatNumber, roundStep, type Span } from "../ticks.js";

/** A point in pixels, from the top left. */
interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** Where the angle 0 points. From the top, angles run clockwise; from the right, anticlockwise. */
export type Zero = "top" | "right";

/** The grid of a polar chart. */
export interface Dial {
  /** A level below the innermost falls on the centre. */
  readonly place: (angleDeg: number, levelDb: number) => Pixel;
  /** Rings and spokes, each a run of points with one `line`. */
  readonly lines: readonly (Pixel & { readonly line: string; readonly order: number })[];
  readonly labels: readonly (Pixel & { readonly text: string })[];
  readonly levelLabels: readonly (Pixel & { readonly text: string })[];
}

// From the rim to the centre.
const DEPTH_DB = 40;

// Pixels round the rim for the angles' labels.
const MARGIN = [44, 24];

const steps = (from: number, to: number, step: number): number[] =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, k) => from + k * step);

/** Whole quarter turns that hold the angles: at least two, and at most four. */
export function sectorOf([low, high]: Span): Span {
  const [from, to] = [90 * Math.floor(low / 90 + 1e-9), 90 * Math.ceil(high / 90 - 1e-9)];
  if (to - from > 180) return [from, from + 360];
  if (to - from === 180) return [from, to];
  return from >= -90 && to <= 90 ? [-90, 90] : [from, from + 180];
}

function direction(angleDeg: number, zero: Zero): Pixel {
  const [sin, cos] = [Math.sin((angleDeg * Math.PI) / 180), Math.cos((angleDeg * Math.PI) / 180)];
  return zero === "top" ? { x: sin, y: -cos } : { x: cos, y: -sin };
}

/** The largest dial of a sector that fits a box, with `peakDb` just inside its rim. */
export function createDial([from, to]: Span, peakDb: number, zero: Zero, box: readonly number[]): Dial {
  const rim = steps(from, to, 90).map((angle) => direction(angle, zero));
  const extents = (["x", "y"] as const).map((axis) =>
    [Math.min, Math.max].map((most) => most(...rim.map((point) => point[axis]))),
  );
  const radius = Math.max(10, Math.min(...extents.map(([low, high], k) => (box[k] - 2 * MARGIN[k]) / (high - low))));
  const centre = extents.map(([low, high], k) => box[k] / 2 - (radius * (low + high)) / 2);
  const at = (angleDeg: number, pixels: number): Pixel => {
    const { x, y } = direction(angleDeg, zero);
    return { x: centre[0] + pixels * x, y: centre[1] + pixels * y };
  };
  const rimDb = 5 * Math.ceil(peakDb / 5 - 1e-9);
  const place: Dial["place"] = (angle, level) => at(angle, radius * Math.max(0, 1 + (level - rimDb) / DEPTH_DB));
  const ringStep = Math.min(20, roundStep(DEPTH_DB, radius / 36));
  const rings = steps(rimDb - DEPTH_DB + ringStep, rimDb, ringStep);
  const spokes = steps(from, to, radius > 200 ? 15 : radius > 80 ? 30 : 90).filter((angle) => angle < from + 360);
  const run = (line: string, points: Pixel[]): Dial["lines"] =>
    points.map((point, order) => ({ ...point, line, order }));
  const ring = (level: number): Pixel[] => steps(from, to, 2).map((angle) => place(angle, level));
  // Beside the first spoke, outside the sector, and just within each ring.
  const [along, aside] = [direction(from, zero), direction(from - 90, zero)];
  const levelLabel = (level: number): Dial["levelLabels"][number] => {
    const { x, y } = place(from, level);
    return { x: x + 15 * aside.x - 12 * along.x, y: y + 9 * aside.y - 8 * along.y, text: formatNumber(level) };
  };
  return {
    place,
    lines: [
      ...rings.flatMap((level) => run(`ring ${level}`, ring(level))),
      ...spokes.flatMap((angle) => run(`spoke ${angle}`, [at(angle, 0), at(angle, radius)])),
    ],
    labels: spokes.map((angle) => ({
      ...at(angle, radius + 12 + 10 * Math.abs(direction(angle, zero).x)),
      text: `${formatNumber(angle)}°`,
    })),
    levelLabels: rings.map(levelLabel),
  };
}
