/**
 * JSON text in pieces, for data of any size. Any iterable is a list. Infinite numbers become the strings "Infinity" and
 * "-Infinity", and NaN, which marks a figure that does not apply, becomes null.
 */
export function* jsonPieces(value: unknown): Generator<string> {
  yield* pieces(value, "");
  yield "\n";
}

function spelt(value: unknown): unknown {
  return value === Infinity ? "Infinity" : value === -Infinity ? "-Infinity" : value;
}

function scalar(value: unknown): string {
  return JSON.stringify(spelt(value));
}

function inline(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) => spelt(item));
}

// An object has a line for each key, and a list of objects a line for each item.
function* pieces(value: unknown, indent: string): Generator<string, void, void> {
  if (typeof value !== "object" || value === null) return yield scalar(value);
  const inner = `\n${indent}  `;
  let [count, multiline] = [0, false];
  if (Symbol.iterator in value) {
    yield "[";
    for (const item of value as Iterable<unknown>) {
      multiline = typeof item === "object" && item !== null;
      yield (count++ ? "," : "") + (multiline ? inner + inline(item) : (count > 1 ? " " : "") + scalar(item));
    }
    return yield multiline ? `\n${indent}]` : "]";
  }
  yield "{";
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined) continue;
    yield `${count++ ? "," : ""}${inner}${JSON.stringify(key)}: `;
    yield* pieces(item, `${indent}  `);
  }
  yield count ? `\n${indent}}` : "}";
}
