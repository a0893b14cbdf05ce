import { formulaObstacle } from "@xlirs/analytic";
import type { SceneSetting } from "@xlirs/channel";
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
import { reflects, surfaceName, type Focus } from "./focus.js";
import { leftOut, NO_PATH, note, type Part } from "./part.js";

// Fewer than the pixels of a chart on a phone, which would otherwise show rings that are not there.
const PHASE_POINTS = 128;

const IN_PHASE_NOTE = "“All in phase” puts an array's antennas at its centre and adds them up in full.";

function hasArray({ scene: { bs, users } }: Focus): boolean {
  return elementCount(bs.array) * elementCount(users[0].array) > 1;
}

function milestoneTable(focus: Focus): Content {
  const { scene, surface } = focus;
  const { farFieldOff, halfOfLimit, mostOfLimit } = sizeMilestones(scene, { surface });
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
      hasArray(focus) && "These sizes are for all antennas in phase; xlirs size searches the real array.",
      !farFieldOff &&
        !formulaObstacle(scene, "farField") &&
        "The far-field law stays within 1 dB at every size that can be computed.",
      !halfOfLimit ? noLimit : !mostOfLimit && "No size that can be computed reaches 90% of the limit.",
    ),
  ];
}

/** SNR against size, and the sizes at which its growth changes. */
export async function sizePart(focus: Focus): Promise<Part> {
  const { scene, given, surface, evaluation } = focus;
  if (!reflects(focus)) return leftOut("SNR against size", NO_PATH);
  const curve = sizeCurve(scene, undefined, { surface });
  const drawing = await draw((width) => sizeChart(curve, { current: evaluation.elements, width }));
  const caption = [
    `The reflected path as ${surfaceName(focus)} grows in its own shape, with ideal phases`,
    given.some(Boolean) ? " in place of the given ones." : ".",
    scene.walls.length > 0 && " It grows through any wall in its way.",
    hasArray(focus) && ` ${curve.some(({ snrDb }) => "rankOne" in snrDb) ? SIZE_CHART_ANTENNAS_NOTE : IN_PHASE_NOTE}`,
  ];
  return { content: [figure(drawing, "SNR against the surface's size", caption), milestoneTable(focus)] };
}

/** The cells' phases, and what each part of the surface adds. Without a `setting`, the phases are the given or ideal ones. */
export async function cellsPart(focus: Focus, setting: SceneSetting | undefined): Promise<Part> {
  if (!reflects(focus)) return leftOut("phase pattern", NO_PATH);
  const { scene, surface } = focus;
  const [{ array, states }, given] = [scene.surfaces[surface], focus.given[surface] ?? null];
  const image = phaseImage(scene, setting ?? given, PHASE_POINTS, { surface });
  const shares = contributionImage(scene, undefined, { surface });
  const isSimplified = !setting && !given && (states !== null || hasArray(focus));
  const which = given ? "The given phases" : setting ? "The chosen phases" : "The ideal phases";
  const scope =
    image.values.length < elementCount(array)
      ? `the central ${formatCounts([image.y.length, image.z.length])} cells`
      : "all cells";
  const whose = scene.surfaces.length > 1 ? ` of ${surfaceName(focus)}` : "";
  const adds = `What each part adds to the signal with ideal phases${hasArray(focus) ? " and one antenna" : ""}, against the strongest part.`;
  return {
    content: [
      figure(
        await draw((width) => phaseChart(image, { width })),
        "The cells' phases",
        `${which} of ${scope}${whose}, seen from the front.`,
      ),
      figure(await draw((width) => contributionChart(shares, { width })), "What each part of the surface adds", adds),
    ],
    omissions: isSimplified
      ? ["The phase pattern shows the ideal phases for one antenna: finding the real setting would take too long."]
      : [],
  };
}
