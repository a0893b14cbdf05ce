import { cellReflections, type CellSetting, type GivenCells, type Scene, type SceneChannels } from "@xlirs/channel";
import { elementCount } from "@xlirs/geometry";
import type { CellGroup, Optimum } from "@xlirs/optimize";

/** Each surface's cells, as the search takes them. Given ones are fixed. */
export function cellGroups({ surfaces }: Scene, { hardware }: SceneChannels, given: GivenCells): CellGroup[] {
  return hardware.map((free, k) => {
    const cells = given[k];
    if (!cells) return free;
    const { re, im } = cellReflections(surfaces[k], cells);
    return { count: free.count, amplitude: re.map((part, m) => Math.hypot(part, im[m])), phases: cells.phases };
  });
}

/** An optimum's cells, surface by surface. */
export function cellSettings({ surfaces }: Scene, given: GivenCells, optimum: Optimum): CellSetting[] {
  let end = 0;
  return surfaces.map(({ array, states }, k) => {
    const first = end;
    end += elementCount(array);
    const stateNumbers = optimum.stateNumbers?.slice(first, end);
    if (given[k]) return given[k];
    if (!states || !stateNumbers) return { phases: optimum.phases.slice(first, end) };
    return { phases: Float64Array.from(stateNumbers, (state) => states[state].phase), stateNumbers };
  });
}
