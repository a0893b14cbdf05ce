import { uniformStates, type Panel, type Scene } from "@xlirs/channel";
import { formatCounts, formatQuantity, formatSize } from "@xlirs/charts";
import { arraySize } from "@xlirs/geometry";
import { lengthText, sidesText, writtenSide } from "../lattice.js";
import { rounded } from "../wording.js";
import { lossText } from "./carrier.js";
import { logSlider, textBox } from "./inputs.js";
import { menu } from "./menu.js";
import { axesRow, componentText, coordinateText, sidesRow, type Row, type Rows } from "./row.js";

type Read = (scene: Scene) => Panel;

// The named element patterns, whose exponents q are 0, 0.5 and 1.
const PATTERNS = { "Semi-isotropic": "semi-isotropic", Cosine: "cosine", "Cosine-square": "cosine-square" };
const BITS = Object.fromEntries(
  [1, 2, 3, 4, 5, 6, 7, 8].map((bits) => [`${bits} bit${bits > 1 ? "s" : ""}`, String(bits)]),
);

function bitsValue({ states }: Panel): string {
  if (!states) return "null";
  const bits = Math.log2(states.length);
  const even = Number.isInteger(bits) && bits > 0 ? uniformStates(bits) : [];
  const isEven = states.every(({ amplitude, phase }, k) => amplitude === even[k]?.amplitude && phase === even[k].phase);
  return isEven ? String(bits) : `${states.length} given state${states.length > 1 ? "s" : ""}`;
}

function sizeRow(key: string, of: Read): Row {
  return {
    ...sidesRow("Size", `${key}.size`, (scene, side) => formatQuantity(arraySize(of(scene).array)[side], "m")),
    slider: logSlider("Size, logarithmic", {
      range: [1, 1e7],
      read: (scene) => Math.max(...of(scene).array.counts),
      describe: (scene) =>
        `${formatSize(arraySize(of(scene).array))}, ${formatCounts(of(scene).array.counts)} elements`,
      write(longer, start) {
        const { counts } = of(start).array;
        const factor = rounded(longer, 3) / Math.max(...counts);
        const isRow = Math.min(...counts) === 1 && Math.max(...counts) > 1;
        const scaled = counts.map((count) => (isRow && count === 1 ? 1 : Math.max(1, Math.round(count * factor))));
        return [{ key: `${key}.elements`, value: `[${scaled.join(", ")}]` }];
      },
    }),
  };
}

function pitchRow(key: string, of: Read): Row {
  const text = (scene: Scene, side = 0): string => {
    const pitch = of(scene).array.spacing[side];
    const [share, divisor] = [pitch / scene.wavelength, scene.wavelength / pitch].map((ratio) => rounded(ratio, 9));
    if (Number.isInteger(divisor) && divisor > 1) return `λ/${divisor}`;
    return rounded(share, 3) === share ? `${share} λ` : formatQuantity(pitch, "m");
  };
  return {
    ...sidesRow("Pitch", `${key}.spacing`, text),
    slider: logSlider("Pitch, logarithmic", {
      range: [0.05, 2],
      read: (scene) => of(scene).array.spacing[0] / scene.wavelength,
      describe: text,
      write(share, start, written) {
        const [{ spacing }, { wavelength }] = [of(start).array, start];
        const sides = spacing.map((length, side) => {
          const isInMetres = writtenSide(written, `${key}.spacing`, side)?.unit === "m";
          return lengthText((share * wavelength * length) / spacing[0], 2, isInMetres ? undefined : wavelength);
        });
        return [{ key: `${key}.spacing`, value: sidesText(sides) }];
      },
    }),
  };
}

function cellRows(key: string, of: Read): Row[] {
  const pattern = menu("Pattern", {
    choices: PATTERNS,
    read: (scene) => Object.values(PATTERNS).find((_, k) => k / 2 === of(scene).q) ?? "Other",
    keys: [`${key}.pattern`],
  });
  const aperture = menu("Aperture", {
    choices: { "Area of the cell": "cell", "From the pattern": "pattern" },
    read: (scene) => of(scene).aperture,
    keys: [`${key}.aperture`],
  });
  const bits = menu("Bits", {
    choices: { "Any phase": "null", ...BITS },
    read: (scene) => bitsValue(of(scene)),
    keys: [`${key}.bits`, `${key}.states`],
  });
  return [
    { label: "Pattern", inputs: [pattern] },
    { label: "Exponent q", inputs: [textBox("Exponent q", `${key}.pattern.q`, (scene) => String(of(scene).q))] },
    { label: "Aperture", inputs: [aperture] },
    { label: "Bits", inputs: [bits] },
  ];
}

/** The controls of the surface that the scenario has under `key`. */
export function surfaceRows(key: string, of: Read): Rows {
  const ports = menu("Polarisation", {
    choices: { Both: "both", Vertical: "vertical", Horizontal: "horizontal" },
    read: (scene) => of(scene).polarization ?? "",
    keys: [`${key}.polarization`],
  });
  return {
    usual: [
      sizeRow(key, of),
      sidesRow("Elements", `${key}.elements`, (scene, side) => String(of(scene).array.counts[side])),
      pitchRow(key, of),
      ...cellRows(key, of),
    ],
    more: [
      { label: "Loss", inputs: [textBox("Loss", `${key}.loss`, (scene) => lossText(of(scene).efficiency))] },
      { label: "Polarisation", inputs: [ports], when: (scene) => of(scene).polarization !== null },
      axesRow("Position", "Surface", `${key}.position`, (scene, axis) => coordinateText(of(scene).pose.position[axis])),
      axesRow("Normal", "Normal", `${key}.normal`, (scene, axis) => componentText(of(scene).pose.normal[axis])),
    ],
  };
}
