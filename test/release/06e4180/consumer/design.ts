import { configure, type Configuration } from "@xlirs/channel";
import * as design from "@xlirs/design";
import { antennas, boresight, lossy, plain } from "./links.js";

const only: design.Model[] = ["exact", "configured", "direct"];
const settings: Configuration[] = [];
const options: design.EvaluateOptions = { kernel: "float64", only, onSetting: (setting) => settings.push(setting) };
const work: design.WorkOptions = { kernel: "float64", onProgress: (share: number) => share };
const place: design.PlaceOptions = { ...work, clearance: 0.5 };
const region: design.Region = { x: [0, 0], y: [-3, 3], z: [0, 0] };
const task: design.Work = "evaluate";

// Messages may be reworded, and searches may stop elsewhere within their tolerance.
const codes = (warnings: readonly design.Warning[]): design.WarningCode[] => warnings.map(({ code }) => code);
const evaluation = (found: design.Evaluation) => ({
  ...found,
  reasons: Object.keys(found.reasons).includes("closedForm"),
  warnings: codes(found.warnings),
});
const sizing: design.Sizing = design.sizeSurface(boresight, 40, work);
const placement: design.Placement = design.placeSurface(plain, region, place);
const site: design.Site = placement;
const milestones: design.SizeMilestones = design.sizeMilestones(boresight);
const curve: design.SizePoint[] = design.sizeCurve(plain, 5);
const standIn: design.StandIn | null = design.standInFor(antennas);
const image: design.SurfaceImage = design.contributionImage(plain, 3);

// Results as a program's own tests would write them.
const warning: design.Warning = { code: "unconverged", message: "" };
const size: design.SurfaceSize = { elements: [2, 2], size: [1, 1] };
const item: design.BudgetItem = { name: "", gainDb: 1, totalDb: 1 };
const snrDb: design.ByModel<number> = { exact: 1 };
export const written: [
  design.Evaluation,
  design.Sizing,
  design.Placement,
  design.SizeMilestones,
  design.SizePoint,
  design.StandIn,
] = [
  {
    ...size,
    frequency: 1,
    normal: [1, 0, 0],
    antennas: [1, 1],
    snrDb,
    reasons: {},
    warnings: [warning],
    rayleighDistance: 1,
    distances: { bs: 1, user: 1 },
    fieldRegions: { bs: "far-field", user: "far-field" },
    budget: [item],
    receivedPowerDbm: null,
    spectralEfficiency: null,
    rate: null,
    gainOverDirectDb: null,
    rank: { singularValues: [1], effectiveRank: 1 },
  },
  {
    ...size,
    reachable: true,
    reason: null,
    snrDb: 1,
    targetDb: 1,
    limitDb: 2,
    shortfallDb: null,
    farFieldElements: null,
    warnings: [],
  },
  { position: [0, 0, 0], snrDb: 1, runnerUp: { position: [0, 1, 0], snrDb: 0 }, normal: [1, 0, 0], warnings: [] },
  { farFieldOff: size, halfOfLimit: null, mostOfLimit: null },
  { ...size, snrDb, inPhaseDb: 1 },
  { link: plain, assumptions: [] },
];

export const figures = {
  plain: evaluation(design.evaluateLink(plain)),
  lossy: evaluation(design.evaluateLink(lossy, options)),
  onSetting: settings.map(({ snr }) => snr),
  antennas: design.evaluateLink(antennas, { kernel: "float64" }).snrDb,
  sizing: { ...sizing, warnings: codes(sizing.warnings) },
  placement: [site.position[1].toFixed(1), site.snrDb.toFixed(3), placement.normal],
  milestones,
  curve:
    curve.length > 1 &&
    curve.every(({ elements, size, snrDb }) => elements[0] * size[0] > 0 && snrDb.exact !== undefined),
  standIn: standIn && [standIn.link.bs.array.counts, standIn.assumptions.length > 0],
  images: [image, design.phaseImage(plain, configure(plain, work), 3)],
  settingWarnings: codes(design.settingWarnings(plain, { snr: 1, converged: false })),
  isTimed: design.estimateSeconds(plain, task) > 0,
  models: [design.MODELS.includes("rankOne"), design.MODEL_NAMES.farField satisfies string],
};
