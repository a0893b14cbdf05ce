import { fromDb } from "@xlirs/channel";
import { formatDb } from "@xlirs/charts";
import type { OptimumAnswer, UserFigures } from "@xlirs/design";
import type { Change } from "../change.js";
import { fill, find, html, setText, withAttributes } from "../dom.js";
import { formatRate } from "../wording.js";
import { csv } from "./csv.js";

/** What is known of the users: served alone, and once optimised, served together. */
export interface Served {
  readonly alone: readonly UserFigures[] | null;
  readonly together: OptimumAnswer | null;
}

// A grid can have thousands.
const MOST_ROWS = 20;

function efficiencyOf(snrDb: number | null | undefined): number {
  return typeof snrDb === "number" ? Math.log2(1 + fromDb(snrDb)) : NaN;
}

function rowOf(user: number, name: string): HTMLElement {
  const head = html("th", { scope: "row" }, html("button", { "data-user": user }, name));
  return html("tr", {}, head, html("td"), html("td"), html("td"));
}

/** One row a user, or where there are many, the worst served. Returns a note on any that are left out. */
export function showUsers({ scene, sketch, user: chosen }: Change, { alone, together }: Served): string {
  const names = sketch.landmarks.filter(({ kind }) => kind === "user").map(({ name }) => name);
  const merit = (k: number): number => together?.users[k].spectralEfficiency ?? (efficiencyOf(alone?.[k].snrDb) || 0);
  const all = names.map((_, k) => k);
  const listed = all.length > MOST_ROWS ? all.sort((a, b) => merit(a) - merit(b)).slice(0, MOST_ROWS) : all;
  const body = find("#users tbody");
  const rate = (bits = NaN): string => (Number.isNaN(bits) ? "" : formatRate(bits, scene.power.bandwidth));
  fill(
    body,
    listed.map((k) => [k, names[k]]),
    () => listed.map((k) => rowOf(k, names[k])),
  );
  listed.forEach((k, place) => {
    const row = withAttributes(body.children[place], { "aria-current": String(k === chosen) });
    setText(row.children[1], alone ? formatDb(alone[k].snrDb) : "…");
    setText(row.children[2], rate(efficiencyOf(alone?.[k].snrDb)));
    setText(row.children[3], rate(together?.users[k].spectralEfficiency) || "–");
  });
  return listed.length < names.length ? `The ${listed.length} worst served of ${names.length}; the CSV has all.` : "";
}

/** Every user, with SNRs in decibels and rates in bit/s/Hz. */
export function usersCsv({ scene }: Change, { alone, together }: Served): string {
  const header = ["name", "x", "y", "z", "aloneSnrDb", "aloneSpectralEfficiency", "sinrDb", "spectralEfficiency"];
  const rows = scene.users.map(({ name, position }, k) => {
    const [snrDb, shared] = [alone?.[k].snrDb ?? NaN, together?.users[k]];
    return [name, ...position, snrDb, efficiencyOf(snrDb), shared?.sinrDb ?? NaN, shared?.spectralEfficiency ?? NaN];
  });
  return csv(header, rows);
}
