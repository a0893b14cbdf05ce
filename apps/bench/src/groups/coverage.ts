import { xlirs, type Run } from "../processes.js";
import { duration, short, type Row } from "../row.js";
import { scenarioOf } from "../scene.js";
import { quickest } from "../timing.js";

function coverageMap(scenario: string, [x, y]: readonly string[], points: number, threads = 1): Run {
  const axes = [`--x=${x}:${points}`, `--y=${y}:${points}`];
  return xlirs("map", scenario, "--kind=coverage", ...axes, `--threads=${threads}`, "--json");
}

// Offices on both sides of a corridor, 50 m long, with the surface on the wall at its end.
function floor(): string {
  const offices = [-1, 1].flatMap((side) =>
    Array.from({ length: 12 }, (_, k) => [
      { from: [4 * k + 2, 2 * side], to: [4 * k + 5, 2 * side], material: "glass" },
      { from: [4 * k + 2, 2 * side], to: [4 * k + 2, 10 * side], material: "wood" },
    ]).flat(),
  );
  const outer = [-10, 10].map((y) => ({ from: [0, y], to: [50, y], material: "concrete" }));
  const link = JSON.parse(scenarioOf(100, {}, { position: [30, 0.5, 1] })) as object;
  return JSON.stringify({ ...link, direct: { loss: "0 dB" }, walls: [...offices, ...outer] });
}

export function* coverage(): Generator<Row> {
  const [few, many] = quickest(
    5,
    ...[10, 200].map((points) => () => coverageMap(scenarioOf(1e4), ["1..100", "-50..50"], points)),
  ).map(({ seconds }) => seconds);
  yield {
    task: "Coverage map, 200² points, 1e8 elements, one thread",
    measured: duration(many),
    ratio: `${short(many / few)} × the time of 10² points`,
  };
  const [one, two] = quickest(
    2,
    ...[1, 2].map((threads) => (): Run => coverageMap(floor(), ["0.1..50", "-10..10"], 200, threads)),
  ).map(({ seconds }) => seconds);
  yield {
    task: "Coverage map, 200² points of a floor with 50 walls, 100² elements, one thread",
    measured: duration(one),
    ratio: `${short(one / two)} × the time on two threads`,
  };
}
