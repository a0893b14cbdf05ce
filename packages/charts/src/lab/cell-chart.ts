import { toDb, type StateResponse } from "@xlirs/channel";
import { requirePositive } from "@xlirs/geometry/checks";
import type { TopLevelSpec } from "vega-lite";
import type { Curve } from "../curves/curve.js";
import { displayUnit } from "../curves/display-unit.js";
import { formatQuantity } from "../format.js";
import { spreadIndices } from "../spread.js";
import type { ChartOptions } from "../theme.js";
import { spanOf, type Span } from "../ticks.js";
import { stackedChart, type StackPanel } from "./stack.js";

const MOST_STATES = 8;

// Each step is taken the short way round, and the curve is then moved by whole turns to centre it.
function unwrappedDegrees(phases: readonly number[]): number[] {
  const turns = phases.map((phase) => phase / (2 * Math.PI));
  for (let k = 1; k < turns.length; k++) turns[k] -= Math.round(turns[k] - turns[k - 1]);
  const whole = Math.round((turns[0] + turns[turns.length - 1]) / 2);
  return turns.map((turn) => 360 * (turn - whole));
}

/** The magnitude and the phase of a cell's states, over `span` in hertz. */
export function cellPanels(response: readonly StateResponse[], span: Span, note: string): StackPanel[] {
  const { unit, factor } = displayUnit(span, "Hz");
  const x = { title: `Frequency (${unit})`, range: [span[0] / factor, span[1] / factor] } as const;
  const shown = spreadIndices(response.length, MOST_STATES);
  const curves = (values: (state: StateResponse) => number[]): Curve[] =>
    shown.map((number) => {
      const { frequencies } = response[number];
      // One sample past each end, so that the line reaches the frame.
      const isShown = (_: number, k: number): boolean =>
        !(frequencies[k + 1] <= span[0] || frequencies[k - 1] >= span[1]);
      const x = frequencies.filter(isShown).map((frequency) => frequency / factor);
      return { label: `State ${number}`, x, y: values(response[number]).filter(isShown) };
    });
  const magnitudes = curves(({ amplitudes }) => amplitudes.map((amplitude) => 2 * toDb(amplitude)));
  const some = shown.length < response.length ? ` (${shown.length} of ${response.length} states)` : "";
  return [
    { curves: magnitudes, x, y: { title: "Magnitude (dB)" }, share: 1, note: note + some, sharesLegend: true },
    { curves: curves(({ phases }) => unwrappedDegrees(phases)), x, y: { title: "Phase (deg)" }, share: 1 },
  ];
}

/** The magnitude and the unwrapped phase of a cell's states over frequency. `carrier`, in hertz, is marked. */
export function cellChart(
  response: readonly StateResponse[],
  options: ChartOptions & { readonly carrier?: number } = {},
): TopLevelSpec {
  const { carrier } = options;
  const marked = carrier === undefined ? [] : [requirePositive("carrier", carrier)];
  const span = spanOf([...response.map(({ frequencies }) => frequencies), marked]) ?? [1, 10];
  const note = "The cell's reflection";
  if (carrier === undefined) return stackedChart(cellPanels(response, span, note), options);
  const [{ factor }, half] = [displayUnit(span, "Hz"), (span[1] - span[0]) / 300];
  const bands = [[(carrier - half) / factor, (carrier + half) / factor] as const];
  const panels = cellPanels(response, span, `${note}; shaded: the carrier, ${formatQuantity(carrier, "Hz")}`);
  return stackedChart(
    panels.map((panel) => ({ ...panel, bands })),
    options,
  );
}
