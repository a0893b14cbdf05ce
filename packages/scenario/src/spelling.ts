import { plainText } from "@xlirs/formats";

function fold(name: string): string {
  return plainText(name).toLowerCase().replace(/[ _-]/g, "");
}

/** The one of `names` that `typed` spells, whatever its letter case and word separators. */
export function findName(typed: string, names: readonly string[]): string | undefined {
  if (names.includes(typed)) return typed;
  const folded = fold(typed);
  return names.find((name) => fold(name) === folded);
}

/** The one of `names` that `typed` most likely misspells or abbreviates, if any is close. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
  const folded = fold(typed.slice(0, 64));
  let [best, least]: [string | undefined, number] = [undefined, Math.min(3, Math.floor(folded.length / 3)) + 1];
  for (const name of names) {
    const distance = editDistance(folded, fold(name));
    if (distance < least) [best, least] = [name, distance];
  }
  const overlaps = (name: string): boolean => fold(name).startsWith(folded) || folded.startsWith(fold(name));
  return best ?? names.find((name) => Math.min(name.length, folded.length) >= 3 && overlaps(name));
}

// Insertions, deletions, replacements and swaps of neighbours.
function editDistance(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] && i > 1 && j > 1) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }
  return d[a.length][b.length];
}
