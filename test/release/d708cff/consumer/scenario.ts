import { forUser, patternGain, solveStream } from "@xlirs/channel";
import * as scenario from "@xlirs/scenario";
import schema from "@xlirs/scenario/scenario.schema.json" with { type: "json" };
import { kernel } from "./scenes.js";

const FILES: Record<string, string> = {
  "cell.csv":
    "frequency (GHz),state,magnitude (dB),phase (deg)\n2.9,a,-1,110\n3.1,a,-2,60\n2.9,b,-3,-60\n3.1,b,-1,-125\n",
  "off.s1p": "# GHz S MA R 376.73\n2.9 0.9 100\n3.1 0.8 50\n",
  "on.s1p": "# MHz S RI R 376.73\n2900 0.3 -0.8\n3100 -0.4 -0.7\n",
  "sector.csv": "zenith (deg),azimuth (deg),gain (dBi)\n0,0,-10\n90,0,6\n90,90,-3\n90,180,-15\n90,270,-4\n180,0,-10\n",
  "users.csv": "name,x,y,z,weight\ndesk,4,1,0,2\ndoor,6,3,0,1\n",
  "states.txt": "0x27\n",
  "other.txt": "011\n100\n",
};
const readFile = (path: string): string => FILES[path];

const TEXT = `frequency: 3 GHz
surfaces:
  - {name: hall, elements: [3, 2], states: {file: cell.csv}, phases: {file: states.txt, unit: state}}
  - {elements: 2, position: [3, 5, 0], normal: [0, -1, 0], states: [{file: off.s1p}, {file: on.s1p}]}
bs: {position: [5, -2, 1], pattern: {file: sector.csv}}
users: {file: users.csv, gain: 2 dBi}
power: {transmit: 0 dBm, noise: -90 dBm}
walls: [{from: [1, 2], to: [1, 6], top: 120 cm, loss: 7 dB}]
fading: {bs: 10 dB, user: rayleigh, phaseError: 18 deg, deadCells: 5%}
`;

const parsed: scenario.ParsedScenario = scenario.parseScenario(TEXT, { file: "s.yaml", readFile });
const { scene, given, files } = parsed;
const warnings: readonly scenario.FileWarning[] = parsed.warnings;
const change = { key: "surfaces.hall.phases.file", value: "other.txt" };
const varied = scenario.withVariedFiles(parsed, [{ key: change.key, values: [change.value] }], { readFile });
const forms: scenario.TableForm[] = ["state", "bits", "hex"];

export const figures = {
  scene: { ...scene, bs: { ...scene.bs, pattern: undefined } },
  gains: [0, Math.PI / 2, -Math.PI / 2].map((azimuth) => patternGain(scene.bs, Math.PI / 2, azimuth)),
  given,
  files: [...files.keys()].sort(),
  isSuspect: warnings.some(({ code }) => code === "table-suspect"),
  snr: solveStream(forUser(scene, "door"), { kernel }).exact().snr,
  changed: scenario.applyOverrides(varied, [change]).given[0]?.stateNumbers,
  tables: forms.map((form) => [...scenario.formatCells(scene.surfaces[0], given[0]!, form)].join("")),
  forms: [scenario.TABLE_FORMS.includes("complex"), scenario.whyNoTable(scene.surfaces[0], "hex")],
  targets: [
    scenario.parseTarget("10 dB", scene.power),
    scenario.parseTarget("-60dBm", scene.power, { name: "--target" }),
  ],
  hasSchema: "surfaces" in schema.properties,
};
