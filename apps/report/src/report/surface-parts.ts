import { endsBehind, type Link, type Setting } from "@xlirs/channel";
import {
  contributionChart,
  formatCounts,
  formatSize,
  phaseChart,
  SIZE_CHART_ANTENNAS_NOTE,
  sizeChart,
} from "@xlirs/charts";
import { contributionImage, phaseImage, sizeCurve, sizeMilestones, type SurfaceSize } from "@xlirs/design";
import { elementCount } from "@xlirs/geometry";
import { draw, figure } from "../page/figure.js";
import type { Content } from "../page/html.js";
import { table } from "../page/shell.js";
import { planGrowth, USUAL_SIZES } from "./growth-plan.js";
import { leftOut, NO_PATH, note, type Part } from "./part.js";

// Fewer than the pixels of a chart on a phone, which would otherwise show rings that are not there.
const PHASE_POINTS = 128;

const WIDE_HORN = "a horn this wide makes the sum over a large surface slow";

function milestoneTable(link: Link): Content {
  const { farFieldOff, halfOfLimit, mostOfLimit } = sizeMilestones(link);
  const row = (name: string, found: SurfaceSize | null): string[][] =>
    found ? [[name, `${formatSize(found.size)} (${formatCounts(found.elements)} elements)`]] : [];
  const rows = [
    ...row("Far-field law 1 dB off", farFieldOff),
    ...row("50% of the limit", halfOfLimit),
    ...row("90% of the limit", mostOfLimit),
  ];
  const noLimit = "The SNR does not level off at any size that can be computed.";
  return [
    rows.length > 0 && table("facts", [], rows),
    note(
      elementCount(link.bs.array) > 1 &&
        "These sizes are for all antennas in phase; xlirs size searches the real array.",
      !farFieldOff && "The far-field law stays within 1 dB at every size that can be computed.",
      !halfOfLimit ? noLimit : !mostOfLimit && "No size that can be computed reaches 90% of the limit.",
    ),
  ];
}

/** SNR against size, and the sizes at which its growth changes. */
export async function sizePart(link: Link): Promise<Part> {
  if (endsBehind(link).length > 0) return leftOut("SNR against size", NO_PATH);
  const { points, hasMilestones } = planGrowth(link);
  if (points === 0) return leftOut("SNR against size", WIDE_HORN);
  const curve = sizeCurve(link, points);
  const drawing = await draw((width) => sizeChart(curve, { current: link.surface.array.counts, width }));
  const caption = [
    "The path by the surface as it grows in its own shape, with ideal phases",
    link.surface.phases ? " in place of the given ones." : ".",
    elementCount(link.bs.array) > 1 && ` ${SIZE_CHART_ANTENNAS_NOTE}`,
  ];
  return {
    content: [figure(drawing, "SNR against the surface's size", caption), hasMilestones && milestoneTable(link)],
    omissions: [
      ...(points < USUAL_SIZES ? [`The SNR against size has about ${points} sizes in place of ${USUAL_SIZES}.`] : []),
      ...(hasMilestones ? [] : [`The sizes at which growth changes are left out: ${WIDE_HORN}.`]),
    ],
  };
}

/** The cells' phases, and what each part of the surface adds. Without a `setting`, the phases are the given or ideal ones. */
export async function cellsPart(link: Link, setting: Setting | null): Promise<Part> {
  if (endsBehind(link).length > 0) return leftOut("phase pattern", NO_PATH);
  const { array, phases, states } = link.surface;
  const [image, shares] = [phaseImage(link, setting ?? (phases && { phases }), PHASE_POINTS), contributionImage(link)];
  const isArray = elementCount(link.bs.array) > 1;
  const isStandIn = !setting && !phases && (states !== null || isArray);
  const which = phases ? "The given phases" : setting ? "The chosen phases" : "The ideal phases";
  const scope =
    image.values.length < elementCount(array)
      ? `the central ${formatCounts([image.y.length, image.z.length])} cells`
      : "all cells";
  const adds = `What each part adds to the signal with ideal phases${isArray ? " and one antenna" : ""}, against the strongest part.`;
  return {
    content: [
      figure(
        await draw((width) => phaseChart(image, { width })),
        "The cells' phases",
        `${which} of ${scope}, seen from the front.`,
      ),
      figure(await draw((width) => contributionChart(shares, { width })), "What each part of the surface adds", adds),
    ],
    omissions: isStandIn
      ? ["The phase pattern shows the ideal phases for one antenna: finding the real setting would take too long."]
      : [],
  };
}
