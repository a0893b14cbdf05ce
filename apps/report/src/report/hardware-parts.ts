import { SPEED_OF_LIGHT, type Station } from "@xlirs/channel";
import { antennaChart, cellChart } from "@xlirs/charts";
import { draw, figure } from "../page/figure.js";
import type { Html } from "../page/html.js";
import type { Focus } from "./focus.js";
import { describeAntenna } from "./geometry-part.js";
import { note, type Part } from "./part.js";

// Users may each have their own.
const MOST_PATTERNS = 4;

// One station for each pattern that is not flat, with the words for all who have it. The focus's user comes first.
function distinctPatterns({ whole, scene }: Focus): { station: Station; owners: string }[] {
  const stations = [whole.bs, scene.users[0], ...whole.users].filter(({ pattern }) => pattern !== "flat");
  const alike = (a: Station, b: Station): boolean => a.pattern === b.pattern && a.gain === b.gain;
  const kinds: Station[] = [];
  for (const station of stations)
    if (kinds.length <= MOST_PATTERNS && !kinds.some((kind) => alike(kind, station))) kinds.push(station);
  return kinds.map((station) => {
    const users = whole.users.filter((user) => alike(user, station));
    const named = users.length > 1 ? `${users.length} users` : `the user “${users[0]?.name}”`;
    const owners = [
      alike(whole.bs, station) && "the base station",
      users.length > 0 && (whole.users.length > 1 ? named : "the user"),
    ];
    return { station, owners: owners.filter(Boolean).join(" and ") };
  });
}

/** Two cuts through each antenna pattern that is not flat. */
export async function patternsPart(focus: Focus): Promise<Part> {
  const patterns = distinctPatterns(focus);
  const figures: Html[] = [];
  for (const { station, owners } of patterns.slice(0, MOST_PATTERNS)) {
    const caption = `The antenna of ${owners} (${describeAntenna(station)}), in its own frame.`;
    figures.push(figure(await draw((width) => antennaChart(station, { width })), `The pattern of ${owners}`, caption));
  }
  return { content: [figures, note(patterns.length > MOST_PATTERNS && "Further users' patterns are not drawn.")] };
}

/** The states over frequency, for each surface whose cells have that data. */
export async function responsePart({ scene: { surfaces, wavelength } }: Focus): Promise<Part> {
  const figures: Html[] = [];
  for (const { name, response } of surfaces) {
    if (!response) continue;
    const drawing = await draw((width) => cellChart(response, { carrier: SPEED_OF_LIGHT / wavelength, width }));
    const caption = `What a cell${surfaces.length > 1 ? ` of ${name}` : ""} reflects in each state, over frequency.`;
    figures.push(figure(drawing, "A cell's magnitude and phase", caption));
  }
  return { content: figures };
}
