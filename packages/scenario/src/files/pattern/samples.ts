import { CHANNEL_LIMITS, toDb } from "@xlirs/channel";
import { FORMAT_LIMITS } from "@xlirs/formats";
import { brief, refuseFile, type NamedFile } from "../source.js";

/** The most patterns in one file. */
export const MOST_PATTERNS = 2000;

/** Gains by direction, as a file lists them. The angles are θ and φ in degrees as written, over any range. */
export class Samples {
  readonly thetas: number[] = [];
  readonly phis: number[] = [];
  /** Ratios. */
  readonly gains: number[] = [];
  readonly lines: number[] = [];

  /** `earlier` counts the file's patterns before this one. */
  constructor(
    private readonly file: NamedFile,
    earlier = 0,
  ) {
    if (earlier >= MOST_PATTERNS) refuseFile(file, `a file can have at most ${MOST_PATTERNS} patterns or frequencies`);
  }

  get count(): number {
    return this.lines.length;
  }

  add(theta: number, phi: number, gain: number, line: number): void {
    const refuse = (problem: string): never => refuseFile(this.file, problem, line);
    if (!(Math.abs(theta) + Math.abs(phi) < 1e6)) refuse(`θ = ${brief(theta)}°, φ = ${brief(phi)}° is no direction`);
    if (!(gain <= CHANNEL_LIMITS.gain)) refuse(`the gain here is ${brief(toDb(gain))} dBi, more than any antenna has`);
    if (this.count === FORMAT_LIMITS.tableCells) refuse(`a pattern can have at most ${this.count} directions`);
    this.thetas.push(theta);
    this.phis.push(phi);
    this.gains.push(gain);
    this.lines.push(line);
  }
}
