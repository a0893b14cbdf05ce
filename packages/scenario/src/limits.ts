/** The largest inputs that the package reads. Past one, it throws a `ScenarioError` before it does the work. */
export const SCENARIO_LIMITS = {
  /** The size of a scenario: bytes, or characters where it is given as a string. */
  scenarioBytes: 100_000,
  /** The size of a phase table, counted likewise. */
  phaseTableBytes: 128_000_000,
  /** Titles, headers and notes in one phase table, in lines. */
  phaseTableTextLines: 1000,
  /** Lists and mappings inside one another. */
  nesting: 16,
  /** YAML aliases in one scenario. */
  aliases: 100,
  /** Values in one range. */
  rangeCount: 1e7,
} as const;
