import { FormatError } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";
import { CommanderError } from "commander";
import { causeOf, codeOf, Failure } from "../failure.js";
import { note } from "../terminal/streams.js";

/** Says what went wrong, and returns the exit code: 2 for bad input, 1 for anything else. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  // The reader has all that it wants, as with `| head`.
  if (codeOf(error) === "EPIPE") return 0;
  const isBadInput = error instanceof ArgumentError || error instanceof FormatError;
  const isKnown = isBadInput || error instanceof Failure;
  note(`error: ${causeOf(error)}`);
  if (!isKnown)
    note(
      process.env.XLIRS_DEBUG && error instanceof Error
        ? String(error.stack)
        : "Set XLIRS_DEBUG=1 to see where this arose.",
    );
  return isBadInput ? 2 : 1;
}
