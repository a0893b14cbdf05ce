import {
  bsChannel,
  channelColumn,
  channelMatrix,
  directChannel,
  reflectionAmplitudes,
  toDb,
  userChannel,
  type Configuration,
  type Link,
} from "@xlirs/channel";
import { complexArray, realArray, type NumberArray, type Run } from "@xlirs/formats";
import { elementCount } from "@xlirs/geometry";
import { positionArray } from "./scene-arrays.js";

const BLOCK_ENTRIES = 1 << 17;

/** What `export` saves: SNR = transmitSnr·|Σ g·amplitudes·exp(j·phases)·(H·v) + direct·v|², with h for H·v at N = 1. */
export function linkArrays(link: Link, configuration: Configuration): NumberArray[] {
  const { phases, stateNumbers, beam, snr } = configuration;
  return [
    elementCount(link.bs.array) > 1 ? matrixArray(link) : complexArray("h", bsChannel(link)),
    complexArray("g", userChannel(link)),
    realArray("phases", phases),
    realArray("amplitudes", reflectionAmplitudes(link, configuration)),
    ...(stateNumbers ? [realArray("states", stateNumbers)] : []),
    complexArray("v", beam),
    complexArray("direct", directChannel(link)),
    positionArray([link.surface]),
    realArray("elements", link.surface.array.counts),
    realArray("wavelength", [link.wavelength], []),
    realArray("transmitSnr", [link.power.transmitSnr], []),
    realArray("snrDb", [toDb(snr)], []),
  ];
}

// H can take a gigabyte, so it is built a block of rows, or a column, at a time.
function matrixArray(link: Link): NumberArray {
  const [rows, columns] = [elementCount(link.surface.array), elementCount(link.bs.array)];
  const step = Math.ceil(BLOCK_ENTRIES / columns);
  function* byRows(): Generator<Run> {
    for (let start = 0; start < rows; start += step) {
      const { re, im } = channelMatrix(link, { start, end: Math.min(rows, start + step) });
      yield { re: Float64Array.from(re.to1DArray()), im: Float64Array.from(im.to1DArray()) };
    }
  }
  function* byColumns(): Generator<Run> {
    for (let antenna = 0; antenna < columns; antenna++) yield channelColumn(link, antenna);
  }
  return { name: "H", shape: [rows, columns], isComplex: true, byRows, byColumns };
}
