import { pathToFileURL } from "node:url";
import { ArgumentError } from "@xlirs/geometry/checks";
import { expect, test } from "vitest";
import { defaultThreads } from "../src/threads/default-threads.js";
import { repack } from "../src/threads/repack.js";
import { withPool } from "../src/threads/pool.js";
import { runTask } from "../src/threads/task.js";
import { workspace } from "./cli.js";

const runOnPool = (source) =>
  withPool(pathToFileURL(workspace({ "worker.mjs": source }).path("worker.mjs")), {}, 2, (run) =>
    Promise.all([0, 1, 2, 3].map(run)),
  );

test.each([
  ["exits", "export default () => process.exit(3)"],
  ["throws", "export default () => { throw new Error('broken') }"],
  ["cannot start", "throw new Error('broken')"],
  ["exits as it starts", "process.exit(3)"],
])("a worker that %s gives an error", async (_, source) => {
  await expect(runOnPool(source)).rejects.toThrow(/worker thread failed/);
});

test("input that a worker refuses is still bad input", async () => {
  await expect(runOnPool("export default () => ({ refusal: 'too large' })")).rejects.toThrow(ArgumentError);
});

test("a worker's module is imported, since ending a thread inside require() can abort the process", async () => {
  const [stack] = await runOnPool("const { stack } = new Error(); export default () => ({ output: stack })");
  expect(stack).toContain("worker.mjs");
  expect(stack).not.toContain("cjs/loader");
});

test("on one thread, progress keeps up with the work, and a failure ends it", async () => {
  const events: string[] = [];
  const start = () => (input) => {
    if (input === 2) throw new Error("broken");
    events.push(`input ${input}`);
  };
  const options = { seconds: 0, bytes: 0, onProgress: (share) => events.push(`${100 * share}%`) };
  await expect(runTask({ name: "", start }, null, [0, 1, 2, 3], options)).rejects.toThrow("broken");
  expect(events).toEqual(["input 0", "25%", "input 1", "50%"]);
});

const files = (texts) => ({ read: (path) => texts[path] ?? "" });

test.each([
  ["every core", {}, 16],
  ["what memory allows", { availableBytes: 3.5e9 }, 3],
  ["at least one", { availableBytes: 1e6 }, 1],
  ["half of the memory of a Mac with few free pages", { platform: "darwin", availableBytes: 1e8 }, 10],
  ["a Slurm task's CPUs", { env: { SLURM_CPUS_PER_TASK: "4", SLURM_CPUS_ON_NODE: "8" } }, 4],
  ["those of an exclusive node", { env: { SLURM_CPUS_ON_NODE: "8" } }, 8],
  [
    "the quota of an outer control group",
    files({
      "/proc/self/cgroup": "0::/pod/box\n",
      "/sys/fs/cgroup/pod/box/cpu.max": "max 100000\n",
      "/sys/fs/cgroup/pod/cpu.max": "250000 100000\n",
    }),
    3,
  ],
  [
    "a version 1 quota, where the container's group is the root",
    files({
      "/proc/self/cgroup": "5:cpuset:/box\n4:cpu,cpuacct:/box\n",
      "/sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us": "200000\n",
      "/sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us": "100000\n",
    }),
    2,
  ],
  [
    "what a limit on address space leaves room for",
    files({
      "/proc/self/limits": "Max address space         4000000000           unlimited            bytes\n",
      "/proc/self/status": "VmSize:\t 1000000 kB\n",
    }),
    2,
  ],
])("the default number of threads is %s", (_, changes, threads) => {
  const machine = { platform: "linux", cores: 16, availableBytes: 2e10, totalBytes: 2e10, env: {}, ...files({}) };
  expect(defaultThreads(9e8, { ...machine, ...changes })).toBe(threads);
});

test.runIf(process.platform === "linux")("threads that have no room under ulimit -v are not started", () => {
  const sweep = "xlirs sweep s.yaml --vary user.position.x=1..9:8 --only exact --threads";
  const { status, stdout, stderr } = workspace().shell(`${sweep} 1 > one; ulimit -v 1800000; ${sweep} 8 | cmp - one`);
  expect({ status, stdout }, stderr).toEqual({ status: 0, stdout: "" });
  expect(stderr).toMatch(/leaves room for \d of the 8 threads/);
});

test("repacking a thread's data keeps its values, and the objects that it shares", () => {
  const pose = { position: [0, 0.5, -0], name: "hall" };
  const data = { pose, scene: { poses: [pose], none: null, rows: [[1, NaN], []] }, phases: Float64Array.of(1) };
  const copy = structuredClone(data);
  const { position } = copy.pose;
  repack(copy);
  expect(copy).toStrictEqual(data);
  expect(copy.scene.poses[0]).toBe(copy.pose);
  expect(copy.pose.position).not.toBe(position);
});
