import { parseOverride, parseScenario } from "@xlirs/scenario";

const TEXT = `# </code></pre><script>alert(1)</script>
wavelength: 0.125 m
surface: { elements: 8, aperture: cell }
bs: { position: [4, -2, 0] }
user: { position: [3, 2, 0] }
power: { transmitSnr: 90 dB }
`;

export function scenarioWith(...overrides) {
  const table = "0,0,0,0,0,0,0,0\n".repeat(8);
  return parseScenario(TEXT, { overrides: overrides.map((text) => parseOverride(text)), readFile: () => table });
}
