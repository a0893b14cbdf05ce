import { fromDb, type Scene } from "@xlirs/channel";
import { formatDb } from "@xlirs/charts";
import type { OptimumAnswer, UserFigures } from "@xlirs/design";
import type { Change } from "../change.js";
import { fill, find, html, setText, withAttributes } from "../dom.js";
import { formatRate, rounded } from "../wording.js";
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

function rowOf(user: number, { name, weight }: Scene["users"][number]): HTMLElement {
  const head = html("th", { scope: "row" }, html("button", { "data-user": user }, name));
  if (weight !== 1) head.append(html("small", {}, `weight ${rounded(weight, 4)}`));
  return html("tr", {}, head, html("td"), html("td"), html("td"));
}

/** One row a user, or where there are many, the worst served. Returns a note on any that are left out. */
export function showUsers({ scene, user: chosen }: Change, { alone, together }: Served): string {
  const { users } = scene;
  const merit = (k: number): number => together?.users[k].spectralEfficiency ?? (efficiencyOf(alone?.[k].snrDb) || 0);
  const all = users.map((_, k) => k);
  const listed = all.length > MOST_ROWS ? all.sort((a, b) => merit(a) - merit(b)).slice(0, MOST_ROWS) : all;
  const body = find("#users tbody");
  const rate = (bits = NaN): string => (Number.isNaN(bits) ? "" : formatRate(bits, scene.power.bandwidth));
  fill(
    body,
    listed.map((k) => [k, users[k].name, users[k].weight]),
    () => listed.map((k) => rowOf(k, users[k])),
  );
  listed.forEach((k, place) => {
    const row = withAttributes(body.children[place], { "aria-current": String(k === chosen) });
    setText(row.children[1], alone ? formatDb(alone[k].snrDb) : "…");
    setText(row.children[2], rate(efficiencyOf(alone?.[k].snrDb)));
    setText(row.children[3], rate(together?.users[k].spectralEfficiency) || "–");
  });
  return listed.length < users.length ? `The ${listed.length} worst served of ${users.length}; the CSV has all.` : "";
}

/** Every user, with SNRs in decibels and rates in bit/s/Hz. */
export function usersCsv({ scene }: Change, { alone, together }: Served): string {
  const header = [
    "name",
    "x",
    "y",
    "z",
    "aloneSnrDb",
    "aloneSpectralEfficiency",
    "sinrDb",
    "spectralEfficiency",
    "weight",
  ];
  const rows = scene.users.map(({ name, position, weight }, k) => {
    const [snrDb, shared] = [alone?.[k].snrDb ?? NaN, together?.users[k]];
    return [
      name,
      ...position,
      snrDb,
      efficiencyOf(snrDb),
      shared?.sinrDb ?? NaN,
      shared?.spectralEfficiency ?? NaN,
      weight,
    ];
  });
  return csv(header, rows);
}
