import * as channel from "@xlirs/channel";

/** A search's result, which may improve. */
export const atLeast = (value: number | null | undefined): object => ({ atLeast: value });

/** A figure with a stated accuracy; by default that of the fast kernel, in decibels. */
export const near = (value: number | null | undefined, within = 0.002): object => ({ near: value, within });

export const kernel = "float64";

export const response: channel.StateResponse[] = [
  { frequencies: [2.8e9, 3.2e9], amplitudes: [0.9, 0.8], phases: [1, 0.2] },
  { frequencies: [2.8e9, 3.2e9], amplitudes: [0.7, 0.95], phases: [-2, -3] },
];

export const table: channel.PatternTable = {
  zeniths: [0, Math.PI / 2, Math.PI],
  azimuths: [-Math.PI, -Math.PI / 2, 0, Math.PI / 2, Math.PI],
  gains: Float64Array.of(0.1, 0.1, 0.1, 0.1, 0.1, 0.05, 0.5, 1, 0.25, 0.05, 0.1, 0.1, 0.1, 0.1, 0.1),
};

const hall: channel.PanelOptions = {
  name: "hall",
  elements: [4, 3],
  spacing: 0.04,
  q: 1,
  aperture: "cell",
  efficiency: 0.8,
};
const bs: channel.StationOptions = { position: [1, -0.5, 0.2], antennas: [2, 1], spacing: 0.3, pattern: "tr38901" };
const sofa: channel.UserOptions = { name: "sofa", position: [2, -1, 0.5], weight: 2, pattern: "dipole" };
const options: channel.SceneOptions = {
  wavelength: 0.1,
  surfaces: [
    hall,
    {
      elements: 2,
      position: [2, 3, 0],
      normal: [0, -1, 0],
      states: channel.uniformStates(2),
      polarization: "vertical",
    },
  ],
  bs: { ...bs, polarization: 0.3 },
  users: [{ name: "desk", position: [3, 2, 0], antennas: [2, 1], polarization: "rhcp" }, sofa],
  power: { transmitSnr: 1e9, noise: 1e-12, bandwidth: 1e7 },
  direct: { transmission: 1e-3, exponent: 2.5 },
  walls: [
    { from: [1.5, -2], to: [1.5, 0], transmission: "wood" },
    { from: [2.5, 1], to: [2.5, 2.2], top: 2, transmission: 0.5 },
  ],
};
export const site: channel.Scene = channel.createScene(options);

const panel: channel.Panel = {
  name: "panel",
  array: { counts: [5, 4], spacing: [0.04, 0.05] },
  pose: { position: [0, 0, 0], normal: [1, 0, 0], right: [0, 1, 0], up: [0, 0, 1] },
  q: 0.5,
  aperture: "cell",
  efficiency: 1,
  states: null,
  response: null,
  polarization: null,
};
const station: channel.Station = {
  position: [2, -1, 0.5],
  gain: 1,
  pattern: "flat",
  array: { counts: [1, 1], spacing: [0.05, 0.05] },
  normal: null,
  facing: null,
  up: null,
  polarization: null,
};
const user: channel.User = { ...station, position: [1.5, 1, 0], name: "me", weight: 1 };
const direct: channel.DirectPath = { transmission: 1e-3, exponent: 2 };

/** Written as a literal, so it never passed through `createScene`. */
export const plain: channel.Scene = {
  wavelength: 0.1,
  surfaces: [panel],
  bs: station,
  users: [user],
  power: { transmitSnr: 1e8, noise: null, bandwidth: null },
  direct,
  walls: [],
  fading: null,
};

export const lab: channel.Scene = channel.createScene({
  wavelength: 0.1,
  surfaces: [{ elements: [5, 4], aperture: "cell", response }],
  bs: { position: [2, -1, 0.5], pattern: table, gain: 4 },
  users: [{ position: [1.5, 1, 0], pattern: "horn", gain: 10, facing: [0, 0.1, 0] }],
  power: { transmitSnr: 1e7 },
});

const fading: channel.Fading = {
  bs: 10,
  user: 2,
  direct: 0,
  correlation: "independent",
  phaseError: 0.2,
  deadCells: 0.05,
};
export const faded: channel.Scene = { ...plain, fading };

export const phases = (count: number): Float64Array =>
  Float64Array.from({ length: count }, (_, m) => (0.37 * m * m) % 6);

export const given: channel.GivenCells = [{ phases: phases(20) }];

/** For `site`. */
export const setting: channel.SceneSetting = {
  cells: [
    { phases: phases(12) },
    { phases: Float64Array.of(0, Math.PI, Math.PI, 0), stateNumbers: Uint8Array.of(0, 2, 2, 0) },
  ],
  beam: { re: Float64Array.of(0.6, 0), im: Float64Array.of(0, 0.8) },
};
