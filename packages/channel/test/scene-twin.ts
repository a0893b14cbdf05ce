// The model of scenes, term by term in the world's frame, with angles where the package uses vectors. It shares no code
// with the package.
import type { Vec3 } from "@xlirs/geometry";
import type { Panel, Scene, SceneSetting, Station, Wall } from "../src/index.js";
import { polar, product, size, total, waves, type Wave } from "./twin.js";

type Frame = readonly [x: Vec3, y: Vec3, z: Vec3];
interface Antenna {
  at: Vec3;
  frame: Frame;
  station: Station;
}

function mix(...parts: [number, Vec3][]): Vec3 {
  const sum = [0, 0, 0];
  for (const part of parts) for (let k = 0; k < 3; k++) sum[k] += part[0] * part[1][k];
  return sum as unknown as Vec3;
}
const minus = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const inner = (a: Vec3, b: Vec3) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const outer = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const unit = (a: Vec3) => mix([1 / Math.sqrt(inner(a, a)), a]);
const DEGREE = Math.PI / 180;

function aimed(boresight: Vec3, up: Vec3): Frame {
  const x = unit(boresight);
  const z = unit(mix([1, up], [-inner(up, x), x]));
  return [x, outer(z, x), z];
}

function lattice({ counts, spacing }: Panel["array"], centre: Vec3, y: Vec3, z: Vec3): Vec3[] {
  return Array.from({ length: counts[0] * counts[1] }, (_, m) => {
    const [i, j] = [Math.floor(m / counts[1]) - (counts[0] - 1) / 2, (m % counts[1]) - (counts[1] - 1) / 2];
    return mix([1, centre], [i * spacing[0], y], [j * spacing[1], z]);
  });
}

export function antennas(scene: Scene, station: Station): Antenna[] {
  const [first, up] = [scene.surfaces[0].pose, station.up ?? [0, 0, 1]];
  const boresight = station.normal ?? (station.facing && minus(station.facing, station.position));
  const own = boresight && aimed(boresight, up);
  return lattice(station.array, station.position, own?.[1] ?? first.right, own?.[2] ?? first.up).map((at) => {
    const round = station.pattern === "flat" || station.pattern === "dipole";
    return { at, station, frame: own ?? aimed(round ? outer(up, [0.3, 0.5, 0.7]) : minus(first.position, at), up) };
  });
}

function anglesTo({ at, frame }: Antenna, point: Vec3) {
  const [x, y, z] = frame.map((axis) => inner(axis, unit(minus(point, at))));
  return { theta: Math.atan2(Math.hypot(x, y), z), phi: Math.atan2(y, x) };
}

function gainTo(antenna: Antenna, point: Vec3): number {
  const [{ theta, phi }, { gain, pattern }] = [anglesTo(antenna, point), antenna.station];
  const cut = (angle: number) => Math.min(12 * (angle / (65 * DEGREE)) ** 2, 30);
  const along = Math.sin(theta) * Math.cos(phi);
  if (pattern === "horn") return along > 0 ? gain * along ** (gain / 2 - 1) : 0;
  if (pattern === "dipole") return gain * Math.sin(theta) ** 2;
  if (pattern === "tr38901") return gain * 10 ** (-Math.min(cut(theta - 90 * DEGREE) + cut(phi), 30) / 10);
  return gain;
}

// e, as one complex number for each axis of the world.
function polarizationTo(antenna: Antenna, point: Vec3): Wave[] {
  const [{ theta, phi }, [x, y, z], kind] = [anglesTo(antenna, point), antenna.frame, antenna.station.polarization];
  const down = mix([Math.cos(theta) * Math.cos(phi), x], [Math.cos(theta) * Math.sin(phi), y], [-Math.sin(theta), z]);
  const round = mix([-Math.sin(phi), x], [Math.cos(phi), y]);
  if (kind === "rhcp" || kind === "lhcp")
    return down.map((value, k): Wave => [value / Math.SQRT2, ((kind === "rhcp" ? -1 : 1) * round[k]) / Math.SQRT2]);
  const slant = kind === "vertical" ? 0 : kind === "horizontal" ? Math.PI / 2 : kind!;
  return down.map((value, k): Wave => [Math.cos(slant) * value + Math.sin(slant) * round[k], 0]);
}

function crosses({ from, to, bottom, top }: Wall, a: Vec3, b: Vec3): boolean {
  const along = unit([to[0] - from[0], to[1] - from[1], 0]);
  const [sideA, sideB] = [a, b].map((point) => outer(along, minus(point, [...from, 0]))[2]);
  if (sideA * sideB > 0 || Math.min(Math.abs(sideA), Math.abs(sideB)) <= 1e-3) return false;
  const hit = mix([1, a], [sideA / (sideA - sideB), minus(b, a)]);
  const place = inner(along, minus(hit, [...from, 0]));
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  return place >= 0 && place <= length && hit[2] >= (bottom ?? -Infinity) && hit[2] <= (top ?? Infinity);
}

function throughWalls({ walls, wavelength }: Scene, a: Vec3, b: Vec3): number {
  const f = 0.299792458 / wavelength;
  const losses = { glass: 2 + 0.2 * f, "coated-glass": 23 + 0.3 * f, wood: 4.85 + 0.12 * f, concrete: 5 + 4 * f };
  return walls
    .filter((wall) => crosses(wall, a, b))
    .reduce((share, { transmission: t }) => share * (typeof t === "number" ? t : 10 ** (-losses[t] / 10)), 1);
}

/** One antenna's channel to a surface: for each port, to each cell. */
export function hop(scene: Scene, { array, pose, q, aperture, polarization }: Panel, antenna: Antenna): Wave[][] {
  const { wavelength } = scene;
  const area =
    aperture === "cell" ? array.spacing[0] * array.spacing[1] : (wavelength ** 2 * (2 * q + 1)) / (2 * Math.PI);
  const ports = polarization
    ? { horizontal: [pose.right], vertical: [pose.up], both: [pose.right, pose.up] }[polarization]
    : [null];
  return ports.map((t) =>
    lattice(array, pose.position, pose.right, pose.up).map((cell): Wave => {
      const [r, u] = [Math.hypot(...minus(antenna.at, cell)), unit(minus(antenna.at, cell))];
      const cosine = inner(u, pose.normal);
      if (cosine <= 0) return [0, 0];
      const power =
        (gainTo(antenna, cell) * area * cosine ** (2 * q) * throughWalls(scene, antenna.at, cell)) /
        (4 * Math.PI * r * r);
      const wave = polar(Math.sqrt(power), (-2 * Math.PI * r) / wavelength);
      if (!t) return wave;
      const p = mix([1, t], [-inner(u, t) / (1 + cosine), mix([1, u], [1, pose.normal])]);
      return product(wave, total(polarizationTo(antenna, cell).map((e, k) => product(e, [p[k], 0]))));
    }),
  );
}

/** The direct path between two antennas. */
export function direct(scene: Scene, a: Antenna, b: Antenna): Wave {
  if (!scene.direct) return [0, 0];
  const r = Math.hypot(...minus(a.at, b.at));
  const gains = scene.direct.transmission * gainTo(a, b.at) * gainTo(b, a.at) * throughWalls(scene, a.at, b.at);
  const power = (gains * (scene.wavelength / (4 * Math.PI)) ** 2) / r ** (r > 1 ? scene.direct.exponent : 2);
  const wave = polar(Math.sqrt(power), (-2 * Math.PI * r) / scene.wavelength);
  if (a.station.polarization === null) return wave;
  const other = polarizationTo(b, a.at);
  return product(wave, total(polarizationTo(a, b.at).map((e, k) => product(e, other[k]))));
}

/** For each cell of a surface, what it brings one of the user's antennas under a beam, with the surface's loss. */
export function terms(scene: Scene, panel: Panel, beam: Wave[] = [[1, 0]], receiver = 0): Wave[] {
  const H = antennas(scene, scene.bs).map((antenna) => hop(scene, panel, antenna));
  const g = hop(scene, panel, antennas(scene, scene.users[0])[receiver]);
  const atPort = (port: number, m: number) => product(g[port][m], total(beam.map((v, n) => product(H[n][port][m], v))));
  return g[0].map((_, m) => product(total(g.map((_, port) => atPort(port, m))), [Math.sqrt(panel.efficiency), 0]));
}

/** The SNR of the reflected paths with every cell in phase, for a user with one antenna. */
export function cophasedSnr(scene: Scene, beam?: Wave[]): number {
  const all = scene.surfaces.flatMap((panel) => terms(scene, panel, beam));
  return scene.power.transmitSnr * all.reduce((sum, term) => sum + size(term), 0) ** 2;
}

/** The SNR of any setting, with the direct path. */
export function snr(scene: Scene, { cells, beam }: SceneSetting): number {
  const [v, senders] = [waves(beam), antennas(scene, scene.bs)];
  const received = antennas(scene, scene.users[0]).map((receiver, r) => {
    const reflected = scene.surfaces.flatMap((panel, k) => {
      const { phases, stateNumbers, amplitudes } = cells[k];
      const amplitude = (m: number) => amplitudes?.[m] ?? (stateNumbers ? panel.states![stateNumbers[m]].amplitude : 1);
      return terms(scene, panel, v, r).map((term, m) => product(term, polar(amplitude(m), phases[m])));
    });
    return size(total([...reflected, ...senders.map((sender, n) => product(direct(scene, sender, receiver), v[n]))]));
  });
  return scene.power.transmitSnr * Math.hypot(...received) ** 2;
}
