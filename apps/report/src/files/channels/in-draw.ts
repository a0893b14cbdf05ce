import { ArgumentError } from "@xlirs/geometry/checks";

/** Does the work of one draw, and names that draw in a refusal. */
export function inDraw<T>(draw: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    throw new ArgumentError(`draw ${draw} (counted from 0): ${error.message}`);
  }
}
