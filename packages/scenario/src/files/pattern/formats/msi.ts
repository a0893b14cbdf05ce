import { CHANNEL_LIMITS, fromDb, toDb, type PatternTable } from "@xlirs/channel";
import { excerpt, plainText } from "@xlirs/formats";
import { refuseFile, type NamedFile } from "../source.js";
import { ascending, findHole, wrapped } from "./angles.js";
import { parseGain } from "./gain.js";
import { toRadians, type PatternFileOptions } from "./pattern-table.js";

/** Losses in decibels below the peak, by angle in degrees. */
interface Cut {
  readonly line: number;
  readonly promised: number;
  readonly losses: Map<number, number>;
  rows: number;
}

// Two cuts in steps of 0.1° take a tenth of this.
const MOST_BYTES = 1e6;
const MOST_ROWS = 3601;
const NUMBER = String.raw`[+-]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const ROW = new RegExp(`^(${NUMBER}) ?[ ;] ?(${NUMBER});?$|^([+-]?[\\d.]+), ?([+-]?[\\d.]+)$`, "i");
const GAIN = new RegExp(`^gain ?(?:[[(](\\w+)[\\])])?[ :=;,]*?(${NUMBER}) ?[[(]?([a-z]*)[\\])]?$`, "i");

const numberOf = (text: string): number => Number(text.replace(",", "."));

export function isMsi(text: string): boolean {
  return /^[ \t]{0,40}(?:horizontal|vertical)(?:[ \t;,]{1,40}\d+)?[ \t;,]{0,40}$/im.test(text.slice(0, 100_000));
}

/**
 * The pattern of an MSI (Planet) file. Its horizontal cut runs clockwise from above, and its vertical one downward from
 * the horizon. Off the cuts their losses add; behind the antenna the vertical cut's rear half takes over as −cos φ.
 */
export function readMsi(text: string, options: PatternFileOptions): PatternTable {
  if (options.angleUnit === "rad") refuseFile(options, `${options.key}.angleUnit is rad, but an MSI file is in deg`);
  if (text.length > MOST_BYTES) refuseFile(options, `an MSI file can have at most ${MOST_BYTES} bytes`);
  const { peakDb, cuts } = readSections(text, options);
  const [horizontal, vertical] = ["horizontal", "vertical"].map((name) => checkedCut(cuts.get(name), name, options));
  const azimuths = ascending(horizontal.angles.map((angle) => wrapped(-angle)));
  const zeniths = ascending([
    0,
    180,
    ...vertical.angles.map((angle) => wrapped(180 - Math.abs(wrapped(angle + 90) - 180))),
  ]);
  const [sideways, rearOffset] = [
    azimuths.map((azimuth) => horizontal.at(-azimuth)),
    vertical.at(0) - vertical.at(180),
  ];
  const gains = new Float64Array(zeniths.length * azimuths.length);
  zeniths.forEach((zenith, i) => {
    const [front, rear] = [vertical.at(zenith - 90), vertical.at(270 - zenith) + rearOffset];
    azimuths.forEach((azimuth, j) => {
      const loss = sideways[j] + front + Math.max(0, -Math.cos(toRadians(azimuth))) * (rear - front);
      gains[i * azimuths.length + j] = fromDb(peakDb - Math.max(0, loss));
    });
  });
  return { zeniths: zeniths.map(toRadians), azimuths: azimuths.map(toRadians), gains };
}

function readSections(text: string, options: PatternFileOptions): { peakDb: number; cuts: Map<string, Cut> } {
  const cuts = new Map<string, Cut>();
  let [peakDb, cut]: [number?, Cut?] = [];
  for (const [index, typed] of text.split(/\r\n|[\r\n]/).entries()) {
    const [content, line] = [plainText(typed.slice(0, 200).replaceAll("\t", " ")).replace(/ +/g, " "), index + 1];
    const [, name, count] = /^(horizontal|vertical)(?:[ ;,]+(\d+))?[ ;,]*$/.exec(content.toLowerCase()) ?? [];
    if (name && cuts.has(name)) refuseFile(options, `the file has a second ${name} cut; keep one pattern`, line);
    if (name) cuts.set(name, (cut = { line, promised: Number(count), losses: new Map(), rows: 0 }));
    else if (/^gain\b(?!.[a-z]{4})/i.test(content)) peakDb = readPeak(content, line, options);
    else if (cut && /^[\d.+-]/.test(content)) {
      const [angle, loss] = (ROW.exec(content) ?? []).slice(1).filter(Boolean).map(numberOf);
      if (!Number.isFinite(angle + loss)) {
        refuseFile(options, `a row must be an angle and a loss in dB, but this is "${excerpt(content)}"`, line);
      }
      const earlier = cut.losses.has(wrapped(angle));
      if (earlier && angle % 180 !== 0) refuseFile(options, `the cut has the angle ${angle}° twice`, line);
      if (!earlier) cut.losses.set(wrapped(angle), loss);
      if (++cut.rows > MOST_ROWS) refuseFile(options, `a cut can have at most ${MOST_ROWS} rows`, line);
    }
  }
  return { peakDb: peakDb ?? refuseFile(options, "the MSI file has no line such as GAIN 15 dBi"), cuts };
}

function readPeak(content: string, line: number, options: PatternFileOptions): number {
  const [, before, number = "none", after] = GAIN.exec(content) ?? [];
  // In this format a bare dB, like no unit, means dBd.
  const own = (before ?? after)?.replace(/^db$/i, "");
  const { gainUnit, key } = options;
  if (gainUnit === "linear" || (own && gainUnit && own.toLowerCase() !== gainUnit.toLowerCase())) {
    refuseFile(options, `${key}.gainUnit is ${gainUnit}, but this gain is in ${own || "decibels"}`, line);
  }
  const peakDb = parseGain(numberOf(number), own || gainUnit || "dBd") ?? NaN;
  if (Math.abs(peakDb) <= toDb(CHANNEL_LIMITS.gain)) return peakDb;
  return refuseFile(options, `the gain must be like GAIN 15 dBi or GAIN 12.85 dBd, but is "${excerpt(content)}"`, line);
}

function checkedCut(
  cut: Cut | undefined,
  name: string,
  file: NamedFile,
): { angles: number[]; at(angle: number): number } {
  if (!cut?.rows) return refuseFile(file, `the MSI file has no ${name} cut (${name.toUpperCase()} and its rows)`);
  const angles = ascending(cut.losses.keys());
  const missing = cut.promised > cut.rows && `${cut.rows} of its ${cut.promised} rows`;
  const hole = missing || findHole(angles, true);
  if (hole) refuseFile(file, `the pattern has a hole: the ${name} cut has ${hole}`, cut.line);
  const written = angles.map((angle) => cut.losses.get(angle) ?? 0);
  // Some vendors write the levels below the peak, which are the losses with a minus sign.
  const losses = written.every((loss) => loss <= 0) ? written.map((level) => -level) : written;
  if (losses.some((loss) => loss < -1)) {
    refuseFile(file, `the ${name} cut has values of both signs, but must hold losses below the peak`, cut.line);
  }
  const at = (angle: number): number => {
    const next = Math.max(
      0,
      angles.findIndex((known) => known > wrapped(angle)),
    );
    const before = (next || angles.length) - 1;
    const share = wrapped(angle - angles[before]) / wrapped(angles[next] - angles[before]);
    return losses[before] + share * (losses[next] - losses[before]);
  };
  return { angles, at };
}
