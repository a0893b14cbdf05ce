import { toDb, type End, type Panel, type Station } from "@xlirs/channel";
import { formatCounts, formatDb, formatQuantity, formatSize, sceneChart } from "@xlirs/charts";
import { arraySize, elementCount } from "@xlirs/geometry";
import { draw, figure } from "../page/figure.js";
import { table } from "../page/shell.js";
import { formatPoint } from "../terminal/columns.js";
import { surfaceName, type Focus } from "./focus.js";
import { counted, type Part } from "./part.js";

const REGIONS = {
  "reactive-near-field": "reactive near field",
  "radiating-near-field": "radiating near field",
  "far-field": "far field",
};

/** An antenna in a few words, such as `15.00 dBi horn`. */
export function describeAntenna({ gain, pattern }: Station): string {
  const kind = typeof pattern !== "string" ? ", pattern from a file" : pattern === "flat" ? "" : ` ${pattern}`;
  return formatDb(toDb(gain), "dBi") + kind;
}

function describeStation(station: Station): string[] {
  const { array, polarization } = station;
  const slant = typeof polarization === "number" && `${Number(((polarization * 180) / Math.PI).toFixed(2))}°`;
  return [
    describeAntenna(station),
    ...(elementCount(array) > 1 ? [`${formatCounts(array.counts)} antennas`] : []),
    ...(polarization === null ? [] : [`polarisation ${slant || polarization}`]),
  ];
}

function surfaceRows({ name, array, states, q, polarization }: Panel, isGiven: boolean, isAlone: boolean): string[][] {
  const layout = `${formatSize(arraySize(array))}; ${formatCounts(array.counts)} elements of ${formatSize(array.spacing)}`;
  const ports =
    polarization === null ? "" : `; ${polarization === "both" ? "both polarisations" : `${polarization} polarisation`}`;
  const cells = `${states ? counted(states.length, "state") : "Any phase"}${isGiven ? ", set as given" : ""}; pattern q = ${q}`;
  return [
    [isAlone ? "Surface" : `Surface “${name}”`, layout],
    [isAlone ? "Cells" : "Its cells", cells + ports],
  ];
}

function facts(focus: Focus): string[][] {
  const { scene, given, evaluation } = focus;
  const { distances, fieldRegions, rayleighDistance, rank, user } = evaluation;
  const isAlone = scene.surfaces.length === 1;
  const terminal = (end: End, station: Station): string => {
    const range = `${formatQuantity(distances[end], "m")} from ${isAlone ? "the centre" : surfaceName(focus)}`;
    return [`${range}, in the ${REGIONS[fieldRegions[end]]}`, ...describeStation(station)].join("; ");
  };
  return [
    ...scene.surfaces.flatMap((panel, k) => surfaceRows(panel, Boolean(given[k]), isAlone)),
    ["Base station", terminal("bs", scene.bs)],
    user === undefined
      ? ["User", terminal("user", scene.users[0])]
      : [`User “${user}”`, `At ${formatPoint(scene.users[0].position)} m, ${terminal("user", scene.users[0])}`],
    ["Rayleigh distance", formatQuantity(rayleighDistance, "m")],
    ...(rank ? [["Effective rank of H", rank.effectiveRank.toFixed(2)]] : []),
  ];
}

/** The scene from above and from the side, and its facts. */
export async function geometryPart(focus: Focus): Promise<Part> {
  const { whole } = focus;
  const top = await draw((width) => sceneChart(whole, { view: "top", width }));
  const side = await draw((width) => sceneChart(whole, { view: "side", width }));
  const dashed = whole.direct && whole.users.length === 1 ? " The direct path is dashed." : "";
  const caption = `From above, to scale. The arrow on a surface is its normal.${dashed}`;
  return {
    content: [
      table("facts", [], facts(focus)),
      figure(top, "The scene from above", caption),
      figure(side, "The scene from the side", "From the side, to scale."),
    ],
  };
}
