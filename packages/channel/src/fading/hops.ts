// A scene's channels, held so that they can be drawn again and again.
import { elementCount } from "@xlirs/geometry";
import { magnitudes, zeros, type ComplexVector } from "../math/complex.js";
import type { DenseMatrix } from "../math/dense.js";
import { sourceField } from "../propagation/field.js";
import { sourcesOf } from "../propagation/source.js";
import type { Fading, Panel, Scene, Station } from "../scene/scene.js";
import { isotropicScattering } from "./isotropic/isotropic.js";
import { drawFaults, fadeEntries, hasFaults } from "./law.js";
import type { Random } from "./random.js";
import { INDEPENDENT, type Scattering } from "./scattering.js";

/** A scene that has fading. */
export type FadingScene = Scene & { readonly fading: Fading };

/** Some entries of a channel: those between one antenna and the ports of a surface, or the direct paths. */
export interface Hop {
  /** On the line of sight, and their magnitudes. */
  readonly clear: ComplexVector;
  readonly sizes: Float64Array;
  /** The Rice factor; null for no fading. */
  readonly factor: number | null;
  /** The next draw. It is not to be changed, and holds until the one after. */
  readonly draw: (random: Random) => ComplexVector;
}

/** One surface with its hops, by antenna. */
export interface FadingSurface {
  readonly panel: Panel;
  readonly cells: number;
  readonly bs: readonly Hop[];
  readonly user: readonly Hop[];
  readonly scattering: Scattering;
  /** The next draw of each cell's fault, which holds until the one after. Null where cells have none. */
  readonly faults: ((random: Random) => ComplexVector) | null;
}

/** Values by row as one view for each port. */
export function byPort({ re, im }: ComplexVector, cells: number): ComplexVector[] {
  return Array.from({ length: re.length / cells }, (_, port) => ({
    re: re.subarray(port * cells, (port + 1) * cells),
    im: im.subarray(port * cells, (port + 1) * cells),
  }));
}

// Each port scatters by itself.
function hopOf(clear: ComplexVector, factor: number | null, scattering: Scattering, cells: number): Hop {
  const sizes = magnitudes(clear);
  if (factor === null) return { clear, sizes, factor, draw: () => clear };
  const drawn = zeros(sizes.length);
  const ports = byPort(drawn, cells);
  const draw = (random: Random): ComplexVector => {
    for (const port of ports) scattering.draw(random, port);
    fadeEntries(clear, sizes, factor, drawn);
    return drawn;
  };
  return { clear, sizes, factor, draw };
}

/** Draws of the direct paths D. */
export function fadingDirect({ direct, fading }: FadingScene, clear: DenseMatrix): (random: Random) => DenseMatrix {
  const { rows, columns } = clear;
  const hop = hopOf(clear, direct && fading.direct, INDEPENDENT, rows * columns);
  return (random) => {
    const { re, im } = hop.draw(random);
    return { rows, columns, re, im };
  };
}

/** Whether any scattered waves are correlated between cells. */
export function isCorrelated({ correlation, bs, user }: Fading): boolean {
  return correlation === "isotropic" && (bs ?? user) !== null;
}

/** One surface between the base station and all the scene's users. */
export function fadingSurface(scene: FadingScene, panel: Panel): FadingSurface {
  const { fading, wavelength } = scene;
  const cells = elementCount(panel.array);
  const scattering = isCorrelated(fading) ? isotropicScattering(panel.array, wavelength) : INDEPENDENT;
  const hopsOf = (station: Station, factor: number | null): Hop[] =>
    sourcesOf(scene, panel, station).map((source) =>
      hopOf(sourceField(source, panel.array), factor, scattering, cells),
    );
  const faults = hasFaults(fading) ? zeros(cells) : null;
  return {
    panel,
    cells,
    bs: hopsOf(scene.bs, fading.bs),
    user: scene.users.flatMap((user) => hopsOf(user, fading.user)),
    scattering,
    faults: faults && ((random) => drawFaults(fading, random, faults)),
  };
}
