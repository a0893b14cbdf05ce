import { litSurfaces, type Scene, type User } from "@xlirs/channel";
import type { Vec3 } from "@xlirs/geometry";
import { gapTo } from "../sight.js";
import { withPanel } from "../variants.js";
import type { Box, Objective } from "./region.js";

/** Which surface of a scene is to be placed, and where it may go. */
export interface Siting {
  readonly scene: Scene;
  readonly surface: number;
  readonly box: Box;
  /** The least distance to any terminal, in metres. */
  readonly clearance: number;
}

/** The scene with the surface centred on `position`, and only these users. */
export function sceneAt({ scene, surface }: Siting, position: Vec3, users: readonly User[] = scene.users): Scene {
  return { ...withPanel(scene, surface, { pose: { ...scene.surfaces[surface].pose, position } }), users };
}

/** The distance from the surface, centred on `position`, to the nearest terminal. */
export function gapAt(siting: Siting, position: Vec3): number {
  const { surfaces, bs, users } = sceneAt(siting, position);
  const panel = surfaces[siting.surface];
  return users.reduce((gap, user) => Math.min(gap, gapTo(panel, user.position)), gapTo(panel, bs.position));
}

/** A user's SNR with the surface at a position. */
export type UserSnr = (user: User, position: Vec3) => number;

/** The lowest SNR of some users. It is 0 where the surface is too near a terminal, or can reflect to none of them. */
export function worstServed(siting: Siting, users: readonly User[], snr: UserSnr): Objective {
  const order = [...users];
  return (position, floor = 0) => {
    const moved = sceneAt(siting, position, users);
    if (!litSurfaces(moved).includes(siting.surface) || gapAt(siting, position) < siting.clearance) return 0;
    let lowest = Infinity;
    for (const [k, user] of order.entries()) {
      lowest = Math.min(lowest, snr(user, position));
      if (lowest > floor) continue;
      // The user who ended this try is likely to end the next.
      order.unshift(...order.splice(k, 1));
      break;
    }
    return lowest;
  };
}
