import { gzipSync, strFromU8, strToU8, zlibSync } from "fflate";

function join(parts: readonly ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((offset, part) => (bytes.set(part, offset), offset + part.length), 0);
  return bytes;
}

function bigEndian(value: number): number[] {
  return [value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, value & 255];
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const body = join([strToU8(type), data]);
  // fflate exports no CRC-32, but a gzip stream holds that of its content, low byte first, before its last four bytes.
  const checksum = gzipSync(body, { level: 0, mtime: 0 }).slice(-8, -4).reverse();
  return join([bigEndian(data.length), body, checksum]);
}

/** A PNG as a data URL. `pixels` runs along the rows from the top left, and indexes `palette`: red, green, blue in turn. */
export function pngUrl(pixels: Uint8Array, width: number, palette: readonly number[]): string {
  const height = pixels.length / width;
  // Each row starts with its filter, 0 for none.
  const rows = new Uint8Array(height * (width + 1));
  for (let row = 0; row < height; row++)
    rows.set(pixels.subarray(row * width, (row + 1) * width), row * (width + 1) + 1);
  const file = join([
    [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a],
    chunk("IHDR", [...bigEndian(width), ...bigEndian(height), 8, 3, 0, 0, 0]),
    chunk("PLTE", palette),
    chunk("IDAT", zlibSync(rows, { level: 4 })),
    chunk("IEND", []),
  ]);
  return `data:image/png;base64,${btoa(strFromU8(file, true))}`;
}
