import { baseName, DEFAULT_TARGET_DB, heldFile, type Draft } from "./draft.js";

/** A scenario that the page offers. */
export interface Preset {
  readonly group: string;
  readonly label: string;
  readonly draft: Draft;
}

interface Figure {
  readonly elements: string;
  readonly pattern: string;
  readonly bs: string;
  readonly user: string;
  readonly antennas?: string;
  readonly transmitSnrDb?: number;
  readonly targetDb: number;
}

const EXAMPLE_FILES = Object.entries(
  import.meta.glob<string>("../../../../examples/*.{yaml,csv}", { query: "?raw", import: "default", eager: true }),
).map(([path, text]) => ({ name: baseName(path), text }));

// In the menu's order. An example that is not here comes last, under its file's name.
const EXAMPLES = [
  { name: "facade.yaml", label: "Building facade, 3.5 GHz", targetDb: 45 },
  { name: "office-floor.yaml", label: "Office floor with walls, 28 GHz", targetDb: 25 },
  { name: "several-users.yaml", label: "Two surfaces and four users, 3.5 GHz", targetDb: 30 },
  { name: "indoor-wall.yaml", label: "Office wall, 28 GHz", targetDb: 30 },
  { name: "lab-panel.yaml", label: "Lab panel, 5.5 GHz", targetDb: 50 },
  { name: "satellite.yaml", label: "Satellite downlink, 12 GHz", targetDb: 20 },
  { name: "paper.yaml", label: "The paper's setting", targetDb: 60 },
];

function examples(): Preset[] {
  const place = ({ draft: { name } }: Preset): number =>
    EXAMPLES.findIndex((each) => each.name === name) + 1 || Infinity;
  const tables = EXAMPLE_FILES.filter(({ name }) => name.endsWith(".csv"));
  return EXAMPLE_FILES.filter(({ name }) => name.endsWith(".yaml"))
    .map(({ name, text }): Preset => {
      const keys = text.replace(/#.*/g, "");
      const named = tables.filter((table) => keys.includes(table.name));
      const files = new Map(named.map((table) => [table.name, heldFile(new TextEncoder().encode(table.text))]));
      const { label = name, targetDb = DEFAULT_TARGET_DB } = EXAMPLES.find((each) => each.name === name) ?? {};
      return { group: "Examples", label, draft: { name, text, files, targetDb } };
    })
    .sort((a, b) => place(a) - place(b));
}

function figure(name: string, label: string, settings: Figure): Preset {
  const { elements, pattern, bs, user, antennas, transmitSnrDb = 90, targetDb } = settings;
  const text = `# The paper's ${label}.
wavelength: 0.125 m
surface:
  elements: ${elements}
  spacing: λ/3
  pattern: ${pattern}
bs:
  position: ${bs}${antennas ? `\n  antennas: ${antennas}` : ""}
user:
  position: ${user}
power:
  transmitSnr: ${transmitSnrDb} dB
`;
  return { group: "The paper's figures", label, draft: { name: `${name}.yaml`, text, files: new Map(), targetDb } };
}

function angles(distance: number, zenith: string, azimuth: string): string {
  return `{ distance: ${distance} m, zenith: ${zenith}, azimuth: ${azimuth} }`;
}

const ON_AXIS = { elements: "[241, 241]", bs: "[10, 0, 0]", user: "[100, 0, 0]", targetDb: 60 };

/** The first is what the page opens with. */
export const PRESETS: readonly Preset[] = [
  ...examples(),
  figure("fig7a", "Fig. 7(a): semi-isotropic elements", { ...ON_AXIS, pattern: "semi-isotropic" }),
  figure("fig7b", "Fig. 7(b): cosine elements", { ...ON_AXIS, pattern: "cosine" }),
  figure("fig7c", "Fig. 7(c): cosine-square elements", { ...ON_AXIS, pattern: "cosine-square" }),
  figure("fig8", "Fig. 8: a base station close in", {
    elements: "[193, 193]",
    pattern: "cosine",
    bs: angles(2, "π/3", "π/6"),
    user: angles(200, "3π/4", "-π/5"),
    targetDb: 53,
  }),
  figure("fig9", "Fig. 9: a single row", {
    elements: "[1, 481]",
    pattern: "cosine",
    bs: angles(10, "π/3", "π/6"),
    user: angles(100, "3π/4", "-π/5"),
    transmitSnrDb: 120,
    targetDb: 45,
  }),
  figure("fig10", "Fig. 10: several antennas", {
    elements: "[101, 101]",
    pattern: "cosine",
    bs: angles(1000, "π/3", "-π/4"),
    antennas: "[5, 5]",
    user: angles(10, "π/2", "0"),
    targetDb: 40,
  }),
];
