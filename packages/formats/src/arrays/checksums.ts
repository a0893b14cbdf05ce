// fflate checks neither of these when it unpacks, and exports neither.

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

/** The CRC-32 of a zip entry (ISO 3309). */
export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The Adler-32 of a zlib stream (RFC 1950). */
export function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let i = 0; i < bytes.length;) {
    // The sums of this many bytes stay below 2³¹.
    for (const end = Math.min(i + 2048, bytes.length); i < end; i++) high += low += bytes[i];
    [low, high] = [low % 65521, high % 65521];
  }
  return high * 65536 + low;
}
