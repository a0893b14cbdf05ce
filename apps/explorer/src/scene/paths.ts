import { isInFrontOf, type Panel } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";
import type { Change } from "../change.js";
import { svg, withAttributes } from "../dom.js";
import { isSite, landmarkOf } from "../things.js";
import { corners, isPlan, toPixel, type Frame } from "./frame.js";
import { inPlane, MOST_HANDLES, placeOf, type Handle, type Place } from "./handles.js";

/** What a view shows but cannot drag: the paths of the link in hand, arrows, a crowd of users, and walls from the side. */
export interface Paths {
  readonly element: SVGElement;
  readonly draw: (change: Change, frame: Frame, handles: readonly Handle[]) => void;
}

// One triangle for each side of the surface, all wound one way so that they fill as one shape.
function fan(panel: Panel, frame: Frame, { pixel: [x, y], pinned }: Place): string {
  const outline = corners(panel, 4000 / frame.pixelsPerMetre).map((corner) => toPixel(frame, corner));
  if (pinned || outline.some(([a, b]) => Math.hypot(a - x, b - y) > 2 * frame.width)) return "";
  const triangles = outline.map((a, k) => {
    const b = outline[(k + 1) % 4];
    const ordered = (a[0] - x) * (b[1] - y) > (a[1] - y) * (b[0] - x) ? [a, b] : [b, a];
    return `M${x} ${y}L${ordered.join(" ")}Z`;
  });
  return triangles.join("");
}

function arrow(change: Change, frame: Frame, handle: Handle): string {
  if (handle.kind === "wall" || handle.part !== "body") return "";
  if (!inPlane(frame, landmarkOf(change.sketch, handle).direction)) return "";
  const [[x, y], tip] = [handle, { ...handle, part: "aim" } as const].map((end) => placeOf(change, frame, end).pixel);
  const at = (along: number, aside: number): Pair => [
    x + along * (tip[0] - x) - aside * (tip[1] - y),
    y + along * (tip[1] - y) + aside * (tip[0] - x),
  ];
  return `M${x} ${y}L${at(0.84, 0).join()}M${at(0.7, 0.09).join()}L${at(0.84, 0).join()} ${at(0.7, -0.09).join()}`;
}

function wallFaces({ scene }: Change, frame: Frame): string {
  const faces = scene.walls.map(({ from, to, bottom, top }) => {
    const [a, b] = [toPixel(frame, [...from, bottom ?? -Infinity]), toPixel(frame, [...to, top ?? Infinity])];
    const [left, right] = [Math.min(a[0], b[0]), Math.max(a[0], b[0])];
    return `M${left} ${Math.min(a[1], frame.height + 2)}H${right}V${Math.max(b[1], -2)}H${left}Z`;
  });
  return faces.join("");
}

export function createPaths(): Paths {
  const styles = ["faces", "direct", "fan bs", "ray bs", "fan user", "ray user", "crowd user", "arrows"];
  const paths = styles.map((style) => svg("path", { class: style }));
  const draw: Paths["draw"] = (change, frame, handles) => {
    const { scene, user } = change;
    const ends = [
      { ...placeOf(change, frame, { kind: "bs", index: 0, part: "body" }), station: scene.bs },
      { ...placeOf(change, frame, { kind: "user", index: user, part: "body" }), station: scene.users[user] },
    ];
    const hops = ends.flatMap((end) => {
      const seen = scene.surfaces.filter((panel) => !isSite(scene) || isInFrontOf(panel, end.station.position));
      return [
        seen.map((panel) => fan(panel, frame, end)).join(""),
        seen.map(({ pose }) => `M${end.pixel.join()}L${toPixel(frame, pose.position).join()}`).join(""),
      ];
    });
    const crowd = scene.users.length > MOST_HANDLES ? scene.users : [];
    const shapes = [
      isPlan(frame) ? "" : wallFaces(change, frame),
      scene.direct ? `M${ends[0].pixel.join()}L${ends[1].pixel.join()}` : "",
      ...hops,
      crowd.map(({ position }) => `M${toPixel(frame, position).join()}h0`).join(""),
      handles.map((handle) => arrow(change, frame, handle)).join(""),
    ];
    paths.forEach((path, k) => withAttributes(path, { d: shapes[k] }));
  };
  return { element: svg("g", { class: "paths" }, ...paths), draw };
}
