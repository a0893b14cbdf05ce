import type { Job, Warning } from "@xlirs/design";
import type { Shard } from "../cli/grid-commands.js";

type Layout = Job["layout"];
type List = readonly (number | string)[];

/** All that turns a job's figures into its answer. With it, merging needs no scenario. */
export interface Caption {
  readonly layout: Layout;
  readonly targetDb: number | null;
  /** From reading the scenario, and from any search for the setting. */
  readonly warnings: readonly Warning[];
}

/** What one part holds of the caption, so that its size goes with its own points. */
export interface CaptionShare {
  /** The entries I, I + N, I + 2N, … of each varied key's values, of each axis, or of the frequencies. */
  readonly values: readonly List[];
  /** In part 0 alone, with those lists empty. */
  readonly caption?: Caption;
}

function replaceLists(layout: Layout, replace: <T>(list: readonly T[], k: number) => readonly T[]): Layout {
  if (layout.kind === "band") return { ...layout, frequencies: replace(layout.frequencies, 0) };
  if (layout.kind === "sweep")
    return { ...layout, variations: layout.variations.map((key, k) => ({ ...key, values: replace(key.values, k) })) };
  const [x, y, z] = [layout.axes.x, layout.axes.y, layout.axes.z].map(replace);
  return { ...layout, axes: { x, y, z } };
}

export function shareOfCaption(caption: Caption, { index, total }: Shard): CaptionShare {
  const values: List[] = [];
  const layout = replaceLists(caption.layout, (list) => {
    values.push(list.filter((_, i) => i % total === index) as List);
    return [];
  });
  return index === 0 ? { values, caption: { ...caption, layout } } : { values };
}

/** The caption again, from the shares of all the parts in their order. */
export function joinCaption(shares: readonly CaptionShare[]): Caption {
  const caption = shares[0].caption as Caption;
  const layout = replaceLists(caption.layout, <T>(_: readonly T[], k: number) => {
    const length = shares.reduce((sum, { values }) => sum + values[k].length, 0);
    return Array.from({ length }, (_, i) => shares[i % shares.length].values[k][Math.floor(i / shares.length)] as T);
  });
  return { ...caption, layout };
}
