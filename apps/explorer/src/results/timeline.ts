// The timeline keeps every measure, so it is emptied now and then.
const KEPT_MEASURES = 2000;

/** Puts the time from the user's act to now on the browser's timeline, where the benchmark reads it. */
export function recordAnswer(name: "xlirs:update" | "xlirs:users", start: number): void {
  if (performance.getEntriesByName(name).length >= KEPT_MEASURES) performance.clearMeasures(name);
  performance.measure(name, { start });
}
