import { createPose, type Pose } from "@xlirs/geometry";
import { blaming } from "../entries/blame.js";
import type { Entry } from "../entries/entry.js";
import { direction, point } from "../values/lists.js";
import { mapping, type Keys } from "../values/mapping.js";
import type { Context, Value } from "../values/value.js";
import { contextOf } from "./carrier.js";

/** Where a surface is, and how it is turned. */
export const POSE_KEYS = {
  position: { ...point(() => [0, 0, 0]), description: "The surface's centre. Default [0, 0, 0]." },
  normal: {
    ...direction((root, surface) => poseOf(surface, contextOf(root)).normal),
    description: "The direction that the surface faces. Default [1, 0, 0].",
    excludes: ["facing"],
  },
  facing: {
    ...point((root, surface) => {
      const { position, normal } = poseOf(surface, contextOf(root));
      return position.map((coordinate, i) => coordinate + normal[i]);
    }),
    description: "A point for the normal to aim at.",
    excludes: ["normal"],
  },
  up: {
    ...direction((root, surface) => poseOf(surface, contextOf(root)).up),
    description: "The surface's own z. Default +z, or +x for a ceiling or a floor.",
  },
} as const satisfies Keys;

const POSE: Value<Parameters<typeof createPose>[0]> = mapping(POSE_KEYS);

function poseOf(surface: Entry | undefined, context: Context): Pose {
  if (!surface) return createPose();
  return blaming(surface, POSE.shape, () => createPose(POSE.read(surface, context, context.root)));
}

/** The pose of the first surface, which distances and angles refer to. */
export function firstPose(context: Context): Pose {
  const { surface, surfaces } = context.root.keys ?? {};
  return poseOf(surface ?? surfaces?.items?.[0], context);
}
