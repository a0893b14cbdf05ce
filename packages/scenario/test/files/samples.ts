import fc from "fast-check";
import { expect } from "vitest";
import { ScenarioError } from "../../src/index.js";

export const near = (values: number[], digits = 9) => values.map((value) => expect.closeTo(value, digits));

/** Holds a reader to sound data or a ScenarioError, whatever is done to its text. */
export function fuzz<T>(text: string, read: (text: string) => T, isSound: (data: T) => boolean) {
  const piece = fc.constantFrom("", ...'019.,;-e \t\n"#!([)]x', "1e999", "1e300", "nan", "\n\n");
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(6), piece), { minLength: 1, maxLength: 3 });
  const holds = (list) => {
    try {
      return isSound(read(list.reduce((now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut), text)));
    } catch (error) {
      if (error instanceof ScenarioError) return true;
      throw error;
    }
  };
  fc.assert(fc.property(edits, holds), { numRuns: 150 });
}

/** What a reader returns, with each of its warnings as "code: message". */
export function heard<T>(read: (warn) => T): { result: T; warnings: string[] } {
  const warnings = new Set<string>();
  return { result: read(({ code, message }) => warnings.add(`${code}: ${message}`)), warnings: [...warnings] };
}

export const matching = (patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));
