/** What a number measures. */
export type Kind =
  | "length"
  | "frequency"
  | "bandwidth"
  | "angle"
  | "decibels"
  | "gain"
  | "power"
  | "noise"
  | "target"
  | "amplitude"
  | "rice"
  | "share"
  | "number";

/** The units that a value is held in. Prefixes are gone by then. */
export type Unit = "m" | "λ" | "Hz" | "deg" | "rad" | "dB" | "dBi" | "dBm" | "dBm/Hz" | "W" | "";

/** A number with its unit. */
export interface Quantity {
  readonly value: number;
  readonly unit: Unit;
}

/** A typed unit: the number times 10^`shift` times `factor`, plus `offset`, is in `unit`. */
export interface Scale {
  readonly unit: Unit;
  readonly shift?: number;
  readonly factor?: number;
  readonly offset?: number;
  /** A symbol, such as λ, which needs no number before it. */
  readonly symbol?: boolean;
}

interface KindRules {
  /** The unit of an override's number, of limits and of a sweep's values. */
  readonly display: Unit;
  readonly expected: string;
  /** Each scale under its lower-case spellings. */
  readonly scales: readonly (readonly [string, Scale])[];
  /** Whether a number may stand with no unit. */
  readonly bare: (value: number) => boolean;
}

const HERTZ: KindRules["scales"] = [
  ["hz hertz", { unit: "Hz" }],
  ["khz kilohertz", { unit: "Hz", shift: 3 }],
  ["mhz megahertz", { unit: "Hz", shift: 6 }],
  ["ghz gigahertz", { unit: "Hz", shift: 9 }],
  ["thz terahertz", { unit: "Hz", shift: 12 }],
];

const DECIBELS: KindRules["scales"] = [["db", { unit: "dB" }]];

const WATTS: KindRules["scales"] = [
  ["dbm", { unit: "dBm" }],
  ["dbw", { unit: "dBm", offset: 30 }],
  ["w watt watts", { unit: "W" }],
  ["kw", { unit: "W", shift: 3 }],
  ["mw", { unit: "W", shift: -3 }],
  ["μw uw", { unit: "W", shift: -6 }],
  ["nw", { unit: "W", shift: -9 }],
  ["pw", { unit: "W", shift: -12 }],
  ["fw", { unit: "W", shift: -15 }],
];

// Zero is the same in degrees and radians, and as a gain or a loss it can only be decibels.
const isZero = (value: number): boolean => value === 0;

/** How each kind of number is written. */
export const KINDS: Readonly<Record<Kind, KindRules>> = {
  length: {
    display: "m",
    expected: "a length, such as 2.4 m, 30 cm or lambda/2",
    bare: () => true,
    scales: [
      ["m metre metres meter meters", { unit: "m" }],
      ["km", { unit: "m", shift: 3 }],
      ["cm", { unit: "m", shift: -2 }],
      ["mm", { unit: "m", shift: -3 }],
      ["μm um", { unit: "m", shift: -6 }],
      ["nm", { unit: "m", shift: -9 }],
      ["in inch inches", { unit: "m", factor: 0.0254 }],
      ["ft foot feet", { unit: "m", factor: 0.3048 }],
      ["λ lambda wavelength wavelengths", { unit: "λ", symbol: true }],
    ],
  },
  frequency: {
    display: "Hz",
    expected: "a frequency, such as 28 GHz or 900 MHz",
    bare: (value) => value >= 1e6,
    scales: HERTZ,
  },
  bandwidth: { display: "Hz", expected: "a bandwidth, such as 100 MHz", bare: (value) => value >= 1e4, scales: HERTZ },
  angle: {
    display: "deg",
    expected: "an angle, such as 60 deg, 1.05 rad or pi/3",
    bare: isZero,
    scales: [
      ["deg ° degs degree degrees", { unit: "deg" }],
      ["rad rads radian radians", { unit: "rad" }],
      ["mrad", { unit: "rad", shift: -3 }],
      ["π pi", { unit: "rad", factor: Math.PI, symbol: true }],
    ],
  },
  decibels: { display: "dB", expected: "in decibels, such as 20 dB", bare: isZero, scales: DECIBELS },
  gain: {
    display: "dBi",
    expected: "a gain, such as 8 dBi",
    bare: isZero,
    scales: [
      ["dbi db", { unit: "dBi" }],
      ["dbd", { unit: "dBi", offset: 2.15 }],
    ],
  },
  power: {
    display: "dBm",
    expected: "a power, such as 30 dBm, 1 W or 200 mW",
    bare: () => false,
    scales: WATTS,
  },
  noise: {
    display: "dBm",
    expected: "a power, such as -90 dBm, or a density, such as -174 dBm/Hz",
    bare: () => false,
    scales: [...WATTS, ["dbm/hz", { unit: "dBm/Hz" }], ["dbw/hz", { unit: "dBm/Hz", offset: 30 }]],
  },
  target: {
    display: "dB",
    expected: "an SNR in decibels, such as 20 dB, or a received power, such as -50 dBm",
    bare: isZero,
    scales: [...DECIBELS, ...WATTS],
  },
  amplitude: { display: "", expected: "a factor, such as 0.9 or -0.75 dB", bare: () => true, scales: DECIBELS },
  // A bare 0 could be 0 dB, or the ratio of Rayleigh fading.
  rice: { display: "dB", expected: "in decibels, such as 10 dB", bare: () => false, scales: DECIBELS },
  share: {
    display: "",
    expected: "a share, such as 0.05 or 5%",
    bare: () => true,
    scales: [["%", { unit: "", shift: -2 }]],
  },
  number: { display: "", expected: "a number with no unit", bare: () => true, scales: [] },
};

/** Spellings whose SI meaning is not the one that ignoring letter case would give, each with its fix. */
export const AMBIGUOUS_UNITS: readonly (readonly [RegExp, string])[] = [
  [/^M[Ww]$/, "mW for milliwatts, or 1e6 W for a megawatt"],
  [/^mHz$/, "MHz for megahertz"],
  [/^Mm$/, "mm for millimetres, or 1000 km for a megametre"],
];

/**
 * The value of a quantity in another unit of its kind, or NaN. `scale` is the wavelength in metres for a length in λ,
 * and the bandwidth in hertz for a density.
 */
export function convert({ value, unit }: Quantity, to: Unit, scale = NaN): number {
  if (unit === to) return value;
  if (unit === "λ") return value * scale;
  if (unit === "dBm/Hz") return convert({ value: value + 10 * Math.log10(scale), unit: "dBm" }, to);
  if (to === "dBm/Hz") return NaN;
  if (unit === "dB") return 10 ** (value / 20);
  if (unit === "deg") return (value * Math.PI) / 180;
  if (unit === "rad") return (value * 180) / Math.PI;
  return unit === "W" ? 10 * Math.log10(value) + 30 : 10 ** ((value - 30) / 10);
}
