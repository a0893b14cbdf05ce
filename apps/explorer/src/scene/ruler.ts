import { formatQuantity } from "@xlirs/charts";
import { distanceBetween, rayleighDistance } from "@xlirs/geometry";
import type { Change } from "../change.js";
import { svg } from "../dom.js";
import { landmarkOf } from "../things.js";
import { surfaceName } from "../wording.js";
import { shapeOf } from "./shapes.js";

const [TOP, BOTTOM] = [36, 56];

/** Both terminals' distances against the Rayleigh distance on a logarithmic scale, which always has room for it. */
export function drawRuler(root: SVGElement, { scene, sketch, ...chosen }: Change, width: number): void {
  const [surface, { wavelength }] = [scene.surfaces[chosen.surface], scene];
  const ends = [landmarkOf(sketch, { kind: "bs", index: 0 }), landmarkOf(sketch, { kind: "user", index: chosen.user })];
  const rayleigh = rayleighDistance(surface.array, wavelength);
  const distances = ends.map(({ position }) => distanceBetween(position, surface.pose.position));
  const powers = [rayleigh, ...distances].map((length) => Math.log10(Math.max(length, wavelength / 100)));
  const [low, high] = [Math.floor(Math.min(...powers) - 0.7), Math.ceil(Math.max(...powers) + 0.7)];
  const at = (power: number): number => ((power - low) / (high - low)) * width;
  const [edge, ...places] = powers.map(at);
  const text = (content: string, x: number, y: number, style: string, anchor = "middle"): SVGElement =>
    svg("text", { class: style, x, y, "text-anchor": anchor }, content);
  const centred = (content: string, x: number): number =>
    Math.max(3.4 * content.length, Math.min(width - 3.4 * content.length, x));

  const names = ends.map(({ name }, k) => `${name} ${formatQuantity(distances[k], "m", 3)}`);
  const [left, right] = places[0] <= places[1] ? [0, 1] : [1, 0];
  const [leftHalf, rightHalf] = [left, right].map((k) => 3.4 * names[k].length + 4);
  const overlap = Math.max(0, leftHalf + rightHalf - (places[right] - places[left])) / 2;
  const xs: number[] = [];
  xs[left] = Math.max(leftHalf, Math.min(places[left] - overlap, width - 2 * rightHalf - leftHalf));
  xs[right] = Math.min(width - rightHalf, Math.max(places[right], xs[left] + leftHalf + rightHalf));

  const boundary = `Rayleigh distance ${formatQuantity(rayleigh, "m", 3)}`;
  const ticks = Array.from({ length: high - low - 1 }, (_, k) => `M${at(low + k + 1)} ${BOTTOM}v-5`);
  const clear = (from: number, to: number): boolean => [edge, ...places].every((x) => x < from || x > to);
  const title = `Distances from ${surfaceName({ scene, surface: chosen.surface })}`;
  root.setAttribute("aria-label", `${title}: ${[...names, boundary].join("; ")}`);
  root.replaceChildren(
    text(title, 0, 12, "zone", "start"),
    svg("rect", { class: "far-zone", y: TOP, width, height: BOTTOM - TOP, rx: 4 }),
    svg("rect", { class: "near-zone", y: TOP, width: edge, height: BOTTOM - TOP, rx: 4 }),
    svg("path", { class: "decades", d: ticks.join("") }),
    ...(clear(0, 74) ? [text("Near field", 8, BOTTOM - 6, "zone", "start")] : []),
    ...(clear(width - 64, width) ? [text("Far field", width - 8, BOTTOM - 6, "zone", "end")] : []),
    svg("path", { class: "boundary", d: `M${edge} ${TOP}V${BOTTOM + 5}` }),
    text(boundary, centred(boundary, edge), BOTTOM + 17, "zone"),
    ...ends.flatMap(({ kind }, k) => [
      svg("g", { class: kind, transform: `translate(${places[k]} ${(TOP + BOTTOM) / 2}) scale(0.85)` }, shapeOf(kind)),
      text(names[k], xs[k], TOP - 7, "distance"),
    ]),
  );
}
