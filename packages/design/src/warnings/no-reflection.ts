import { isInFrontOf, wallsBetween, type Panel, type Scene } from "@xlirs/channel";
import { arraySize, toWorld, type Vec3 } from "@xlirs/geometry";
import { roughIdealSnr } from "../estimate.js";
import { hasReflectedPath } from "../sight.js";
import { withAntennasInPhase } from "../variants.js";
import { presentWarnings, type Warning } from "../warning.js";

// A surface's centre and corners, which stand for its cells.
function landmarks({ pose, array }: Panel): Vec3[] {
  const [y, z] = arraySize(array).map((side) => side / 2);
  return [pose.position, ...[-y, y].flatMap((across) => [-z, z].map((up) => toWorld(pose, [0, across, up])))];
}

// Two surfaces by which a path with two reflections would lead from the base station to the user, past every opaque wall.
function doubleReflection({ surfaces, walls, bs, users }: Scene): [first: Panel, second: Panel] | undefined {
  const opaque = walls.filter(({ transmission }) => transmission === 0);
  const sees = (panel: Panel, cell: Vec3, point: Vec3): boolean =>
    isInFrontOf(panel, point) && wallsBetween(opaque, cell, point).length === 0;
  const cells = surfaces.flatMap((panel) => landmarks(panel).map((cell) => ({ panel, cell })));
  const [firsts, seconds] = [bs, users[0]].map(({ position }) =>
    cells.filter(({ panel, cell }) => sees(panel, cell, position)),
  );
  for (const first of firsts) {
    const second = seconds.find(
      ({ panel, cell }) => isInFrontOf(panel, first.cell) && sees(first.panel, first.cell, cell),
    );
    if (second) return [first.panel, second.panel];
  }
  return undefined;
}

function causeOf(scene: Scene): string | false {
  const pair = scene.surfaces.length > 1 && doubleReflection(scene);
  if (pair) {
    return (
      `No one surface carries a signal to the user. A path by two surfaces, ${pair[0].name} and then ${pair[1].name}, is ` +
      "open, but paths with two reflections are not modelled, so the real SNR may be higher than this."
    );
  }
  if (!hasReflectedPath(scene)) return false;
  return scene.walls.length > 0 && roughIdealSnr(withAntennasInPhase({ ...scene, walls: [] })) > 0
    ? "No signal goes by the surface, as where an opaque wall hides all of it from the base station or the user. " +
        "xlirs place finds a spot that both can see."
    : "No signal goes by the surface, though both terminals are in front of it. Check where the antennas point, and " +
        "that their polarisations match the cells'.";
}

/** Explains an ideal reflected SNR of zero for a scene's one user, where `behind-surface` does not say it all. */
export function noReflectionWarnings(scene: Scene, reflected: number | undefined): Warning[] {
  return presentWarnings([["no-reflection", reflected === 0 && causeOf(scene)]]);
}
