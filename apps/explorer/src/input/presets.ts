import facade from "../../../../examples/facade.yaml?raw";
import indoorWall from "../../../../examples/indoor-wall.yaml?raw";
import labPanel from "../../../../examples/lab-panel.yaml?raw";
import paper from "../../../../examples/paper.yaml?raw";
import satellite from "../../../../examples/satellite.yaml?raw";
import type { Draft } from "./draft.js";

/** A scenario that the page offers. */
export interface Preset extends Draft {
  readonly group: string;
  readonly label: string;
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

function example(name: string, label: string, text: string, targetDb: number): Preset {
  return { group: "Examples", label, name: `${name}.yaml`, text, files: new Map(), targetDb };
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
  return { ...example(name, label, text, targetDb), group: "The paper's figures" };
}

function angles(distance: number, zenith: string, azimuth: string): string {
  return `{ distance: ${distance} m, zenith: ${zenith}, azimuth: ${azimuth} }`;
}

const ON_AXIS = { elements: "[241, 241]", bs: "[10, 0, 0]", user: "[100, 0, 0]", targetDb: 60 };

/** The first is what the page opens with. */
export const PRESETS: readonly Preset[] = [
  example("facade", "Building facade, 3.5 GHz", facade, 45),
  example("indoor-wall", "Office wall, 28 GHz", indoorWall, 30),
  example("lab-panel", "Lab panel, 5.5 GHz", labPanel, 50),
  example("satellite", "Satellite downlink, 12 GHz", satellite, 20),
  example("paper", "The paper's setting", paper, 60),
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
