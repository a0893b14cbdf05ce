// A source's wave over a lattice. The lattice's "inner" side runs along the lanes, and its "outer" side across passes.
// Everything is relative to the lattice's nearest point to the source, at distance r₀: the phase as r − r₀ in
// wavelengths, and the amplitude as (r₀/r)^(q+1).
import { AMPLITUDES, BASES, demote } from "./memory";
import { phasors } from "./phasors";
import { applyPower } from "./power";
import { setInnerShare, trace } from "./trace";

let height: f64 = 0;
let sourceOuter: f64 = 0;
let sourceInner: f64 = 0;
let nearOuter: f64 = 0;
let nearInner: f64 = 0;
let nearDistance: f64 = 0;
let wavelength: f64 = 0;
let q: f64 = 0;
let horn: f64 = 0;

/** Lengths in metres. The horn's exponent is negative for a flat pattern. */
export function setSource(
  x: f64,
  outer: f64,
  inner: f64,
  nearestOuter: f64,
  nearestInner: f64,
  distance: f64,
  lambda: f64,
  exponent: f64,
  hornExponent: f64,
): void {
  height = x;
  sourceOuter = outer;
  sourceInner = inner;
  nearOuter = nearestOuter;
  nearInner = nearestInner;
  nearDistance = distance / lambda;
  wavelength = lambda;
  q = exponent;
  horn = hornExponent;
}

/** One side's share of r² − r₀² in square wavelengths. It is never negative, so the two shares do not cancel. */
function squares(coordinate: f64, source: f64, near: f64): f64 {
  return ((coordinate - near) * (coordinate - source + (near - source))) / (wavelength * wavelength);
}

/** Runs `phasors` over the lattice. Weights lie by chunk of the inner side, then by outer index. */
export function field(
  outer: usize,
  outerCount: usize,
  inner: usize,
  chunks: usize,
  length: usize,
  weights: usize,
): void {
  const threeHalves = q == 0.5;
  for (let chunk: usize = 0; chunk < chunks; chunk++, inner += 8 * length) {
    let mostInner: f64 = 0;
    for (let j: usize = 0; j < length; j++) {
      const share = squares(load<f64>(inner + 8 * j), sourceInner, nearInner);
      setInnerShare(j, share);
      mostInner = max(mostInner, share);
    }
    for (let i: usize = 0; i < outerCount; i++, weights += 8 * length) {
      const coordinate = load<f64>(outer + 8 * i);
      trace(nearDistance, squares(coordinate, sourceOuter, nearOuter), mostInner, length);
      applyPattern(length);
      if (horn >= 0) applyHorn(coordinate, inner, length, threeHalves ? horn / 1.5 : horn);
      phasors(weights, length, threeHalves);
    }
  }
}

// AMPLITUDES hold r₀/r, and BASES r² − r₀². The power for q = ½ is left to `phasors`.
function applyPattern(length: usize): void {
  if (q == 0 || q == 0.5) return;
  if (q == 1) {
    for (let at: usize = 0; at < 4 * length; at += 16) {
      const ratio = v128.load(at, AMPLITUDES);
      v128.store(at, f32x4.mul(ratio, ratio), AMPLITUDES);
    }
    return;
  }
  applyPower(length, <f32>(1 / (nearDistance * nearDistance)), <f32>(-q / 2));
}

// cosⁿ ψ as (1 + tan²ψ)^(−n/2), and 0 from 90° on.
function applyHorn(outer: f64, inner: usize, length: usize, n: f64): void {
  for (let at: usize = 0; at < 4 * length; at += 16) {
    const tangent = demote(
      squaredTangent(outer, v128.load(inner + 2 * at)),
      squaredTangent(outer, v128.load(inner + 2 * at, 16)),
    );
    const lit = f32x4.ge(tangent, f32x4.splat(0));
    v128.store(at, v128.and(tangent, lit), BASES);
    v128.store(at, v128.and(v128.load(at, AMPLITUDES), lit), AMPLITUDES);
  }
  applyPower(length, 1, <f32>(-n / 2));
}

// tan²ψ for two elements, or −1 where ψ ≥ 90°.
function squaredTangent(outer: f64, inner: v128): v128 {
  const source = f64x2.splat(sourceInner);
  const along = f64x2.add(
    f64x2.splat(height * height + sourceOuter * (sourceOuter - outer)),
    f64x2.mul(source, f64x2.sub(source, inner)),
  );
  const twist = f64x2.sub(f64x2.mul(f64x2.splat(sourceOuter), inner), f64x2.splat(sourceInner * outer));
  const radius = f64x2.add(f64x2.mul(inner, inner), f64x2.splat(outer * outer));
  const across = f64x2.add(f64x2.mul(twist, twist), f64x2.mul(f64x2.splat(height * height), radius));
  const tangent = f64x2.pmin(f64x2.div(across, f64x2.mul(along, along)), f64x2.splat(1e37));
  return v128.bitselect(tangent, f64x2.splat(-1), f64x2.gt(along, f64x2.splat(0)));
}
