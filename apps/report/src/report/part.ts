import { html, type Content, type Html } from "../page/html.js";

/** What goes under one heading of the report. */
export interface Part {
  readonly content: Content;
  /** A sentence for each thing that was coarsened or left out. */
  readonly omissions?: readonly string[];
}

/** The reason for a part that needs the reflected path, where that is zero. */
export const NO_PATH = "no signal goes by the surface";

/** A part with nothing but the reason for that. */
export function leftOut(name: string, reason: string): Part {
  return { content: null, omissions: [`The ${name} is left out: ${reason}.`] };
}

/** Sentences in a quiet paragraph. */
export function note(...sentences: readonly (string | false)[]): Html | false {
  const text = sentences.filter(Boolean).join(" ");
  return text !== "" && html`<p class="note">${text}</p>`;
}

/** A count with its noun, such as `1 wall` or `3 walls`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The sentence that says what makes a part an estimate; none where nothing does. */
export function estimateNotice(name: string, assumptions: readonly string[]): string[] {
  return assumptions.length > 0
    ? [`The ${name} is an estimate, which assumes that ${assumptions.join(", and that ")}.`]
    : [];
}

/** Makes a part. A valid scenario can still be past a limit of one question, which should not cost the reader the others. */
export async function attempt(name: string, make: () => Part | Promise<Part>): Promise<Part> {
  try {
    return await make();
  } catch (error) {
    if (!(error instanceof Error) || !["ArgumentError", "ConvergenceError"].includes(error.name)) throw error;
    return leftOut(name, error.message);
  }
}
