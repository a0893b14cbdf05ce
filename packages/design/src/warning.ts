/** What a {@link Warning} is about. */
export type WarningCode =
  | "aperture-exceeds-cell"
  | "gain-exceeds-one"
  | "behind-surface"
  | "terminal-within-pitches"
  | "rank-one-invalid"
  | "rank-one-unchecked"
  | "closed-form-invalid"
  | "sum-tolerance"
  | "unconverged"
  | "invalid-point"
  | "at-clearance"
  | "table-suspect"
  | "order-assumed"
  | "row-skipped"
  | "data-unused"
  | "reference-impedance"
  | "beam-off-boresight"
  | "file-frequency"
  | "panel-rescaled"
  | "active-cell"
  | "cells-fixed"
  | "fading-ignored"
  | "walls-without-direct"
  | "simple-walls"
  | "no-reflection"
  | "user-unreached"
  | "weights-ignored"
  | "arrays-ignored"
  | "by-quadrature"
  | "octave-csv"
  | "simd-unavailable"
  | "local-optimum"
  | "by-moments"
  | "few-draws"
  | "simple-fading";

/** Something that limits how far a result can be trusted. The message says what to do about it. */
export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
}

/** A warning for each code that has a message. */
export function presentWarnings(messages: readonly [WarningCode, string | false][]): Warning[] {
  return messages.flatMap(([code, message]) => (message ? [{ code, message }] : []));
}
