/** A file's content, made piece by piece so that it is never held whole. */
export type Content = Iterable<string | Uint8Array>;

const GATHERED_LENGTH = 1 << 16;

/** Content as bytes, with short strings joined so that they take few writes. */
export function* gathered(content: Content): Generator<Uint8Array> {
  let text = "";
  for (const piece of content) {
    if (typeof piece === "string") text += piece;
    if (text && (typeof piece !== "string" || text.length >= GATHERED_LENGTH)) {
      yield Buffer.from(text);
      text = "";
    }
    if (typeof piece !== "string") yield piece;
  }
  if (text) yield Buffer.from(text);
}
