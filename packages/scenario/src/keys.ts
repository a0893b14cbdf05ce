import { CHANNEL_LIMITS, SPEED_OF_LIGHT, toDb } from "@xlirs/channel";
import type { GroupShape, Key, NumberShape, Shape } from "./shape.js";
import type { Kind } from "./units.js";

/** The newest version of the scenario format. */
export const FORMAT_VERSION = 1;

/** The exponent q of each named element pattern. */
export const PATTERNS: Readonly<Record<string, number>> = { "semi-isotropic": 0, cosine: 0.5, "cosine-square": 1 };

/** The units of a phase table. */
export const PHASE_UNITS = ["deg", "rad", "state"] as const;

const { minLength, maxLength } = CHANNEL_LIMITS;

/** The largest ratio, in decibels either way, that a link takes. */
export const MAX_DB = 400;

const number = (kind: Kind, min?: number, max?: number): [NumberShape] => [{ type: "number", kind, min, max }];
const whole = (max: number): Shape => [{ type: "number", kind: "number", min: 1, max, whole: true }];
const text = (...names: string[]): Shape => [{ type: "text", names: names.length > 0 ? names : undefined }];
const group = (keys: GroupShape["keys"]): [GroupShape] => [{ type: "group", keys }];
const triple = (item: Shape): Shape => [{ type: "list", item, axes: [["x"], ["y"], ["z"]] }];
const sides = (item: Shape): Shape => [
  ...item,
  {
    type: "list",
    item,
    axes: [
      ["width", "y"],
      ["height", "z"],
    ],
  },
];
const optional = (shape: Shape, description: string, ...excludes: string[]): Key => ({ shape, description, excludes });
const required = (shape: Shape, description: string): Key => ({ shape, description, required: true });

const length = number("length", minLength, maxLength);
const point = triple(number("length", -maxLength, maxLength));
const direction = triple(number("number"));
const loss = number("decibels", 0, MAX_DB);
const power = number("power", -MAX_DB, MAX_DB);

const angles = group({
  distance: required(number("length", 0, maxLength), "From the surface's centre."),
  zenith: required(number("angle"), "From the surface's own z; 90 deg is level with its centre."),
  azimuth: required(number("angle"), "From the surface's normal toward its own y."),
});

const terminal = {
  position: required([...point, ...angles], "[x, y, z] in the world's frame, or angles in the surface's own."),
  gain: optional(
    number("gain", -toDb(CHANNEL_LIMITS.gain), toDb(CHANNEL_LIMITS.gain)),
    "The peak gain of each antenna. Default 0 dBi.",
  ),
  pattern: optional(text("flat", "horn"), "flat (default), or a horn aimed at the surface's centre."),
};

const state = group({
  amplitude: required(number("number", 0, 1), "The factor on the field, from 0 to 1."),
  phase: required(number("angle"), "The phase that the state adds."),
});

const surface = group({
  size: optional(sides(length), "Width (y), then height (z); one value means both.", "elements"),
  elements: optional(
    sides(whole(CHANNEL_LIMITS.elementsPerSide)),
    "Elements along y, then z; or one for both.",
    "size",
  ),
  spacing: optional(sides(length), "Between elements; one value or two. Default λ/2."),
  pattern: optional(
    [
      ...text(...Object.keys(PATTERNS)),
      ...group({ q: required(number("number", 0, CHANNEL_LIMITS.q), "The exponent in the pattern cos^(2q).") }),
    ],
    "The element pattern: semi-isotropic, cosine (default), cosine-square, or {q: 0.285}.",
  ),
  aperture: optional(text("pattern", "cell"), "What sets an element's area: its pattern (default) or its cell."),
  position: optional(point, "The surface's centre. Default [0, 0, 0]."),
  normal: optional(direction, "The direction that the surface faces. Default [1, 0, 0].", "facing"),
  facing: optional(point, "A point for the normal to aim at.", "normal"),
  up: optional(direction, "The surface's own z. Default +z, or +x for a ceiling or a floor."),
  loss: optional(loss, "The loss of reflected power. Default 0 dB."),
  bits: optional(whole(Math.log2(CHANNEL_LIMITS.states)), "Gives each cell 2^bits evenly spaced phases.", "states"),
  states: optional([{ type: "list", item: state, maxLength: CHANNEL_LIMITS.states }], "A cell's states.", "bits"),
  phases: optional(
    group({
      file: required(text(), "A CSV table of the surface seen from the front, relative to this file."),
      unit: required(text(...PHASE_UNITS), "deg, rad, or state for state numbers from 0."),
    }),
    "A given configuration, in place of the best one.",
  ),
});

/** Every key of a scenario. The reader, overrides and the JSON Schema all follow this one description. */
export const SCENARIO_SHAPE: readonly [GroupShape] = group({
  $schema: optional(text(), "Where an editor finds this format's JSON Schema."),
  version: optional(whole(FORMAT_VERSION), "The version of the scenario format."),
  frequency: optional(
    number("frequency", 1, SPEED_OF_LIGHT / minLength),
    "The carrier frequency, such as 28 GHz.",
    "wavelength",
  ),
  wavelength: optional(length, "The carrier's wavelength, such as 0.125 m.", "frequency"),
  surface: required(surface, "The reflecting surface. It needs size or elements."),
  bs: required(
    group({
      ...terminal,
      antennas: optional(
        sides(whole(CHANNEL_LIMITS.antennas)),
        "Antennas along y, then z; or one for both. Default 1.",
      ),
      spacing: optional(sides(length), "Between antennas; one value or two. Default λ/2."),
    }),
    "The base station. Its array is parallel to the surface.",
  ),
  user: required(group(terminal), "The receiver."),
  power: required(
    group({
      transmitSnr: optional(
        number("decibels", -MAX_DB, MAX_DB),
        "Transmit power over noise power, such as 90 dB.",
        "transmit",
        "noise",
        "noiseFigure",
      ),
      transmit: optional(power, "The transmit power, such as 30 dBm or 1 W.", "transmitSnr"),
      noise: optional(power, "The noise power, such as -90 dBm.", "transmitSnr", "noiseFigure"),
      bandwidth: optional(number("bandwidth", 1e-3, 1e15), "Gives the rate in bit/s, and the noise with noiseFigure."),
      noiseFigure: optional(loss, "The receiver's noise figure, at 290 K.", "transmitSnr", "noise"),
    }),
    "transmitSnr; or transmit with noise; or transmit with bandwidth and noiseFigure.",
  ),
  direct: optional(
    group({ loss: required(loss, "The loss on top of free space; 0 dB for a clear path.") }),
    "A path straight from the base station to the user. Absent means none.",
  ),
});
