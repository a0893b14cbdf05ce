// Restates antennas/patterns/table.ts: log₂ of the amplitude is linear between the lines of a grid of angles.
import { AMPLITUDES, BASES } from "../memory";
import { AZIMUTHS, ZENITHS } from "./memory";
import { cells } from "./shape";

// An axis is f64 pairs: a line's angle, and the inverse of the step to the next. The first and last interval are open.
let zeniths: usize = 0;
let zenithCount: usize = 0;
let azimuths: usize = 0;
let azimuthCount: usize = 0;
let logarithms: usize = 0;
let xAxis: i32 = 1;
let yAxis: i32 = 2;
let zAxis: i32 = 3;

/** The azimuths span a whole turn, from their first on. `values` are f64, with the azimuth fastest, and −∞ for a null. */
export function setTable(rows: usize, rowCount: usize, columns: usize, columnCount: usize, values: usize): void {
  zeniths = rows;
  zenithCount = rowCount;
  azimuths = columns;
  azimuthCount = columnCount;
  logarithms = values;
}

/** Which of the antenna's axes each of the table's lies along: 1, 2 or 3 for x, y or z, and negative where against it. */
export function setTableAxes(x: i32, y: i32, z: i32): void {
  xAxis = x;
  yAxis = y;
  zAxis = z;
}

export function tableAxis(k: usize): i32 {
  return k == 0 ? xAxis : k == 1 ? yAxis : zAxis;
}

function intervalOf(axis: usize, count: usize, angle: f64): usize {
  let low: usize = 0;
  for (let high = count - 1; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (load<f64>(axis + 16 * middle) <= angle) low = middle;
    else high = middle;
  }
  return low;
}

function shareOf(axis: usize, interval: usize, angle: f64): f64 {
  return (angle - load<f64>(axis + 16 * interval)) * load<f64>(axis + 16 * interval, 8);
}

// The interval on an even axis, which then needs no search. Adding 1.5·2⁵² leaves a whole number in the low bits.
function evenInterval(steps: f64, count: usize): usize {
  return min(<usize>reinterpret<i64>(steps - 0.5 + 6755399441055744.0), count - 2);
}

// Beside a null, the weight W of the other corners goes into AMPLITUDES, and their mean logarithm is returned.
function besideNull(corner: usize, down: f64, round: f64, at: usize): f64 {
  let total: f64 = 0;
  let sum: f64 = 0;
  for (let k: usize = 0; k < 4; k++) {
    const logarithm = load<f64>(corner + 8 * ((k >> 1) * azimuthCount + (k & 1)));
    const weight = (k < 2 ? 1 - down : down) * (k & 1 ? round : 1 - round);
    if (weight <= 0 || !isFinite(logarithm)) continue;
    total += weight;
    sum += weight * logarithm;
  }
  store<f32>(at, load<f32>(at, AMPLITUDES) * <f32>total, AMPLITUDES);
  return total > 0 ? sum / total : 0;
}

/** BASES ← log₂ of the amplitude toward each cell, but for a factor beside a null, which AMPLITUDES takes. */
export function readTable(): void {
  const first = load<f64>(azimuths);
  const rowsPerRadian = <f64>(zenithCount - 1) / Math.PI;
  const columnsPerRadian = <f64>(azimuthCount - 1) / (2 * Math.PI);
  for (let at: usize = 0, end = cells * 32; at < end; at += 8) {
    const zenith = load<f64>(at, ZENITHS);
    const turned = load<f64>(at, AZIMUTHS) - first;
    const azimuth = turned - 2 * Math.PI * floor(turned * (0.5 / Math.PI));
    let i = evenInterval(zenith * rowsPerRadian, zenithCount);
    let j = evenInterval(azimuth * columnsPerRadian, azimuthCount);
    let down = shareOf(zeniths, i, zenith);
    let round = shareOf(azimuths, j, first + azimuth);
    if (abs(down - 0.5) > 0.5) down = shareOf(zeniths, (i = intervalOf(zeniths, zenithCount, zenith)), zenith);
    if (abs(round - 0.5) > 0.5)
      round = shareOf(azimuths, (j = intervalOf(azimuths, azimuthCount, first + azimuth)), first + azimuth);
    const corner = logarithms + 8 * (i * azimuthCount + j);
    const upper = v128.load(corner);
    const sides = f64x2.add(
      upper,
      f64x2.mul(f64x2.sub(v128.load(corner + 8 * azimuthCount), upper), f64x2.splat(down)),
    );
    const left = f64x2.extract_lane(sides, 0);
    const logarithm = left + round * (f64x2.extract_lane(sides, 1) - left);
    store<f32>(at >> 1, <f32>(isFinite(logarithm) ? logarithm : besideNull(corner, down, round, at >> 1)), BASES);
  }
}
