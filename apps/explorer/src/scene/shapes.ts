import { svg } from "../dom.js";
import type { Thing } from "../things.js";

const PATHS = {
  bs: "M0-9L9 0L0 9L-9 0Z",
  user: "M-7 0a7 7 0 0 0 14 0a7 7 0 0 0-14 0Z",
  surface: "M-5-5H5V5H-5Z",
  wall: "M-9-3H9V3H-9Z",
};

/** Each kind has a shape of its own, so that colour is not all that tells them apart. */
export function shapeOf(kind: Thing["kind"]): SVGElement {
  return svg("path", { class: "shape", d: PATHS[kind] });
}
