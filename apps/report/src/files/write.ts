import { accessSync, constants, mkdirSync, realpathSync, renameSync, rmSync, type BigIntStats } from "node:fs";
import { open, type FileHandle } from "node:fs/promises";
import { dirname, extname, join, resolve } from "node:path";
import { ArgumentError } from "@xlirs/geometry/checks";
import { causeOf, codeOf, Failure } from "../failure.js";
import { gathered, type Content } from "./chunks.js";
import { inputName } from "./read.js";
import { statOf } from "./stat.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Which of `formats` a path's extension names, in any letter case. */
export function formatOf<T extends string>(path: string, formats: readonly T[]): T {
  const format = formats.find((name) => extname(path).toLowerCase() === `.${name}`);
  if (format) return format;
  throw new ArgumentError(`--out ${path}: the name must end in ${formats.map((name) => `.${name}`).join(", ")}`);
}

function cannotWrite(path: string, error: unknown): unknown {
  return codeOf(error) ? new Failure(`cannot write ${path}: ${causeOf(error)}`) : error;
}

/**
 * Throws now, before any long work, for a path that `writeFiles` could not write, or that this run has read. So call it
 * after reading the inputs. It makes nothing.
 */
export function requireWritable(path: string): void {
  try {
    const existing = statOf(path);
    const input = existing && inputName(existing);
    if (input !== undefined)
      throw new ArgumentError(
        `the output ${path} is also an input (${input}), and would replace it; give another name`,
      );
    if (existing?.isDirectory()) throw new Failure(`cannot write ${path}: it is a folder`);
    if (existing) accessSync(path, constants.W_OK);
    if (existing && !existing.isFile()) return;
    let folder = dirname(existing ? realpathSync(path) : resolve(path));
    while (!statOf(folder)) folder = dirname(folder);
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

// The umask has narrowed the mode. Only root may give a file away, and some file systems hold no owners or modes.
async function copyAccess(file: FileHandle, { uid, gid, mode }: BigIntStats): Promise<void> {
  const ignore = (): void => undefined;
  await file.chown(-1, Number(gid)).catch(ignore);
  await file.chmod(Number(mode) & 0o777).catch(ignore);
  await file.chown(Number(uid), -1).catch(ignore);
}

async function fill(path: string, flag: string, content: Content, replaced?: BigIntStats): Promise<void> {
  const file = await open(path, flag, replaced && Number(replaced.mode) & 0o777);
  try {
    if (replaced) await copyAccess(file, replaced);
    for (const bytes of gathered(content)) await file.writeFile(bytes);
    if (flag === "wx") await file.sync();
  } finally {
    await file.close();
  }
}

/**
 * Writes each file under a temporary name, and renames them once all are whole. So neither a failure nor Ctrl-C leaves
 * half a file or spoils an old one. Missing folders are made.
 */
export async function writeFiles(files: Iterable<readonly [path: string, content: Content]>): Promise<void> {
  const pending: { path: string; temporary: string; target: string }[] = [];
  const cleanUp = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupted);
    for (const { temporary } of pending) rmSync(temporary, { force: true });
  };
  // Only while writing: at any other time a signal's default action stops even a long call at once.
  const interrupted = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupted);
  let current = "";
  try {
    for (const [path, content] of files) {
      requireWritable((current = path));
      const existing = statOf(path);
      // A pipe or a device must not be replaced by a file.
      if (existing && !existing.isFile()) await fill(path, "w", content);
      else {
        const target = existing ? realpathSync(path) : path;
        const temporary = join(dirname(target), `.xlirs-${crypto.randomUUID()}.tmp`);
        mkdirSync(dirname(target), { recursive: true });
        pending.push({ path, temporary, target });
        await fill(temporary, "wx", content, existing);
      }
    }
    for (const { path, temporary, target } of pending) {
      current = path;
      renameSync(temporary, target);
    }
  } catch (error) {
    throw cannotWrite(current, error);
  } finally {
    cleanUp();
  }
}
