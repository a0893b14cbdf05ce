import { CHANNEL_LIMITS, toDb } from "@xlirs/channel";
import { FORMAT_LIMITS } from "@xlirs/formats";
import { brief, refuseFile, type NamedFile } from "../source.js";

/** Gains by direction, as a file lists them. The angles are θ and φ in degrees as written, over any range. */
export class Samples {
  readonly thetas: number[] = [];
  readonly phis: number[] = [];
  /** Ratios. */
  readonly gains: number[] = [];
  readonly lines: number[] = [];

  constructor(private readonly file: NamedFile) {}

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
