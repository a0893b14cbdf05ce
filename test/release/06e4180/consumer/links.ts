import {
  createLink,
  type Aperture,
  type BaseStation,
  type CellState,
  type Link,
  type LinkOptions,
  type Power,
  type Surface,
  type SurfaceOptions,
  type Terminal,
  type TerminalOptions,
  type TerminalPattern,
} from "@xlirs/channel";

const aperture: Aperture = "cell";
const pattern: TerminalPattern = "flat";
const surface: Surface = {
  array: { counts: [12, 8], spacing: [0.04, 0.05] },
  pose: { position: [0, 0, 0], normal: [1, 0, 0], right: [0, 1, 0], up: [0, 0, 1] },
  q: 0.5,
  aperture,
  efficiency: 1,
  states: null,
  phases: null,
  stateNumbers: null,
};
const bs: BaseStation = { position: [3, -2, 0.5], gain: 1, pattern, array: { counts: [1, 1], spacing: [0.05, 0.05] } };
const user: Terminal = { position: [2, 1, -0.25], gain: 1, pattern };
const power: Power = { transmitSnr: 1e9, noise: null, bandwidth: null };

/** Written as a literal, so it never passed through `createLink`. */
export const plain: Link = { wavelength: 0.1, surface, bs, user, power, direct: null };

export const states: CellState[] = [
  { amplitude: 0.9, phase: 0.25 },
  { amplitude: 0.7, phase: 3 },
];
export const phases = Float64Array.from({ length: 96 }, (_, m) => (0.37 * m * m) % 6);
export const given: Link = { ...plain, surface: { ...surface, phases } };

const panel: SurfaceOptions = {
  elements: [12, 8],
  spacing: 0.04,
  position: [0, 0.5, 1],
  facing: [3, 0, 1],
  up: [0, 0, 1],
  q: 1,
  aperture,
  efficiency: 0.8,
  states,
};
const horn: TerminalOptions = { position: [4, 1, 0.75], gain: 8, pattern: "horn" };
const options: LinkOptions = {
  wavelength: 0.1,
  surface: panel,
  bs: { position: [3, -2, 1.5], gain: 2 },
  user: horn,
  power: { transmitSnr: 1e9, noise: 1e-12, bandwidth: 1e7 },
  direct: { transmission: 1e-4 },
};
export const lossy: Link = createLink(options);

export const antennas: Link = { ...plain, bs: { ...bs, array: { counts: [3, 2], spacing: [0.05, 0.05] } } };

export const boresight: Link = createLink({
  wavelength: 0.125,
  surface: { elements: 241, spacing: 0.125 / 3 },
  bs: { position: [10, 0, 0] },
  user: { position: [100, 0, 0] },
  power: { transmitSnr: 1e9 },
});

export const TEXT = `frequency: 3 GHz
surface: {elements: [3, 2], aperture: cell}
bs: {position: [6, -4, 1]}
user: {position: [3, 2, 0]}
power: {transmitSnr: 90 dB}
`;

/** Whether a call throws an error of this class. */
export function throws(kind: new (...args: never[]) => Error, call: () => unknown): boolean {
  try {
    call();
    return false;
  } catch (error) {
    return error instanceof kind;
  }
}
