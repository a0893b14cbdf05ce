// The search for the best beam stops at a relative gain of 1e-7 a step, so its figures are no finer than this.
const TOLERANCE = 1e-6;

// Another search may end on a peak this much lower.
const SEARCH_TOLERANCE = 0.005;

function holds(found, wanted) {
  if (wanted?.atLeast !== undefined)
    return (
      Number.isFinite(found?.atLeast) && wanted.atLeast - found.atLeast <= SEARCH_TOLERANCE * Math.abs(wanted.atLeast)
    );
  if (wanted?.within !== undefined)
    return Number.isFinite(found?.near) && Math.abs(found.near - wanted.near) <= wanted.within;
  const areNumbers = typeof found === "number" && typeof wanted === "number";
  return Object.is(found, wanted) || (areNumbers && Math.abs(found - wanted) <= TOLERANCE * Math.abs(wanted) + 1e-15);
}

/**
 * Where `found` departs from a record. It may have more keys. A record's `{ atLeast }` is a search's result, which may
 * improve, and its `{ near, within }` is a figure with a stated accuracy.
 */
export function differences(found, wanted, path) {
  const isFigure = typeof wanted !== "object" || wanted === null || "atLeast" in wanted || "within" in wanted;
  if (!isFigure && (!Array.isArray(wanted) || found?.length === wanted.length))
    return Object.entries(wanted).flatMap(([key, item]) => differences(found?.[key], item, `${path}.${key}`));
  return holds(found, wanted) ? [] : [`${path} is ${JSON.stringify(found)}, and was ${JSON.stringify(wanted)}`];
}

/** The items of a record's lists that `found` lacks. */
export function lost(found, wanted) {
  // A figure that was absent may now be given.
  const isThere = (name, item) =>
    found[name]?.some((now) => now === item || (item.endsWith(": null") && now.startsWith(item.slice(0, -6))));
  return Object.entries(wanted).flatMap(([name, items]) =>
    items.filter((item) => !isThere(name, item)).map((item) => `${name}: ${item}`),
  );
}
