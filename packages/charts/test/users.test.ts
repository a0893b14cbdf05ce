import { expect, test } from "vitest";
import { usersChart } from "../src/index.js";
import { draw } from "./drawing.js";

function answer(count) {
  const outcome = (value, rate) => ({
    value,
    users: Array.from({ length: count }, (_, k) => ({
      name: `user${k}`,
      weight: k + 1,
      spectralEfficiency: rate * (k + 1),
    })),
  });
  return {
    objective: "max-min",
    unit: "dB",
    ...outcome(12, 2),
    inTurn: outcome(3, 1),
    withoutSurface: outcome(-Infinity, 0),
  };
}
const LEGEND = ["Together: 12.00 dB", "In turn: 3.00 dB", "No surface: no signal"];

test("a few users get bars as long as their rates", async () => {
  const { items, texts } = await draw(usersChart(answer(2)));
  const widths = items("rect").map(({ width }) => width);
  expect(widths.map((width) => width / widths[0])).toEqual([1, 2, 0.5, 1, 0, 0].map((share) => expect.closeTo(share)));
  expect(texts("legend-label")).toEqual(LEGEND);
});

test("the legend names the objective, and a user has its whole name, and its weight where that counts", async () => {
  const lowest = await draw(usersChart(answer(2)));
  expect([...lowest.texts("legend-title"), ...lowest.texts("axis-label").slice(-2)]).toEqual([
    "Lowest SINR",
    "user0",
    "user1",
  ]);
  const sum = { ...answer(2), objective: "sum-rate", unit: "bit/s/Hz" };
  sum.users[0].name = "conference-room-north-east";
  const { texts, svg } = await draw(usersChart(sum));
  expect(texts("legend-title")).toEqual(["Weighted sum rate"]);
  expect(svg).toMatch(/>conference-room-north-east<.*>user1 \(weight 2\)</);
});

test("many users get curves", async () => {
  const { items, texts } = await draw(usersChart(answer(40)));
  expect(items("line")).toHaveLength(120);
  expect(texts("legend-label").sort()).toEqual(LEGEND.toSorted());
  expect(texts("title-text")).toEqual(["Lowest SINR: see the legend"]);
});
