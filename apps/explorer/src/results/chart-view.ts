import { parse, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";

/** A place in the page that shows one chart after another. */
export interface ChartView {
  readonly draw: (spec: TopLevelSpec) => Promise<void>;
  readonly clear: () => void;
  readonly toSvg: () => Promise<string>;
}

/** Compiling a chart is slow, so a spec that differs from the last only in its `datasets` updates the live view. */
export function createChartView(holder: HTMLElement): ChartView {
  let view: View | undefined;
  let structure = "";
  // A view must finish one run before it is given more data.
  let queue = Promise.resolve();

  const clear = (): void => {
    view?.finalize();
    [view, structure] = [undefined, ""];
    holder.replaceChildren();
  };
  const render = async (spec: TopLevelSpec): Promise<void> => {
    const { datasets = {}, ...rest } = spec;
    const next = JSON.stringify(rest);
    if (view && next === structure) {
      for (const [name, rows] of Object.entries(datasets)) view.data(name, rows);
    } else {
      clear();
      view = new View(parse(compile(spec).spec), { renderer: "svg", container: holder });
      structure = next;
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
