// A private one-node cluster on loopback, with its own configuration and munge socket. It needs root.
import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { workspace } from "../../apps/report/test/cli.js";

const home = mkdtempSync(join(tmpdir(), "xlirs-slurm-"));
const env = { ...process.env, SLURM_CONF: join(home, "slurm.conf"), PATH: `${process.env.PATH}:/usr/sbin` };
const daemons = [];
const slurm = (program, ...args) => execFileSync(program, args, { env, encoding: "utf8", stdio: "pipe" }).trim();
const until = (check) => vi.waitFor(check, { timeout: 90_000, interval: 250 });

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

beforeAll(async () => {
  chmodSync(home, 0o755);
  for (const folder of ["state", "spool"]) mkdirSync(join(home, folder));
  writeFileSync(join(home, "munge.key"), randomBytes(128), { mode: 0o600 });
  writeFileSync(join(home, "cgroup.conf"), "CgroupPlugin=cgroup/v1\n");
  writeFileSync(
    env.SLURM_CONF,
    `ClusterName=xlirs
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=${await freePort()}
SlurmdPort=${await freePort()}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=${home}/munge.socket
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
StateSaveLocation=${home}/state
SlurmdSpoolDir=${home}/spool
SlurmctldPidFile=${home}/slurmctld.pid
SlurmdPidFile=${home}/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=test Nodes=localhost Default=YES
`,
  );
  const start = (program, ...args) => daemons.push(spawn(program, args, { env, stdio: "ignore" }));
  start(
    "munged",
    "--foreground",
    ...["socket", "key-file", "pid-file", "seed-file"].map((name) => `--${name}=${home}/munge.${name.split("-")[0]}`),
  );
  await until(() => statSync(join(home, "munge.socket")));
  start("slurmctld", "-D");
  start("slurmd", "-D", "-N", "localhost");
  await until(() => expect(slurm("sinfo", "--noheader", "--format=%T")).toBe("idle"));
});

afterAll(async () => {
  for (const daemon of daemons.toReversed()) if (daemon.kill()) await once(daemon, "exit");
  rmSync(home, { recursive: true, force: true });
});

test("after one task is cancelled, a second run redoes only that, and the merge equals a single run", async () => {
  const { ok, read, list, path } = workspace({}, `it's 50%a "odd" $HOME`);
  const map = "map s.yaml --set surface.elements=64 --kind coverage --x 1..5:21 --y -3..3:21";
  const submit = (option) =>
    ok(`slurm --tasks 4 --submit --parts parts --sbatch=--time=5 --sbatch=${option} -- ${map} --out merged.npz`, {
      env,
    });
  const drained = () => until(() => expect(slurm("squeue", "--noheader")).toBe(""));
  const parts = () => list("parts").filter((name) => name.endsWith(".xlirs"));

  const [array, merge] = [...submit("--hold").matchAll(/as job (\d+)/g)].map(([, id]) => id);
  slurm("scancel", `${array}_2`);
  slurm("scontrol", "release", `${array},${merge}`);
  await drained();
  expect(parts().map((name) => name.split("-")[2])).toEqual(["0", "1", "3"]);
  expect(existsSync(path("merged.npz"))).toBe(false);
  const kept = parts().map((name) => [name, statSync(path(`parts/${name}`)).mtimeMs]);

  expect(submit("--cpus-per-task=2")).toContain("1 of 4 parts");
  await drained();
  expect(kept.map(([name]) => [name, statSync(path(`parts/${name}`)).mtimeMs])).toEqual(kept);
  ok(`${map} --out single.npz`);
  expect(read("merged.npz")).toEqual(read("single.npz"));
  expect(String(read("parts/merge.log"))).toContain("Wrote merged.npz");
});
