import { excerpt } from "@xlirs/formats";
import { type Refuse } from "../error.js";

/**
 * The unsigned number that `text` spells, times 10^`shift`, or NaN. It takes a decimal comma and grouped thousands,
 * and refuses `3,500`, which could be either.
 */
export function readDecimal(text: string, shift: number, refuse: Refuse): number {
  const [digits, exponent = "0"] = text.split(/e/i);
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const [decimal, thousands] = [Number(digits.replace(",", ".")), digits.replace(",", "")];
    refuse(`has an ambiguous comma in ${digits}; write ${decimal} or ${thousands}`);
  }
  const plain = ungroup(digits).replace(",", ".");
  // Shifting the exponent, where a product would round twice, makes 240 cm the very same double as 2.4 m.
  return /^(?:\d+\.?\d*|\.\d+)$/.test(plain) ? Number(`${plain}e${Number(exponent) + shift}`) : NaN;
}

function ungroup(digits: string): string {
  const match = /^[1-9]\d{0,2}([ _'’,.])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$/.exec(digits);
  return match && !/^\d+\.\d+$/.test(digits) ? digits.replaceAll(match[1], "") : digits;
}

/**
 * Refuses a comma list in which a comma may be a decimal one, as in `2,4 m` or `1,5, 2`. Each item keeps the spaces
 * around it. `wrongLength` says that the list makes no sense as it is split.
 */
export function refuseDecimalCommas(items: readonly string[], wrongLength: boolean, refuse: Refuse): void {
  const hasUnit = (item: string): boolean => /[^\d\s.]\s*$/.test(item);
  const spaced = items.some((item, i) => i > 0 && /^\s/.test(item));
  const sharedUnit = items.length > 2 && !items.slice(0, -1).some(hasUnit);
  for (let i = 1; i < items.length; i++) {
    if (!/^\s*[+−–-]?\d+$/.test(items[i - 1]) || !/^\d+(?![\d.])/.test(items[i])) continue;
    if (wrongLength || spaced || /^0\d/.test(items[i]) || (hasUnit(items[i]) && !sharedUnit)) {
      const [whole, rest] = [excerpt(items[i - 1].trim()), excerpt(items[i].trim())];
      refuse(
        `has an ambiguous comma in ${whole},${rest}; write ${whole}.${rest} for one number, ` +
          `or put a space after every comma between numbers`,
      );
    }
  }
}
