import type { TASKS } from "./tasks.js";

/**
 * A kind of work. Each is a generator: it yields results, or null where it may only be interrupted. Its second argument
 * sends a result from where it cannot yield.
 */
export type TaskName = keyof typeof TASKS;

/** What a task is given. */
export type Input<K extends TaskName> = Parameters<(typeof TASKS)[K]>[0];

/** What a task yields. */
export type Output<K extends TaskName> =
  ReturnType<(typeof TASKS)[K]> extends Iterable<infer T> | AsyncIterable<infer T> ? NonNullable<T> : never;

/** To a worker: start a task, or drop the one in hand at its next yield. */
export type Order = { readonly task: TaskName; readonly input: unknown } | "drop";

/** From a worker. Every task ends with `done`, even a dropped one. */
export type Reply = { readonly output: unknown } | { readonly done: true; readonly failure?: string };
