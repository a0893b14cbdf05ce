import { SPEED_OF_LIGHT, uniformStates, type End, type Link } from "@xlirs/channel";
import { formatCounts, formatQuantity, formatSize } from "@xlirs/charts";
import { arraySize } from "@xlirs/geometry";
import { AXES, END_NAMES, rounded } from "../wording.js";
import { logSlider, menu, textBox, type Input } from "./inputs.js";

/** A labelled line of inputs, with perhaps a slider beneath. */
export interface Row {
  readonly label: string;
  readonly inputs: readonly Input[];
  readonly slider?: Input;
}

const PATTERNS = { "Semi-isotropic": "0", Cosine: "0.5", "Cosine-square": "1" };
const BITS = Object.fromEntries(
  [1, 2, 3, 4, 5, 6, 7, 8].map((bits) => [`${bits} bit${bits > 1 ? "s" : ""}`, String(bits)]),
);

function sides(label: string, key: string, read: (link: Link, side: number) => string): Input[] {
  return ["width", "height"].map((name, side) =>
    textBox(`${label}, ${name}`, `${key}.${name}`, (link) => read(link, side)),
  );
}

function frequencyText({ wavelength }: Link): string {
  return formatQuantity(SPEED_OF_LIGHT / wavelength, "Hz");
}

function pitchText({ surface, wavelength }: Link, side: number): string {
  const pitch = surface.array.spacing[side];
  const [share, divisor] = [pitch / wavelength, wavelength / pitch].map((ratio) => rounded(ratio, 9));
  if (Number.isInteger(divisor) && divisor > 1) return `λ/${divisor}`;
  return rounded(share, 3) === share ? `${share} λ` : formatQuantity(pitch, "m");
}

function bitsValue({ surface: { states } }: Link): string {
  if (!states) return "null";
  const bits = Math.log2(states.length);
  const even = Number.isInteger(bits) && bits > 0 ? uniformStates(bits) : [];
  const isEven = states.every(({ amplitude, phase }, k) => amplitude === even[k]?.amplitude && phase === even[k].phase);
  return isEven ? String(bits) : `${states.length} given state${states.length > 1 ? "s" : ""}`;
}

function position(end: End): Row {
  const inputs = AXES.map((name, axis) =>
    textBox(`${END_NAMES[end]}, ${name}`, `${end}.position.${name}`, (link) => {
      const metres = link[end].position[axis];
      return Math.abs(metres) < 1e4 ? `${rounded(metres, 4)} m` : formatQuantity(metres, "m", 5);
    }),
  );
  return { label: "Position x, y, z", inputs };
}

const frequency: Row = {
  label: "Frequency",
  inputs: [textBox("Frequency", "frequency", frequencyText)],
  slider: logSlider("Frequency, logarithmic", {
    range: [1e8, 1e12],
    read: ({ wavelength }) => SPEED_OF_LIGHT / wavelength,
    describe: frequencyText,
    write: (hertz) => [{ key: "frequency", value: formatQuantity(hertz, "Hz", 3) }],
  }),
};

const size: Row = {
  label: "Size",
  inputs: sides("Size", "surface.size", ({ surface }, side) => formatQuantity(arraySize(surface.array)[side], "m")),
  slider: logSlider("Size, logarithmic", {
    range: [1, 1e7],
    read: ({ surface }) => Math.max(...surface.array.counts),
    describe: ({ surface }) =>
      `${formatSize(arraySize(surface.array))}, ${formatCounts(surface.array.counts)} elements`,
    write(
      longer,
      {
        surface: {
          array: { counts },
        },
      },
    ) {
      const factor = rounded(longer, 3) / Math.max(...counts);
      const isRow = Math.min(...counts) === 1 && Math.max(...counts) > 1;
      const scaled = counts.map((count) => (isRow && count === 1 ? 1 : Math.max(1, Math.round(count * factor))));
      return [{ key: "surface.elements", value: `[${scaled.join(", ")}]` }];
    },
  }),
};

const pitch: Row = {
  label: "Pitch",
  inputs: sides("Pitch", "surface.spacing", pitchText),
  slider: logSlider("Pitch, logarithmic", {
    range: [0.05, 2],
    read: ({ surface, wavelength }) => surface.array.spacing[0] / wavelength,
    describe: (link) => pitchText(link, 0),
    write(
      share,
      {
        surface: {
          array: { spacing },
        },
      },
    ) {
      const [y, z] = spacing.map((length) => `${rounded((share * length) / spacing[0], 2)} λ`);
      return [{ key: "surface.spacing", value: y === z ? y : `[${y}, ${z}]` }];
    },
  }),
};

const pattern = menu(
  "Pattern",
  PATTERNS,
  ({ surface: { q } }) => (Object.values(PATTERNS).includes(String(q)) ? String(q) : "Other"),
  (q) =>
    Object.entries(PATTERNS).flatMap(([name, value]) =>
      value === q ? [{ key: "surface.pattern", value: name.toLowerCase() }] : [],
    ),
);

const aperture = menu(
  "Aperture",
  { "Area of the cell": "cell", "From the pattern": "pattern" },
  ({ surface }) => surface.aperture,
  (value) => [{ key: "surface.aperture", value }],
);

const bits = menu("Bits", { "Any phase": "null", ...BITS }, bitsValue, (value) => [
  { key: "surface.states", value: "null" },
  { key: "surface.bits", value },
]);

/** Every control, under its heading. */
export const GROUPS: readonly { readonly title: string; readonly end?: End; readonly rows: readonly Row[] }[] = [
  { title: "Carrier", rows: [frequency] },
  {
    title: "Surface",
    rows: [
      size,
      {
        label: "Elements",
        inputs: sides("Elements", "surface.elements", ({ surface }, side) => String(surface.array.counts[side])),
      },
      pitch,
      { label: "Pattern", inputs: [pattern] },
      { label: "Exponent q", inputs: [textBox("Exponent q", "surface.pattern.q", ({ surface }) => String(surface.q))] },
      { label: "Aperture", inputs: [aperture] },
      { label: "Bits", inputs: [bits] },
    ],
  },
  {
    title: END_NAMES.bs,
    end: "bs",
    rows: [
      position("bs"),
      { label: "Antennas", inputs: sides("Antennas", "bs.antennas", ({ bs }, side) => String(bs.array.counts[side])) },
    ],
  },
  { title: END_NAMES.user, end: "user", rows: [position("user")] },
];
