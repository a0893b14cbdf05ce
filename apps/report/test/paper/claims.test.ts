import { expect, it } from "vitest";
import { checkClaims } from "../../src/paper/claims.js";
import { paperSeries } from "../../src/paper/series.js";

const series = paperSeries();
const failing = (numbers) =>
  checkClaims(numbers)
    .filter(({ holds }) => !holds)
    .map(({ claim }) => claim);

function changed(rows, change) {
  if (Array.isArray(rows)) return rows.map((row) => changed(row, change));
  return { ...rows, snrDb: { ...rows.snrDb, ...change(rows.snrDb) } };
}

it("fails power conservation, (39), (40) and the rank-one model close in", () => {
  const expected = [/power that was sent/, /\(39\)/, /\(40\)/, /close in/];
  expect(failing(series)).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

it.each([
  ["bySize", ({ exact }) => ({ lowerBound: exact + 0.1 }), /bounds are tight/],
  ["bySize", ({ exact }) => ({ limit: exact + 1 }), /levels off, at \(34\)/],
  ["bySize", () => ({ limit: 200 }), /grows without limit/],
  ["bySize", ({ exact }) => ({ farField: exact }), /far-field law is right/],
  ["byDistance", ({ exact }) => ({ upperBound: exact + 5 }), /off boresight/],
  ["byDistance", ({ farField }) => ({ exact: farField }), /rise before it falls/],
  ["byDistance", ({ exact }) => ({ farField: exact - 1 }), /in general too high/],
  ["closeIn", ({ exact }) => ({ rankOne: exact + 1 }), /distant base station/],
])("takes its verdicts from the numbers of %s (%#)", (key, change, claim) => {
  expect(failing({ ...series, [key]: changed(series[key], change) })).toContainEqual(expect.stringMatching(claim));
});

it("would pass (39) and (40) if they matched", () => {
  const row = changed(series.row, ({ exact, limit }) => ({ closedForm: exact, closedFormLimit: limit }));
  expect(failing({ ...series, row })).toHaveLength(2);
});
