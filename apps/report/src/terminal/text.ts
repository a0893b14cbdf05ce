import { eastAsianWidth } from "get-east-asian-width";

// Control characters, line and paragraph separators, and the marks that reverse the direction of what follows.
const STEERING = /[\p{Cc}\p{Zl}\p{Zp}\u202A-\u202E\u2066-\u2069]/gu;

/** One line with a replacement character for each that could steer a terminal, as a name or a file's text might. */
export function printableLine(text: string): string {
  return text.replace(STEERING, "\uFFFD");
}

/** {@link printableLine} for text that keeps its line feeds. */
export function printable(text: string): string {
  return text.replace(STEERING, (character) => (character === "\n" ? character : "\uFFFD"));
}

/** JSON with those characters as escapes, so that it parses as before. JSON itself escapes only those under U+0020. */
export function printableJson(json: string): string {
  return json.replace(STEERING, (character) =>
    character < " " ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The columns of a terminal that a line takes: none for an accent, and two for a Chinese character or an emoji. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of printableLine(text).normalize())
    if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}
