import { PATTERN_NAMES, stationPose, toDb, type Scene, type Station } from "@xlirs/channel";
import { rounded } from "../wording.js";
import { menu, textBox } from "./inputs.js";
import { axesRow, componentText, coordinateText, sidesRow, type Row, type Rows } from "./row.js";

type Read = (scene: Scene) => Station;

const PATTERN_LABELS: Readonly<Record<string, string | undefined>> = {
  flat: "Same all round",
  horn: "Horn",
  dipole: "Dipole",
  tr38901: "3GPP TR 38.901",
};

// A horn has no gain of its own.
const HORN_GAIN = "15 dBi";

const POLARISATIONS = {
  Vertical: "vertical",
  Horizontal: "horizontal",
  "Right circular": "rhcp",
  "Left circular": "lhcp",
  Default: "null",
};

function isAimed({ normal, facing }: Station): boolean {
  return (normal ?? facing) !== null;
}

function antennaRows(key: string, of: Read): Row[] {
  const pattern = menu(
    "Antenna",
    Object.fromEntries(PATTERN_NAMES.map((name) => [PATTERN_LABELS[name] ?? name, name])),
    (scene) => PATTERN_NAMES.find((name) => name === of(scene).pattern) ?? "From a file",
    (value) => [
      { key: `${key}.pattern`, value },
      { key: `${key}.gain`, value: value === "horn" ? HORN_GAIN : "null" },
    ],
  );
  const polarisation = menu(
    "Polarisation",
    POLARISATIONS,
    (scene) => {
      const own = of(scene).polarization;
      return typeof own === "number" ? `Slant of ${rounded((own * 180) / Math.PI, 4)}°` : String(own);
    },
    (value) => [{ key: `${key}.polarization`, value }],
  );
  return [
    { label: "Antenna", inputs: [pattern] },
    { label: "Gain", inputs: [textBox("Gain", `${key}.gain`, (scene) => `${rounded(toDb(of(scene).gain), 4)} dBi`)] },
    { label: "Polarisation", inputs: [polarisation] },
  ];
}

function aimRows(key: string, of: Read): Row[] {
  const aim = menu(
    "Points",
    { "By default": "default", "Where I aim it": "own" },
    (scene) => (isAimed(of(scene)) ? "own" : "default"),
    (value, { surfaces }) =>
      value === "own"
        ? [{ key: `${key}.facing`, value: `[${surfaces[0].pose.position.join(", ")}]` }]
        : ["normal", "facing"].map((name) => ({ key: `${key}.${name}`, value: "null" })),
  );
  const component = (scene: Scene, axis: number): string => componentText(stationPose(scene, of(scene)).normal[axis]);
  return [
    { label: "Points", inputs: [aim] },
    { ...axesRow("Boresight", "Boresight", `${key}.normal`, component), when: (scene) => isAimed(of(scene)) },
  ];
}

/** The controls of the base station or of a user, which the scenario has under `key`. */
export function stationRows(key: string, of: Read): Rows {
  const isBs = key === "bs";
  const position = axesRow("Position", isBs ? "Base station" : "User", `${key}.position`, (scene, axis) =>
    coordinateText(of(scene).position[axis]),
  );
  const antennas = sidesRow("Antennas", `${key}.antennas`, (scene, side) => String(of(scene).array.counts[side]));
  const more = [...antennaRows(key, of), ...aimRows(key, of)];
  return isBs ? { usual: [position, antennas], more } : { usual: [position], more: [antennas, ...more] };
}
