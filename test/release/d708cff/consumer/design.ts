import * as design from "@xlirs/design";
import { parseScenario } from "@xlirs/scenario";
import { atLeast, given, kernel, near, plain, setting, site } from "./scenes.js";

export const TEXT = `frequency: 3 GHz
surface: {elements: [8, 3], aperture: cell}
bs: {position: [2, -1, 0.5]}
user: {position: {distance: 2 m, zenith: 90 deg, azimuth: 30 deg}}
power: {transmitSnr: 70 dB}
`;

const subject: design.SubjectOptions = { user: "sofa", surface: "hall" };
const evaluation: design.Evaluation = design.evaluateLink(site, { ...subject, kernel });
const users: design.UserFigures[] = design.evaluateUsers(site, { kernel } satisfies design.UsersOptions);
const sizing: design.Sizing = design.sizeSurface(plain, 30, { kernel });
const pair = { ...plain, users: [plain.users[0], { ...plain.users[0], name: "you", position: [3, 2, 0] as const }] };
const placement: design.Placement = design.placeSurface(
  pair,
  { x: [0, 0], y: [-1, 1], z: [0, 0] },
  { surface: "panel" },
);

const lab = parseScenario(TEXT);
const measurements: design.Measurements = design.readMeasurements(
  lab,
  "user.position.azimuth (deg),S21 (dB)\n20,-62\n30,-58\n40,-60\n",
  { file: "m.csv" },
);
export const comparison: design.Comparison = design.compareMeasurements(lab, measurements, { hold: true, kernel });

const angles = Array.from({ length: 81 }, (_, k) => k - 40.5);
const sincDb = (angle: number): number => 20 * Math.log10(Math.abs(Math.sin(angle / 4) / (angle / 4)));
export const lobes: design.Lobes = design.findLobes(angles, angles.map(sincDb))!;

const plan: design.Plan = design.planViews(site, { ...subject, seconds: 100 });
const beam: design.MapPlan | design.Omission = plan.beam;

export const figures = {
  evaluation: [
    [evaluation.user, evaluation.surface, evaluation.surfaces?.map(({ name }) => name)],
    [evaluation.snrDb.direct, evaluation.directWallLossDb],
    atLeast(evaluation.snrDb.configured),
    design.evaluateLink(plain, { given, kernel, only: ["configured"] }).snrDb.configured,
  ],
  users: users.map(({ name, snrDb, directDb }) => [name, atLeast(snrDb), near(directDb)]),
  setting: atLeast(design.findSetting(site, subject).snr),
  sizing: [sizing.reachable, sizing.elements, near(sizing.snrDb)],
  placement: [atLeast(placement.snrDb), placement.users?.map(({ name, reached }) => [name, reached])],
  measurements: [measurements.quantity, measurements.units, measurements.rows[1].values],
  comparison: { ...comparison, warnings: undefined },
  lobes: [lobes.peak.angleDeg, lobes.halfPowerWidthDeg, lobes.sideLobe?.relativeDb].map((value) => near(value, 0.05)),
  image: design.phaseImage(site, setting, 100, subject).values,
  plans: [
    plan.topics.includes("walls" satisfies design.Topic),
    "axes" in beam,
    design.planModels(site, { ...subject, seconds: 100 }).models.includes("exact"),
    "estimate" in design.planUsers(site, { seconds: 100 }),
    "objective" in design.planOptimum(site, { seconds: 100 }),
    design.sceneWarnings(site).some(({ code }) => code === "simple-walls"),
  ],
};
