import type { Scene } from "@xlirs/channel";
import { countOf, keyOf, type Thing } from "../things.js";
import { textBox } from "./inputs.js";
import type { Row } from "./row.js";
import { stationRows } from "./station.js";
import { surfaceRows } from "./surface.js";
import { wallRows } from "./wall.js";

/** The controls of a thing: those that a single link always shows, or all of them. */
export function rowsOf(scene: Scene, thing: Thing, inFull: boolean): readonly Row[] {
  const [{ kind, index }, key] = [thing, keyOf(scene, thing)];
  if (kind === "wall") return wallRows(key, ({ walls }) => walls[index]);
  const { usual, more } =
    kind === "surface"
      ? surfaceRows(key, ({ surfaces }) => surfaces[index])
      : stationRows(key, ({ bs, users }) => (kind === "bs" ? bs : users[index]));
  if (!inFull) return usual;
  if (countOf(scene, kind) === 1) return [...usual, ...more];
  const name = textBox(
    "Name",
    `${key}.name`,
    ({ surfaces, users }) => (kind === "user" ? users : surfaces)[index].name,
  );
  const weight = textBox("Weight", `${key}.weight`, ({ users }) => String(users[index].weight));
  return [
    { label: "Name", inputs: [name] },
    ...usual,
    ...more,
    ...(kind === "user" ? [{ label: "Weight", inputs: [weight] }] : []),
  ];
}
