import { ConvergenceError, type Estimate, type Settle, type Tolerance } from "./contract.js";

/** The compensated (Neumaier) sum of one field, so that many small pieces keep their digits. */
function total<K extends string>(pieces: readonly Record<K, number>[], key: K): number {
  let sum = 0;
  let lost = 0;
  for (const piece of pieces) {
    const term = piece[key];
    const next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    sum = next;
  }
  return sum + lost;
}

/**
 * Splits the pieces with the largest errors until the whole meets the tolerance. `split` returns null for a piece that
 * cannot be split further, and is told once `settle` applies. Each piece's `evaluations` is the work that made it.
 */
export function refine<Piece extends Estimate>(
  start: Piece[],
  split: (piece: Piece, isSettling: boolean) => Piece[] | null,
  { relativeTolerance, absoluteTolerance, maxEvaluations }: Required<Tolerance>,
  settle?: Settle,
): Estimate {
  let pieces = start;
  let evaluations = total(pieces, "evaluations");
  for (let stuck = false; ;) {
    const estimate = { value: total(pieces, "value"), error: total(pieces, "error"), evaluations };
    if (!Number.isFinite(estimate.value)) throw new RangeError("the function must be finite over the whole range");
    const loosened = settle && evaluations >= settle.after ? settle.relativeTolerance : 0;
    const allowed = Math.max(absoluteTolerance, Math.max(relativeTolerance, loosened) * Math.abs(estimate.value));
    if (estimate.error <= allowed) return estimate;
    if (stuck || evaluations >= maxEvaluations) throw new ConvergenceError(estimate);
    // A round splits every piece near the worst, which needs no priority queue.
    const worst = pieces.reduce((most, piece) => Math.max(most, piece.error), 0);
    const threshold = Math.max(worst / 16, allowed / pieces.length / 2);
    const next: Piece[] = [];
    stuck = true;
    let { error } = estimate;
    for (const piece of pieces) {
      // The last round of a sum that settles is most of its work, so it ends as soon as it has done enough.
      const isDone = evaluations >= maxEvaluations || (loosened > 0 && error <= 0.99 * allowed);
      const parts = piece.error >= threshold && !isDone ? split(piece, loosened > 0) : null;
      if (parts) {
        stuck = false;
        evaluations += total(parts, "evaluations");
        error += total(parts, "error") - piece.error;
        next.push(...parts);
      } else next.push(piece);
    }
    pieces = next;
  }
}
