/** Text without what word processors put in: typographic dashes and spaces, full-width forms and invisible marks. */
export function plainText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return (
    text
      .replace(/[º˚]/g, "°")
      // Folding 10³ to 103 would change the number.
      .replace(/[^\p{No}]+/gu, (run) => run.normalize("NFKC"))
      .replace(/[\u2010-\u2015\u2212]/g, "-")
      .replace(/\p{Cf}/gu, "")
      .replace(/\s+/g, " ")
      .trim()
  );
}

/** Text without one pair of straight or curly quotes around it. */
export function unquote(text: string): string {
  return /^(?:["“„«”].*["”“»]|['‘‚’].*['’‘])$/s.test(text) ? text.slice(1, -1).trim() : text;
}

/** A file's text for a message: short and on one line, so that it cannot flood or steer a terminal. */
export function excerpt(text: string, length = 40): string {
  return (text.length > length ? `${text.slice(0, length)}…` : text).replace(/\p{Cc}/gu, " ");
}
