import { toDb, type End, type Link } from "@xlirs/channel";
import { formatCounts, formatDb, formatGainDb, formatQuantity, formatSize, sceneChart } from "@xlirs/charts";
import { MODEL_NAMES, MODELS, type Evaluation } from "@xlirs/design";
import { elementCount } from "@xlirs/geometry";
import { draw, figure } from "../page/figure.js";
import { html } from "../page/html.js";
import { table } from "../page/shell.js";
import { leftOut, NO_PATH, note, type Part } from "./part.js";

const REGIONS = {
  "reactive-near-field": "reactive near field",
  "radiating-near-field": "radiating near field",
  "far-field": "far field",
};

function facts(link: Link, evaluation: Evaluation): string[][] {
  const { array, states, phases, q } = link.surface;
  const { size, elements, antennas, distances, fieldRegions, rayleighDistance, rank } = evaluation;
  const terminal = (end: End): string =>
    `${formatQuantity(distances[end], "m")} from the centre, in the ${REGIONS[fieldRegions[end]]}; ` +
    `${formatDb(toDb(link[end].gain), "dBi")}${link[end].pattern === "horn" ? " horn" : ""}`;
  const cells = states ? `${states.length} ${states.length === 1 ? "state" : "states"}` : "Any phase";
  return [
    ["Surface", `${formatSize(size)}; ${formatCounts(elements)} elements of ${formatSize(array.spacing)}`],
    ["Cells", `${cells}${phases ? ", set as given" : ""}; pattern q = ${q}`],
    [
      "Base station",
      `${terminal("bs")}${elementCount(link.bs.array) > 1 ? `; ${formatCounts(antennas)} antennas` : ""}`,
    ],
    ["User", terminal("user")],
    ["Rayleigh distance", formatQuantity(rayleighDistance, "m")],
    ...(rank ? [["Effective rank of H", rank.effectiveRank.toFixed(2)]] : []),
  ];
}

/** The link from above and from the side, and its facts. */
export async function geometryPart(link: Link, evaluation: Evaluation): Promise<Part> {
  const top = await draw((width) => sceneChart(link, { view: "top", width }));
  const side = await draw((width) => sceneChart(link, { view: "side", width }));
  const caption = `From above, to scale. The arrow on the surface is its normal.${link.direct ? " The direct path is dashed." : ""}`;
  return {
    content: [
      table("facts", [], facts(link, evaluation)),
      figure(top, "The link from above", caption),
      figure(side, "The link from the side", "From the side, to scale."),
    ],
  };
}

/** The link budget, line by line. */
export function budgetPart({ budget }: Evaluation): Part {
  if (budget.length === 0) return leftOut("link budget", NO_PATH);
  const rows = budget.map(({ name, gainDb, totalDb }) => [name, formatGainDb(gainDb), formatDb(totalDb)]);
  return { content: table("numbers", ["Item", "Gain", "SNR so far"], rows) };
}

/** Each model's figure, and why the others have none. */
export function modelsPart({ snrDb, reasons, antennas }: Evaluation): Part {
  const base = typeof snrDb.exact === "number" ? "exact" : "rankOne";
  const rows = MODELS.flatMap((model) => {
    const value = snrDb[model];
    if (typeof value !== "number") return [];
    return [[MODEL_NAMES[model], formatDb(value), model === base ? "" : formatGainDb(value - (snrDb[base] ?? NaN))]];
  });
  const namesWhere = (holds: (model: (typeof MODELS)[number]) => boolean): string =>
    MODELS.filter(holds)
      .map((model) => MODEL_NAMES[model])
      .join(", ");
  const missing = [...new Set(Object.values(reasons))].map(
    (reason) => `${namesWhere((model) => reasons[model] === reason)} (${reason})`,
  );
  const dropped = namesWhere((model) => snrDb[model] === undefined);
  const size = antennas[0] * antennas[1] > 1 ? "elements and antennas" : "elements";
  return {
    content: [
      html`<p>
        All but “${MODEL_NAMES.direct}” and “${MODEL_NAMES.configured}” are the path by the surface, with ideal phases.
      </p>`,
      table("numbers", ["Model", "SNR", base === "exact" ? "Against exact" : "Against rank one"], rows),
      missing.length > 0 && note(`Models with no figure here: ${missing.join("; ")}.`),
    ],
    omissions: dropped
      ? [`These models are left out, as too slow for this many ${size}: ${dropped}. Run xlirs snr for them.`]
      : [],
  };
}
