import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect } from "vitest";
import { FormatError } from "../src/index.js";

/** A file that NumPy, SciPy or Octave wrote; see fixtures/make.sh. */
export const fixture = (name: string) => new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));

export const joined = (pieces: Iterable<Uint8Array>) => new Uint8Array(Buffer.concat([...pieces]));

/** The message of the FormatError that a call must throw. */
export function refusal(call: () => unknown): string {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(FormatError);
    return error.message;
  }
  return expect.unreachable("it was not refused");
}

/** What a call returns, or undefined for a FormatError. Any other error fails the test. */
export function orRefused<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

/** The text with a few short stretches replaced by what a parser may trip on. */
export function damagedText(text: string) {
  const piece = fc.constantFrom("", ...'019.,;-e \t\n\r"#!([)]x', "1e999", "nan", "\n\n", "__proto__");
  const edit = fc.tuple(fc.nat(text.length), fc.nat(6), piece);
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) => edits.reduce((now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut), text));
}
