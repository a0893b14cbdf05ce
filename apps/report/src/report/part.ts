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
