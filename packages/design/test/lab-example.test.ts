// Holds the lab example's two tables to the models that make them. `npx vitest run lab-example --update` rewrites them.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseScenario } from "@xlirs/scenario";
import { expect, test } from "vitest";
import { compareMeasurements, readMeasurements } from "../src/index.js";

const example = (name) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));

// The ground's inductance L1, in parallel with the patch's R, L2 and C in series, seen from free space.
function reflection(hertz, farads) {
  const [L1, L2, R, Z0] = [1.2e-9, 0.6e-9, 0.8, 376.73];
  const omega = 2 * Math.PI * hertz;
  const X = omega * L2 - 1 / (omega * farads);
  const [g, b] = [(Z0 * R) / (R * R + X * X), -Z0 * (X / (R * R + X * X) + 1 / (omega * L1))];
  // Γ = (1 − y)/(1 + y), for the normalised admittance y = g + jb.
  const radians = Math.atan2(-2 * b, 1 - g * g - b * b);
  return [10 * Math.log10(((1 - g) ** 2 + b * b) / ((1 + g) ** 2 + b * b)), (radians * 180) / Math.PI];
}

test("lab-cell.csv is the circuit's reflection", async () => {
  const rows = [0.43, 0.5].flatMap((picofarads, state) =>
    Array.from({ length: 101 }, (_, k) => {
      const [decibels, degrees] = reflection(4.5e9 + 2e7 * k, picofarads * 1e-12);
      return `${(4.5 + 0.02 * k).toFixed(2)},${state},${decibels.toFixed(3)},${degrees.toFixed(2)}`;
    }),
  );
  const lines = [
    "# A circuit model and not a measurement: 1.2 nH in parallel with 0.8 ohm + 0.6 nH + C in series.",
    "# C is 0.43 pF in state 0 and 0.5 pF in state 1.",
    "frequency (GHz),state,magnitude (dB),phase (deg)",
  ];
  await expect([...lines, ...rows, ""].join("\n")).toMatchFileSnapshot(example("lab-cell.csv"));
});

test("lab-synthetic-pattern.csv is the model, less 1 dB, with a stray reflection", async () => {
  const readFile = (name) => readFileSync(example(name));
  const scenario = parseScenario(readFile("lab-panel.yaml"), { readFile });
  const [header, angles] = ["user.position.azimuth (deg),S21 (dB)", Array.from({ length: 71 }, (_, k) => 2 * k - 70)];
  const blank = readMeasurements(scenario, [header, ...angles.map((angle) => `${angle},0`)].join("\n"));
  const rows = compareMeasurements(scenario, blank, { hold: true, kernel: "float64" }).rows.map(({ modelDb }, k) => {
    const [wave, stray] = [10 ** ((modelDb - 1) / 20), 10 ** (-65 / 20)];
    const power = wave ** 2 + stray ** 2 + 2 * wave * stray * Math.cos(k * k);
    return `${angles[k]},${(10 * Math.log10(power)).toFixed(1)}`;
  });
  const note =
    "# SYNTHETIC: nobody measured this. It is the model of lab-panel.yaml less 1 dB plus a stray wave of -65 dB.";
  await expect([note, header, ...rows, ""].join("\n")).toMatchFileSnapshot(example("lab-synthetic-pattern.csv"));
});
