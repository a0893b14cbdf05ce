import { html, setText } from "../dom.js";

/** Writes a line of status, with a button where the user can insist on work that was held back. */
export function showStatus(line: HTMLElement, note: string, insist?: () => void): void {
  if (!insist) return setText(line, note);
  const button = html("button", {}, "Compute anyway");
  button.addEventListener("click", insist);
  line.replaceChildren(note, " ", button);
}
