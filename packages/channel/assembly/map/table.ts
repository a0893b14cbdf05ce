// Restates antennas/patterns/table.ts: log₂ of the amplitude is linear between the lines of a grid of angles.
import { BASES } from "../memory";
import { AZIMUTHS, ZENITHS } from "./memory";
import { cells } from "./shape";

// An axis is f64 pairs: a line's angle, and the inverse of the step to the next. The first and last interval are open.
let zeniths: usize = 0;
let zenithCount: usize = 0;
let azimuths: usize = 0;
let azimuthCount: usize = 0;
let logarithms: usize = 0;

/** The azimuths span a whole turn, from their first on. `values` are f64, with the azimuth fastest. */
export function setTable(rows: usize, rowCount: usize, columns: usize, columnCount: usize, values: usize): void {
  zeniths = rows;
  zenithCount = rowCount;
  azimuths = columns;
  azimuthCount = columnCount;
  logarithms = values;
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

/** BASES ← log₂ of the amplitude toward each cell. */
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
    store<f32>(at >> 1, <f32>(left + round * (f64x2.extract_lane(sides, 1) - left)), BASES);
  }
}
