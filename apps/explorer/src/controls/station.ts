import { PATTERN_NAMES, stationPose, toDb, type Scene, type Station } from "@xlirs/channel";
import { rounded } from "../wording.js";
import { textBox } from "./inputs.js";
import { menu } from "./menu.js";
import { axesRow, componentText, coordinateText, sidesRow, type Row, type Rows } from "./row.js";

type Read = (scene: Scene) => Station;

const PATTERN_LABELS: Readonly<Record<string, string | undefined>> = {
  flat: "Same all round",
  horn: "Horn",
  dipole: "Dipole",
  tr38901: "3GPP TR 38.901",
};

// A horn has no gain of its own, and needs one of at least 2, which fills a half space.
const [HORN_GAIN, LEAST_HORN_GAIN] = ["15 dBi", 2];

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
  const [patternKey, gainKey] = [`${key}.pattern`, `${key}.gain`];
  const pattern = menu("Antenna", {
    choices: Object.fromEntries(PATTERN_NAMES.map((name) => [PATTERN_LABELS[name] ?? name, name])),
    read: (scene) => PATTERN_NAMES.find((name) => name === of(scene).pattern) ?? "From a file",
    keys: [patternKey, gainKey],
    write(value, scene, written) {
      const given = of(scene).gain >= LEAST_HORN_GAIN ? written(gainKey)?.text : undefined;
      return [
        { key: patternKey, value },
        { key: gainKey, value: value === "horn" ? (given ?? HORN_GAIN) : "null" },
      ];
    },
  });
  const polarisation = menu("Polarisation", {
    choices: POLARISATIONS,
    read(scene) {
      const own = of(scene).polarization;
      return typeof own === "number" ? `Slant of ${rounded((own * 180) / Math.PI, 4)}°` : String(own);
    },
    keys: [`${key}.polarization`],
  });
  return [
    { label: "Antenna", inputs: [pattern] },
    { label: "Gain", inputs: [textBox("Gain", gainKey, (scene) => `${rounded(toDb(of(scene).gain), 4)} dBi`)] },
    { label: "Polarisation", inputs: [polarisation] },
  ];
}

function aimRows(key: string, of: Read): Row[] {
  const keys = [`${key}.facing`, `${key}.normal`];
  const aim = menu("Points", {
    choices: { "By default": "default", "Where I aim it": "own" },
    read: (scene) => (isAimed(of(scene)) ? "own" : "default"),
    keys,
    write: (value, { surfaces }) =>
      value === "own"
        ? [{ key: keys[0], value: `[${surfaces[0].pose.position.join(", ")}]` }]
        : keys.map((each) => ({ key: each, value: "null" })),
  });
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
