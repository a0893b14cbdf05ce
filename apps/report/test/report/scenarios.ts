import { parseOverride, parseScenario } from "@xlirs/scenario";

const TEXT = `# </code></pre><script>alert(1)</script>
wavelength: 0.125 m
surface: { elements: 8, aperture: cell }
bs: { position: [4, -2, 0] }
user: { position: [3, 2, 0] }
power: { transmitSnr: 90 dB }
`;

const FILES = {
  "p.csv": "0,0,0,0,0,0,0,0\n".repeat(8),
  "cell.csv": "frequency (GHz),state,magnitude (dB),phase (deg)\n2,0,-1,30\n3,0,-1,-30\n2,1,-2,170\n3,1,-1,120\n",
};

export function scenarioWith(...overrides) {
  return parseScenario(TEXT, {
    overrides: overrides.map((text) => parseOverride(text)),
    readFile: (name) => FILES[name],
  });
}
