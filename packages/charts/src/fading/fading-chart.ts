import { toDb } from "@xlirs/channel";
import type { Fade } from "@xlirs/design";
import type { TopLevelSpec } from "vega-lite";
import { formatDb } from "../format.js";
import { createCanvas, themed, wrapText, type ChartOptions, type Layer, type Palette } from "../theme.js";
import { formatNumber, linearTicks, spanOf, type Span, type Ticks } from "../ticks.js";

/** A point of the distribution, with the SNRs two standard errors to each side. */
interface Point {
  readonly chance: number;
  readonly x: number;
  readonly low: number;
  readonly high: number;
}

// The curve ends where this many draws lie below it, as the percentiles do.
const TAIL_DRAWS = 10;

const POINTS = 150;

// Even in the log of the odds, so that both tails are smooth.
function pointsOf(snrs: Float64Array): Point[] {
  const [sorted, draws] = [snrs.slice().sort(), snrs.length];
  const first = draws >= 4 * TAIL_DRAWS ? TAIL_DRAWS : 1;
  const odds = Array.from({ length: POINTS + 1 }, (_, k) => (first / (draws + 1 - first)) ** (1 - (2 * k) / POINTS));
  const at = (rank: number): number => toDb(sorted[Math.min(draws, Math.max(1, Math.round(rank))) - 1]);
  return [...new Set(odds.map((each) => Math.round(((draws + 1) * each) / (1 + each))))]
    .map((rank) => {
      const reach = 2 * Math.sqrt(rank * (1 - rank / (draws + 1)));
      return { chance: rank / (draws + 1), x: at(rank), low: at(rank - reach), high: at(rank + reach) };
    })
    .filter(({ low }) => Number.isFinite(low));
}

function chanceTicks(least: number): Ticks {
  const values = Array.from({ length: 1 + Math.round(-Math.log10(least)) }, (_, k) => 1 / 10 ** k);
  return { values, labels: values.map((value) => `${formatNumber(100 * value)}%`) };
}

function position(title: string, type: "linear" | "log", domain: Span, { values, labels }: Ticks): object {
  const labelExpr = `${JSON.stringify(labels)}[indexof(${JSON.stringify(values)}, datum.value)]`;
  return {
    type: "quantitative",
    scale: { type, domain, nice: false, ...(type === "linear" && { zero: false }) },
    axis: { title, values, labelExpr, tickCount: 100, labelFlush: false, labelOverlap: false },
  };
}

function layersOf(x: object, y: object, palette: Palette): Layer[] {
  const [snr, chance] = [
    { ...x, field: "x" },
    { ...y, field: "chance" },
  ];
  const [points, levels] = [{ name: "points" }, { name: "levels" }];
  return [
    {
      data: points,
      mark: { type: "area", orient: "horizontal", color: palette.sky, opacity: 0.3, clip: true },
      encoding: { x: { ...x, field: "low" }, x2: { field: "high" }, y: chance },
    },
    { data: levels, mark: { type: "rule", color: palette.muted }, encoding: { x: snr } },
    {
      data: points,
      mark: { type: "line", color: palette.blue, strokeWidth: 2, strokeJoin: "round", clip: true },
      encoding: { x: snr, y: chance, order: { field: "chance", type: "quantitative" } },
    },
    {
      data: levels,
      mark: {
        type: "text",
        angle: 270,
        align: "left",
        y: { expr: "height" },
        dx: 6,
        dy: { expr: "datum.isLeft ? -9 : 9" },
        color: palette.muted,
      },
      encoding: { x: snr, text: { field: "label" } },
    },
    {
      data: { name: "outage" },
      mark: { type: "point", size: 80, opacity: 1, fill: palette.paper, stroke: palette.ink, strokeWidth: 2 },
      encoding: { x: snr, y: chance },
    },
    { data: { name: "message" }, mark: { type: "text", color: palette.muted }, encoding: { text: { field: "label" } } },
  ];
}

/** The distribution of a faded SNR: the chance of falling below each level, on a logarithmic axis. */
export function fadingChart({ answer, snrs }: Fade, options: ChartOptions = {}): TopLevelSpec {
  const { draws, knowledge, method, targetDb, outage, lineOfSightDb } = answer;
  const canvas = createCanvas(options);
  const { width, title, palette } = canvas;
  const points = pointsOf(snrs);
  const [low, high] = spanOf([points.flatMap((point) => [point.low, point.high])]) ?? [0, 0];
  const all = [
    { x: lineOfSightDb, label: `Without fading, ${formatDb(lineOfSightDb)}` },
    { x: targetDb ?? NaN, label: `Target, ${formatDb(targetDb)}` },
  ].filter(({ x }) => Number.isFinite(x));
  // A level far from the draws would squeeze them into a line, so it goes in the note.
  const reach = Math.max(high - low, 1e-3) * 2;
  const near = all.filter(({ x }) => points.length > 0 && x > low - reach && x < high + reach);
  const [from, to] = spanOf([[low, high, ...near.map(({ x }) => x)]]) ?? [low, high];
  const margin = (25 * (to - from)) / (width - 100) || 1;
  const span: Span = [from - margin, to + margin];
  const least = 10 ** Math.min(-1, Math.floor(Math.log10(points[0]?.chance ?? 1) + 1e-2));
  const marked = targetDb !== null && outage !== null && outage < 1 && outage >= (points[0]?.chance ?? 1);
  const note = [
    `${draws} draws${method === "moments" ? " by the moments" : ""}, with ${knowledge} knowledge.`,
    "The band is ± 2 standard errors.",
    ...(marked ? [`The outage is ${formatNumber(100 * outage, 3)}%.`] : []),
    ...all.filter((level) => !near.includes(level)).map(({ label }) => `${label}, is off the scale.`),
  ];
  const subtitle = wrapText(note.join(" "), width - 24);
  const heading = title ? { text: title, subtitle } : { text: subtitle, fontSize: 11, fontWeight: "normal" as const };
  return {
    ...themed(canvas),
    title: { ...heading, anchor: "start", offset: 8 },
    width,
    height: canvas.height ?? Math.round(150 + 0.33 * width + 14 * subtitle.length + (title ? 22 : 0)),
    padding: { left: 6, top: 8, right: 10, bottom: 6 },
    autosize: { type: "fit", contains: "padding" },
    datasets: {
      points,
      // Labels face away from each other.
      levels: near.map((level, k) => ({ ...level, isLeft: near.some(({ x }, j) => (x - level.x || j - k) > 0) })),
      outage: marked ? [{ x: targetDb, chance: outage }] : [],
      message: points.length > 0 ? [] : [{ label: "No signal" }],
    },
    layer: layersOf(
      position("SNR (dB)", "linear", span, linearTicks(span, width - 80)),
      position("Chance of a lower SNR", "log", [least, 1], chanceTicks(least)),
      palette,
    ),
  };
}
