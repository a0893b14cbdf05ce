import type { Link, Scene } from "@xlirs/channel";
import { arraySize, rowAxis } from "@xlirs/geometry";
import { completeEllipticK } from "@xlirs/special";
import { meanInverseRoot } from "./cubic-integral.js";
import { refuse, linkFor } from "./formula.js";
import { peakOnRow } from "./row-integral.js";
import { centreValue, snrFromIntegral, snrFromSum } from "./surface-sum.js";

/**
 * The SNR in closed form, for q = ½. For a row it is (39) about the nearer terminal, which holds while the row is short
 * beside the distance to the other one. Otherwise it is (28), with both terminals on boresight at one distance.
 */
export function closedFormSnr(subject: Link | Scene): number {
  const link = linkFor("closedFormSnr", subject, "closedForm");
  const [size, axis] = [arraySize(link.surface.array), rowAxis(link.surface.array)];
  if (axis !== null) return rowSnr(link, axis, (at, width) => spanIntegral(Math.abs(at), size[axis] / 2, width));
  return snrFromIntegral(link, ({ ends }) => {
    const squared = ends[0][0] * ends[1][0];
    const [y, z] = size.map((length) => length / (2 * Math.sqrt(squared)));
    return 4 * squared * Math.atan((y * z) / Math.hypot(y, z, 1));
  });
}

/**
 * (40): what (39) tends to as the row grows. A row that long is no longer short beside the distance to the farther
 * terminal, so this is not the row's true limit. `asymptoticSnr` is.
 */
export function rowLimitClosedForm(subject: Link | Scene): number {
  const axis = rowAxis(("surfaces" in subject ? subject.surfaces[0] : subject.surface).array);
  if (axis === null) refuse("rowLimitClosedForm", "the formula needs a single row of elements");
  const link = linkFor("rowLimitClosedForm", subject, "closedForm");
  // F(π/4|2) = K(½)/√2, which avoids the square-root edge of F.
  return rowSnr(link, axis, () => 4 * completeEllipticK(0.5) * Math.SQRT1_2);
}

// The farther terminal counts as it does at the centre. `span` gives 2·[F(α₁/2|2) + F(α₂/2|2)] for the nearer one.
function rowSnr(link: Link, axis: 0 | 1, span: (at: number, width: number) => number): number {
  return snrFromSum(link, ({ ends: [user, bs], q }) => {
    const [near, far] = Math.hypot(...bs) <= Math.hypot(...user) ? [bs, user] : [user, bs];
    const { at, width } = peakOnRow(near, axis);
    const integral = (near[0] / width) ** (q + 1) * width * span(at, width);
    return (centreValue([far], q) * integral) / link.surface.array.spacing[axis];
  });
}

// Where the terminal is past the row's end, α₁ and α₂ have opposite signs, and the two values of F would cancel.
function spanIntegral(at: number, half: number, width: number): number {
  if (at >= half) return oneSidedIntegral((at - half) / width, (2 * half) / width);
  return oneSidedIntegral(0, (half + at) / width) + oneSidedIntegral(0, (half - at) / width);
}

// ∫ (1 + z²)^(−¾) dz over `length` from `from` ≥ 0, which is ∫ du/√(u(u − 1)(u + 1)) with u = √(1 + z²).
function oneSidedIntegral(from: number, length: number): number {
  const [start, end] = [from, from + length].map((z) => {
    const u = Math.hypot(1, z);
    return [u, (z * z) / (u + 1), u + 1] as const;
  });
  return ((length * (2 * from + length)) / (start[0] + end[0])) * meanInverseRoot(start, end);
}
