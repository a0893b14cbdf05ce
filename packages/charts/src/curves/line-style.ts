import type { Model } from "@xlirs/design";
import type { Palette } from "../theme.js";

/** How a curve is drawn. The dash is lengths in pixels, on and off in turn. */
interface LineStyle {
  readonly hue: keyof Palette;
  readonly dash: readonly number[];
  readonly width: number;
}

const SOLID = [1, 0];

// Curves that others often lie on top of are wider, so that both show.
const MODEL_STYLES: Readonly<Record<Model, LineStyle>> = {
  exact: { hue: "blue", dash: SOLID, width: 3 },
  integral: { hue: "sky", dash: [2, 2], width: 1.75 },
  lowerBound: { hue: "green", dash: [4, 3], width: 1.75 },
  upperBound: { hue: "orange", dash: [8, 3, 2, 3], width: 1.75 },
  closedForm: { hue: "purple", dash: [6, 2, 2, 2, 2, 2], width: 1.75 },
  limit: { hue: "ink", dash: [1.5, 3], width: 1.5 },
  farField: { hue: "red", dash: [9, 5], width: 1.75 },
  rankOne: { hue: "sky", dash: [14, 2], width: 3 },
  steered: { hue: "purple", dash: [6, 3], width: 1.75 },
  ceiling: { hue: "muted", dash: [3, 5], width: 1.75 },
  direct: { hue: "muted", dash: [11, 3, 3, 3], width: 1.5 },
  configured: { hue: "ink", dash: SOLID, width: 1.5 },
};

const HUES = ["blue", "red", "green", "purple", "orange", "sky", "muted", "ink"] as const;
const DASHES = [SOLID, [9, 4], [4, 3], [8, 3, 2, 3], [2, 2], [14, 3], [6, 2, 2, 2, 2, 2], [2, 5]];

/** A model's own style, or else the `index`th of a cycle of 64. */
export function lineStyle(model: Model | undefined, index: number): LineStyle {
  return model
    ? MODEL_STYLES[model]
    : { hue: HUES[index % 8], dash: DASHES[(index + Math.floor(index / 8)) % 8], width: 2 };
}
