import { toDb, wallsBetween, wallTransmission, type Wall } from "@xlirs/channel";
import { formatDb } from "@xlirs/charts";
import type { Vec3 } from "@xlirs/geometry";
import { html } from "../page/html.js";
import { table } from "../page/shell.js";
import { formatNumber, formatPoint } from "../terminal/columns.js";
import { surfaceName, type Focus } from "./focus.js";
import { note, type Part } from "./part.js";

const LISTED = 20;

function extent({ from, to, bottom, top }: Wall): string {
  const heights = [
    bottom !== null && ` from ${formatNumber(bottom)} m`,
    top !== null && ` up to ${formatNumber(top)} m`,
  ];
  return `${formatPoint(from)} to ${formatPoint(to)}${heights.some(Boolean) ? "," : ""}${heights.filter(Boolean).join("")}`;
}

function loss(wall: Wall, wavelength: number): string {
  const share = wallTransmission(wall, wavelength);
  if (typeof wall.transmission === "string") return `${formatDb(-toDb(share))}, ${wall.transmission}`;
  return share === 0 ? "opaque" : formatDb(-toDb(share));
}

function takings({ evaluation: { budget, directWallLossDb } }: Focus): string {
  const amount = (db: number): string => (db === Infinity ? "everything" : db < 0.005 ? "nothing" : formatDb(db));
  const line = budget.find(({ name }) => name === "Walls");
  const clauses = [
    line && `${amount(-line.gainDb)} from the reflected path`,
    directWallLossDb !== undefined && `${amount(directWallLossDb)} from the direct path`,
  ].filter(Boolean);
  return clauses.length > 0 ? `The walls take ${clauses.join(", and ")}.` : "";
}

/** Each wall, what it takes, and which paths cross it. */
export function wallsPart(focus: Focus): Part {
  const { walls, wavelength, bs, users, surfaces, direct } = focus.scene;
  const centre = surfaces[focus.surface].pose.position;
  const paths: [name: string, from: Vec3, to: Vec3][] = [
    ["to the surface", bs.position, centre],
    ["from the surface", centre, users[0].position],
  ];
  if (direct) paths.push(["direct", bs.position, users[0].position]);
  const rows = walls.map((wall, k) => {
    const crossing = paths.filter(([, from, to]) => wallsBetween([wall], from, to).length > 0);
    return [String(k), extent(wall), loss(wall, wavelength), crossing.map(([name]) => name).join(", ")];
  });
  const shown = rows.length > LISTED ? rows.filter((row) => row[3]).slice(0, LISTED) : rows;
  return {
    content: [
      html`<p>${takings(focus)}</p>`,
      shown.length > 0 && table("list", ["Wall", "Ends (m)", "Loss", "Paths that cross it"], shown),
      note(
        `The last column is for the centre of ${surfaceName(focus)}. The figures follow the paths of each cell, so part of a surface can be in shadow.`,
        shown.length < rows.length && `${rows.length - shown.length} more walls are not listed.`,
      ),
    ],
  };
}
