import { CHANNEL_LIMITS, toDb } from "@xlirs/channel";
import { excerpt } from "@xlirs/formats";
import { refuseFile, warnFile } from "../source.js";
import type { Band, PatternFile } from "./format.js";
import { parseHertz } from "../stated-frequency.js";
import { parseGain } from "./gain.js";
import { warnSkipped, type Line } from "./lines.js";
import { lossAt, type Cut } from "./msi-cuts.js";

const NUMBER = String.raw`[+-]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const GAIN = new RegExp(`^gain ?(?:[[(](\\w+)[\\])])?[ :=,]*?(${NUMBER}) ?[[(]?([a-z]*)[\\])]?$`, "i");
const FREQUENCY = new RegExp(
  `^freq[a-z]*[ _]?(?:[[(]?([kmg]hz)[\\])]?)?[ :=,]*?(${NUMBER}) ?([kmg]hz)?(?: ?(?:-|to|~) ?(${NUMBER}) ?([kmg]hz)?)?$`,
  "i",
);
const TILT = new RegExp(`^(?:[a-z]+[_ ])?tilt[a-z :=,]*?(${NUMBER})`, "i");

const numberOf = (text: string): number => Number(text.replace(",", "."));

/** The peak gain in dBi that an MSI file's keyword lines give. Of several GAIN lines, the last holds. */
export function readPeak(lines: readonly Line[], file: PatternFile): number {
  const about = lines.filter(({ text }) => /^gain/i.test(text));
  const isPeak = ({ text }: Line): boolean => /^gain\b(?!.[a-z]{4})/i.test(text);
  const peakDb = gainOf(about.findLast(isPeak) ?? refuseFile(file, "there is no line such as GAIN 15 dBi"), file);
  const others = about.filter((line) => !isPeak(line) || Math.abs(gainOf(line, file) - peakDb) > 0.11);
  warnSkipped(file, others, `is not the last GAIN line, which gives ${peakDb.toFixed(2)} dBi`);
  return peakDb;
}

function gainOf({ text, line }: Line, file: PatternFile): number {
  const [, before, number = "none", after] = GAIN.exec(text) ?? [];
  // In this format a bare dB, like no unit, means dBd.
  const own = (before ?? after)?.replace(/^db$/i, "");
  const { gainUnit, key } = file;
  if (own && gainUnit && own.toLowerCase() !== gainUnit.toLowerCase()) {
    refuseFile(file, `${key}.gainUnit is ${gainUnit}, but this gain is in ${own}`, line);
  }
  const peakDb = parseGain(numberOf(number), own || gainUnit || "dBd") ?? NaN;
  if (Math.abs(peakDb) <= toDb(CHANNEL_LIMITS.gain)) return peakDb;
  return refuseFile(file, `the gain must be like GAIN 15 dBi or GAIN 12.85 dBd, but is "${excerpt(text)}"`, line);
}

/** The band that an MSI file's FREQUENCY lines span: each a frequency or a range, in MHz unless it has a unit. */
export function readBand(lines: readonly Line[], file: PatternFile): Band | undefined {
  const stated = lines.filter(({ text }) => /^freq\D*[\d.,]*[1-9]/i.test(text));
  const unread = stated.filter(({ text }) => !FREQUENCY.test(text));
  warnSkipped(file, unread, "is not like FREQUENCY 1800 or FREQUENCY 1.7-2.2 GHz");
  const ends = stated.flatMap(({ text, line }) => {
    const [, before, low, lowUnit, high = low, highUnit] = FREQUENCY.exec(text) ?? [];
    const hertz = (number: string, unit = lowUnit ?? highUnit ?? before ?? "MHz"): number =>
      parseHertz(`${Math.abs(numberOf(number))} ${unit.replace(/^m/, "M")}`, file, line);
    return low ? [hertz(low), hertz(high, highUnit)] : [];
  });
  return ends.length > 0 ? [ends.reduce((a, b) => Math.min(a, b)), ends.reduce((a, b) => Math.max(a, b))] : undefined;
}

/** A TILT line describes the vertical cut, and is never applied. This warns where that cut has no such downtilt. */
export function checkTilt(lines: readonly Line[], vertical: Cut, file: PatternFile): void {
  const least = Math.min(...vertical.losses);
  const isMet = (tilt: number): boolean => !(lossAt(vertical, tilt) > least + 1);
  for (const { text, line } of lines) {
    const tilt = numberOf(TILT.exec(text)?.[1] ?? "0");
    // Some vendors write a downtilt as negative.
    if (tilt === 0 || isMet(tilt) || isMet(Math.abs(tilt))) continue;
    const found = `"${excerpt(text)}" is not applied, and the vertical cut has no beam that far down.`;
    return warnFile(file, "data-unused", `${found} For a mechanical tilt, lower the antenna's normal or facing.`, line);
  }
}
