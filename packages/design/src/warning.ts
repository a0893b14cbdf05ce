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
  | "at-clearance";

/** Something that limits how far a result can be trusted. The message says what to do about it. */
export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
}
