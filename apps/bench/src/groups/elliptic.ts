import { createRequire } from "node:module";
import { ellipticF } from "@xlirs/special";
import { duration, requireAgreement, short, type Row } from "../row.js";
import { medianSeconds } from "../timing.js";

type Elliptic = (phi: number, m: number) => number;

const SIDE = 40;
export const ELLIPTIC_CALLS = SIDE ** 2;

// Over 0 < φ < π/2 and 0 < m < 1, where both are defined.
export function ellipticTotal(f: Elliptic): number {
  let sum = 0;
  for (let i = 0.5; i < SIDE; i++) for (let j = 0.5; j < SIDE; j++) sum += f((i / SIDE) * (Math.PI / 2), j / SIDE);
  return sum;
}

export function* elliptic(): Generator<Row> {
  const require = createRequire(import.meta.url);
  const { ellik } = require("cephes") as { ellik: Elliptic };
  requireAgreement("cephes", ellipticTotal(ellipticF), ellipticTotal(ellik), 1e-13);
  const [ours, theirs] = medianSeconds(
    () => ellipticTotal(ellipticF),
    () => ellipticTotal(ellik),
  );
  const ratio = `${short(theirs / ours)} × faster than cephes`;
  yield { task: "F(ϑ\\|m)", measured: duration(ours / ELLIPTIC_CALLS), ratio };
}
