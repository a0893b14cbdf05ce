import { Bench } from "tinybench";

/** The median seconds of each quick task, after a warm-up. */
export function medianSeconds(...tasks: readonly (() => unknown)[]): number[] {
  const bench = new Bench({ time: 700, iterations: 10, warmupTime: 300, warmupIterations: 3, throws: true });
  tasks.forEach((task, k) => bench.add(String(k), task));
  return bench.runSync().map(({ result }) => (result?.latency.p50 ?? NaN) / 1000);
}

/** The seconds of one call of a slow task. */
export function secondsOf(task: () => unknown): number {
  const start = performance.now();
  task();
  return (performance.now() - start) / 1000;
}

/** The quickest run of each task. They take turns, so a slow spell of the machine falls on all alike. */
export function quickest<T extends { readonly seconds: number }>(rounds: number, ...tasks: readonly (() => T)[]): T[] {
  const runs = Array.from({ length: rounds }, () => tasks.map((task) => task()));
  return runs.reduce((best, round) => best.map((run, k) => (round[k].seconds < run.seconds ? round[k] : run)));
}
