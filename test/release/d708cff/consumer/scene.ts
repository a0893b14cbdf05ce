import * as channel from "@xlirs/channel";
import { atLeast, given, kernel, lab, near, plain, response, setting, site, table } from "./scenes.js";

const desk: channel.Scene = channel.forUser(site, "desk");
const options: channel.StreamOptions = { kernel, given };
const need: channel.StreamNeed = "configured";
const stream: channel.StreamSolution = channel.solveStream(desk, { kernel });
const exact: channel.StreamFigure = channel.solveStream(plain, { kernel }).exact();
const found: channel.SceneConfiguration = stream.setting();
const link: channel.Link = channel.linkOfScene(plain, given);
const axes: channel.GridAxes = { x: [2, 3], y: [-1, 2], z: [0.25] };
const field: channel.FieldValues = channel.createFieldMap(desk, setting, { kernel })(axes);
const plan: channel.FieldPlan = channel.planFieldMap(desk, axes);
const band: channel.FrequencyResponse = channel.createFrequencyResponse(desk, setting, { kernel });
const features: channel.Feature[] = channel.sceneFeatures(site);
const wall: channel.Wall = site.walls[0];
const [hall] = site.surfaces;
const includes = <T>(all: readonly T[], ...items: T[]): boolean => items.every((item) => all.includes(item));

export const figures = {
  // Every field of a scene that the library made can be read.
  site: channel.checkScene(site),
  stream: [exact.snr, exact.converged, channel.solveStream(plain, options).configured().snr],
  searched: [stream.exact().snr, stream.steered().snr, stream.configured().snr, found.snr].map(atLeast),
  lab: atLeast(channel.solveStream(lab, { kernel }).configured().snr),
  isConsistent: [near(channel.toDb(channel.sceneSnr(desk, found) / found.snr)), stream.ceiling() >= found.snr],
  held: [
    channel.sceneSnr(desk, setting),
    channel.sceneSnr(channel.forUser(site, 1), setting),
    channel.sceneDirectSnr(desk),
    channel.createSceneProbe(desk, setting, { kernel })([2, 1, 0]),
    channel.solveStream(lab, { kernel }).exact().snr,
  ] satisfies number[],
  field: [...field.snr, ...(field.directSnr ?? [])].map((snr) => near(channel.toDb(snr))),
  band: band.snr([0.099, 0.102]) satisfies Float64Array,
  plan: [plan.tiles.length, plan.seconds > 0, field.invalid.length],
  links: [
    channel.settingSnr(link, { phases: given[0]!.phases }),
    channel.sceneSnr(channel.sceneOfLink(link), channel.settingOfLink(link, { phases: given[0]!.phases })),
    channel.givenOfLink(link)[0]?.phases.length,
    channel.linkSketch(site, 1, 1).user.position,
    channel.checkGiven(plain, given).length,
  ],
  refusals: [
    channel.whyNoLink(plain),
    typeof channel.whyNoLink(site),
    channel.whyNoStream(desk, need),
    channel.whyNoChannels(100, 4, 4),
  ] satisfies (string | null)[],
  hasFeatures: includes(
    features.map(({ kind }) => kind),
    "surfaces",
    "users",
    "walls",
    "polarization",
    "dipole-pattern",
  ),
  sight: [
    channel.litSurfaces(desk),
    channel.isInFrontOf(hall, [-1, 0, 0]),
    channel.isPartlyInFront(site, hall, site.bs),
    channel.wallsBetween(site.walls, [0, -1, 0], [2, -1, 0]).length,
    channel.isShadedEvenly([], hall, [site.bs.position]),
    channel.itemIndex(site.users, "sofa", "user"),
  ],
  laws: [
    ...(["glass", "coated-glass", "wood", "concrete"] satisfies channel.WallMaterial[]).map((transmission) =>
      channel.wallTransmission({ ...wall, transmission }, 0.1),
    ),
    ...(["flat", "horn", "dipole", "tr38901"] satisfies channel.PatternName[]).map((pattern) =>
      channel.patternGain({ pattern, gain: 6 }, 1.2, 0.4),
    ),
    channel.patternGain({ pattern: table, gain: 4 }, Math.PI / 2, Math.PI / 2),
  ] satisfies number[],
  lists: [includes(channel.WALL_MATERIALS, "glass", "concrete"), includes(channel.PATTERN_NAMES, "flat", "tr38901")],
  pose: channel.stationPose(lab, lab.users[0]),
  cells: [channel.statesAt(response, 3e9), channel.responseRange(response)],
};
