// The model written straight from the paper's formulas, term by term. It shares no code with the package, and takes
// a surface at the origin that faces +x.
import type { Vec3 } from "@xlirs/geometry";
import type { ComplexVector, Link, Terminal } from "../src/index.js";

export type Wave = readonly [re: number, im: number];

export const polar = (size: number, angle: number): Wave => [size * Math.cos(angle), size * Math.sin(angle)];
export const product = (a: Wave, b: Wave): Wave => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
export const total = (waves: Wave[]): Wave => waves.reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
export const size = (a: Wave): number => Math.hypot(...a);
export const gap = (a: Wave, b: Wave): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const waves = ({ re, im }: ComplexVector): Wave[] => Array.from(re, (value, i) => [value, im[i]]);

export function vector(values: Wave[]): ComplexVector {
  return { re: Float64Array.from(values, ([re]) => re), im: Float64Array.from(values, ([, im]) => im) };
}

const minus = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const length = (a: Vec3): number => Math.sqrt(a[0] ** 2 + a[1] ** 2 + a[2] ** 2);

function lattice({ counts, spacing }: Link["surface"]["array"], [x, y, z]: Vec3): Vec3[] {
  const points: Vec3[] = [];
  for (let i = -(counts[0] - 1) / 2; i < counts[0] / 2; i++) {
    for (let j = -(counts[1] - 1) / 2; j < counts[1] / 2; j++) points.push([x, y + i * spacing[0], z + j * spacing[1]]);
  }
  return points;
}

export const elements = (link: Link): Vec3[] => lattice(link.surface.array, [0, 0, 0]);

/** (41). */
export const antennas = (link: Link): Vec3[] => lattice(link.bs.array, link.bs.position);

function terminalGain({ gain, pattern }: Terminal, from: Vec3, to: Vec3): number {
  if (pattern === "flat") return gain;
  const ray = minus(from, to);
  const cosine = (from[0] * ray[0] + from[1] * ray[1] + from[2] * ray[2]) / (length(from) * length(ray));
  return cosine > 0 ? gain * cosine ** (gain / 2 - 1) : 0;
}

/** (8), (10), (11): the power that passes through the element's effective area. */
export function powerGain({ wavelength, surface }: Link, terminal: Terminal, from: Vec3, element: Vec3): number {
  const { q, aperture, array } = surface;
  const area =
    aperture === "cell" ? array.spacing[0] * array.spacing[1] : (wavelength ** 2 * (2 * q + 1)) / (2 * Math.PI);
  const r = length(minus(from, element));
  if (from[0] <= 0) return 0;
  return (terminalGain(terminal, from, element) * area * (from[0] / r) ** (2 * q)) / (4 * Math.PI * r * r);
}

/** (12), (13) and a column of (43). */
export function channel(link: Link, terminal: Terminal, from = terminal.position): Wave[] {
  const k = (2 * Math.PI) / link.wavelength;
  return elements(link).map((w) => polar(Math.sqrt(powerGain(link, terminal, from, w)), -k * length(minus(from, w))));
}

/** The columns of H. */
export const columns = (link: Link): Wave[][] => antennas(link).map((from) => channel(link, link.bs, from));

/** Friis's equation from each antenna to the user. */
export function direct(link: Link): Wave[] {
  const { wavelength, bs, user } = link;
  return antennas(link).map((from) => {
    if (!link.direct) return [0, 0];
    const r = length(minus(from, user.position));
    const gains = terminalGain(bs, from, user.position) * terminalGain(user, user.position, from);
    const amplitude = (Math.sqrt(link.direct.transmission * gains) * wavelength) / (4 * Math.PI * r);
    return polar(amplitude, (-2 * Math.PI * r) / wavelength);
  });
}

/** g_m·(H·v)_m, with the surface's loss. */
export function terms(link: Link, beam: Wave[] = [[1, 0]]): Wave[] {
  const H = columns(link);
  const loss: Wave = [Math.sqrt(link.surface.efficiency), 0];
  return channel(link, link.user).map((g, m) =>
    product(product(g, loss), total(beam.map((v, n) => product(H[n][m], v)))),
  );
}

/** (15) and (45), with the direct path. */
export function snr(link: Link, setting: { phases: Float64Array; stateNumbers?: Uint8Array; beam?: ComplexVector }) {
  const beam: Wave[] = setting.beam ? waves(setting.beam) : [[1, 0]];
  const amplitude = (m: number) => (setting.stateNumbers ? link.surface.states![setting.stateNumbers[m]].amplitude : 1);
  const reflected = terms(link, beam).map((term, m) => product(term, polar(amplitude(m), setting.phases[m])));
  return link.power.transmitSnr * size(total([...reflected, ...direct(link).map((d, n) => product(d, beam[n]))])) ** 2;
}

/** (17), with Kahan's compensation so that the sum's own rounding does not count against the fast one. */
export function cophasedSnr(link: Link): number {
  const { bs, user } = link;
  let [sum, lost] = [0, 0];
  for (const w of elements(link)) {
    const a = Math.sqrt(powerGain(link, bs, bs.position, w));
    const term = a * Math.sqrt(powerGain(link, user, user.position, w)) - lost;
    [sum, lost] = [sum + term, sum + term - sum - term];
  }
  return link.power.transmitSnr * link.surface.efficiency * sum ** 2;
}

/** The largest |offset + Σ term·state| over every choice of states. */
export function exhaustive(of: Wave[], states: readonly { amplitude: number; phase: number }[], offset: Wave): number {
  let sums = [offset];
  for (const term of of) {
    const options = states.map(({ amplitude, phase }) => product(term, polar(amplitude, phase)));
    sums = sums.flatMap(([re, im]) => options.map((option): Wave => [re + option[0], im + option[1]]));
  }
  return sums.reduce((most, sum) => Math.max(most, size(sum)), 0);
}
