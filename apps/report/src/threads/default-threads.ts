import { availableParallelism, totalmem } from "node:os";
import { posix } from "node:path";
import { readSystemFile, threadsWithRoom } from "./address-space.js";

/** What a system says of itself. */
export interface Machine {
  readonly platform: string;
  readonly cores: number;
  readonly availableBytes: number;
  readonly totalBytes: number;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** A file's text, or "" where it cannot be read. */
  readonly read: (path: string) => string;
}

// What a thread takes before it does any work.
const THREAD_BYTES = 1e8;

function thisMachine(): Machine {
  const { platform, env } = process;
  return {
    platform,
    env,
    read: readSystemFile,
    cores: availableParallelism(),
    availableBytes: process.availableMemory(),
    totalBytes: totalmem(),
  };
}

function ancestors(path: string): string[] {
  return posix.dirname(path) === path ? [path] : [path, ...ancestors(posix.dirname(path))];
}

// The cores' worth of time that each control group round this process allows, in versions 2 and 1. Node 20 ignores it.
function cpuQuotas({ read }: Machine): number[] {
  const groups = [...read("/proc/self/cgroup").matchAll(/^\d+:([^:]*):(\/.*)$/gm)];
  return groups.flatMap(([, controllers, path]) => {
    if (controllers && !controllers.split(",").includes("cpu")) return [];
    return ancestors(path).map((group) => {
      const setting = (name: string): string => read(posix.join("/sys/fs/cgroup", controllers, group, name));
      const [quota, period] = controllers
        ? [setting("cpu.cfs_quota_us"), setting("cpu.cfs_period_us")]
        : setting("cpu.max").split(" ");
      return Math.ceil(Number(quota) / Number(period));
    });
  });
}

/** All the cores that this process is given, by its CPU quota and its Slurm job too, as far as memory and addresses allow. */
export function defaultThreads(bytesEach: number, machine = thisMachine()): number {
  const { platform, cores, availableBytes, totalBytes, env } = machine;
  const limits = [cores, Number(env.SLURM_CPUS_PER_TASK ?? env.SLURM_CPUS_ON_NODE), ...cpuQuotas(machine)];
  // macOS keeps few pages wholly free, and before Node 24 only those count as available.
  const memory = platform === "darwin" ? Math.max(availableBytes, totalBytes / 2) : availableBytes;
  const fitting = Math.min(Math.floor(memory / (bytesEach + THREAD_BYTES)), threadsWithRoom(bytesEach, machine.read));
  return Math.max(1, Math.min(fitting, ...limits.filter((limit) => limit > 0)));
}
