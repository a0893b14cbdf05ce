import { parse, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";

/** A place in the page that shows one chart after another. */
export interface ChartView {
  readonly draw: (spec: TopLevelSpec) => Promise<void>;
  readonly clear: () => void;
  readonly toSvg: () => Promise<string>;
}

// The spec as JSON with every table of data given a name, and those tables.
function separate({ datasets, ...rest }: TopLevelSpec): {
  json: string;
  tables: NonNullable<TopLevelSpec["datasets"]>;
} {
  const tables = { ...datasets };
  const json = JSON.stringify(rest, (key, value: { values?: object[] } | null) => {
    if (key !== "data" || !value?.values) return value;
    const name = `inline${Object.keys(tables).length}`;
    tables[name] = value.values;
    return { name };
  });
  return { json, tables };
}

/** Compiling a chart is slow, so a spec that differs from the last only in its data updates the live view. */
export function createChartView(holder: HTMLElement): ChartView {
  let view: View | undefined;
  let structure = "";
  // Each table as the view has it. One that is left alone spares the view its marks, axes and legend.
  let given: Record<string, string> = {};
  // A view must finish one run before it is given more data.
  let queue = Promise.resolve();

  const clear = (): void => {
    view?.finalize();
    [view, structure] = [undefined, ""];
    holder.replaceChildren();
  };
  const render = async (spec: TopLevelSpec): Promise<void> => {
    const { json, tables } = separate(spec);
    const before = given;
    given = Object.fromEntries(Object.entries(tables).map(([name, rows]) => [name, JSON.stringify(rows)]));
    if (view && json === structure) {
      for (const [name, rows] of Object.entries(tables)) if (given[name] !== before[name]) view.data(name, rows);
    } else {
      clear();
      const named = { ...(JSON.parse(json) as TopLevelSpec), datasets: tables };
      view = new View(parse(compile(named).spec), { renderer: "svg", container: holder });
      structure = json;
    }
    await view.runAsync();
  };
  return {
    draw(spec) {
      const drawn = queue.then(() => render(spec));
      queue = drawn.catch(clear);
      return drawn;
    },
    clear: () => void (queue = queue.then(clear)),
    toSvg: () => queue.then(() => view?.toSVG() ?? ""),
  };
}
