/** Markup that is safe to put in a page. Anything else that goes into {@link html} is text. */
export class Html {
  /** Only for markup that holds nothing of the user's. */
  constructor(readonly markup: string) {}
}

/** What a template takes. A list is joined, and null or false is nothing. */
export type Content = Html | string | number | null | false | readonly Content[];

function toMarkup(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (content === null || content === false) return "";
  if (typeof content === "object") return content.map(toMarkup).join("");
  return String(content).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** A template whose values are escaped, between tags and in quoted attributes. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.reduce((markup, part, k) => markup + toMarkup(values[k - 1]) + part));
}
