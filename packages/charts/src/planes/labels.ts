import { textWidth } from "../theme.js";
import type { Box } from "./panels.js";
import type { Pixel } from "./pixels.js";

const LINE_HEIGHT = 13;

export interface Label extends Pixel {
  readonly text: string;
}

/**
 * Each label takes the first place about its point that is inside the box, and clear of the points, of `avoid` and of
 * earlier labels. One that is `optional` is left out where there is no such place. A text of several lines becomes a
 * label for each.
 */
export function placeLabels(
  points: readonly (Label & { optional?: boolean })[],
  avoid: readonly Pixel[],
  box: Box,
): Label[] {
  const taken = [...points.filter(({ optional }) => !optional), ...avoid].map(({ x, y }) => ({ x, y, half: 6 }));
  return points.flatMap(({ x, y, text, optional }) => {
    const lines = text.split("\n");
    const half = Math.max(...lines.map(textWidth)) / 2;
    // From the middle of the text to the middle of its first line.
    const rise = (LINE_HEIGHT * (lines.length - 1)) / 2;
    const linesAt = (middle: Pixel): Label[] =>
      lines.map((text, k) => ({ x: middle.x, y: middle.y - rise + k * LINE_HEIGHT, text }));
    const places = [
      [0, -16],
      [0, 17],
      [half + 12, 0],
      [-half - 12, 0],
      [half + 10, -16],
      [-half - 10, -16],
      [half + 10, 17],
      [-half - 10, 17],
      ...(optional ? [] : [-30, 31, -44, 45].map((dy) => [0, dy])),
    ].map(([dx, dy]) => ({
      x: Math.max(box.x + half + 3, Math.min(box.x + box.width - half - 3, x + dx)),
      y: Math.max(box.y + 9 + rise, Math.min(box.y + box.height - 9 - rise, y + dy + Math.sign(dy) * rise)),
    }));
    const isClear = (place: Pixel): boolean =>
      taken.every(
        (other) => Math.abs(other.x - place.x) > other.half + half || Math.abs(other.y - place.y) > 12 + rise,
      );
    const place = places.find(isClear) ?? (optional ? null : places[0]);
    if (!place) return [];
    taken.push(...linesAt(place).map((line) => ({ ...line, half })));
    return linesAt(place);
  });
}
