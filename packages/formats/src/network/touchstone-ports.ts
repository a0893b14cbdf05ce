import type { Fail } from "../error.js";
import { decimalNumber } from "../text/numbers.js";
import type { TouchstoneText } from "./touchstone-text.js";

/** One port of a network. */
export interface NetworkPort {
  /** As HFSS gives it in a comment, such as FloquetPort1:2. */
  readonly name?: string;
  /** The reference impedance's magnitude in ohms; null where the data are not renormalised and the file gives none. */
  readonly impedance: number | null;
}

const MOST_PORTS = 99;

/** A Touchstone file's ports. Their count is its keyword's, or else its data's, or else that in its name, .sNp. */
export function readPorts(text: TouchstoneText, file: string | undefined, fail: Fail): NetworkPort[] {
  const stated = text.keywords.get("number of ports");
  const count = stated ? Number(stated.text) : (countInData(text) ?? Number(/\.s(\d+)p$/i.exec(file ?? "")?.[1] ?? 1));
  if (!Number.isInteger(count) || count < 1 || count > MOST_PORTS) {
    fail(`the number of ports must be from 1 to ${MOST_PORTS}`, stated?.line);
  }
  const names = new Map(
    text.comments.flatMap((comment) => {
      const [, number, name] = /^Port ?\[(\d+)\] ?= ?(.+)$/i.exec(comment) ?? [];
      return name ? [[Number(number) - 1, name]] : [];
    }),
  );
  const impedances = referenceImpedances(text, count);
  // CST writes R 0 for data that it has not renormalised.
  return impedances.map((ohms, k) => ({ name: names.get(k), impedance: ohms > 0 ? ohms : null }));
}

// A frequency and its n² pairs are an odd number of values, and the lines that continue them hold whole pairs.
function countInData({ rows }: TouchstoneText): number | undefined {
  let values = rows[0].count;
  for (let k = 1; rows[k]?.count % 2 === 0; k++) values += rows[k].count;
  const count = Math.sqrt((values - 1) / 2);
  return Number.isInteger(count) && count > 0 ? count : undefined;
}

function referenceImpedances({ comments, keywords, options }: TouchstoneText, count: number): number[] {
  const ports = Array.from({ length: count }, (_, k) => k);
  const numbers = (text = ""): number[] => text.trim().split(/\s+/).map(decimalNumber);
  // HFSS gives each port's own impedance, as a real and an imaginary part, after every frequency.
  const own = numbers(comments.find((comment) => /^Port Impedance/i.test(comment))?.slice("Port Impedance".length));
  if (own.length === 2 * count) return ports.map((k) => Math.hypot(own[2 * k], own[2 * k + 1]));
  if (comments.some((comment) => /\bnot renormali[sz]ed/i.test(comment))) return ports.map(() => NaN);
  const listed = numbers(keywords.get("reference")?.text);
  return ports.map((k) => (listed[k] >= 0 ? listed[k] : (options?.resistance ?? NaN)));
}
