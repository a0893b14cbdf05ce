/** Bytes in memory that is not shared, which is what a Blob or a Response takes. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** An array's own bytes. They are little-endian, as the files need, on every platform that runs JavaScript today. */
export function bytesOf<Memory extends ArrayBufferLike>(view: ArrayBufferView<Memory>): Uint8Array<Memory> {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** The same bytes, copied only if they lie in shared memory. */
export function unshared(view: ArrayBufferView): Bytes {
  const { buffer, byteOffset, byteLength } = view;
  return buffer instanceof ArrayBuffer ? new Uint8Array(buffer, byteOffset, byteLength) : bytesOf(view).slice();
}

export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

export function joinBytes(parts: readonly Uint8Array[]): Bytes {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

/** One byte for each character. */
export function latin1Bytes(text: string): Bytes {
  return Uint8Array.from(text, (letter) => letter.charCodeAt(0));
}

/** One character for each byte, of a few kilobytes at most. */
export function latin1Text(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}
