import type { CellPolarization } from "../scene/scene.js";

/** A cell's port, by the axis of the surface that it lies along. */
export type Port = "y" | "z";

const PORTS = { horizontal: ["y"], vertical: ["z"], both: ["y", "z"] } as const;

export const CELL_POLARIZATIONS = Object.keys(PORTS) as readonly CellPolarization[];

/** A cell's ports, in the order of the rows of H. Scalar fields have none. */
export function portsOf(polarization: CellPolarization | null): readonly Port[] {
  return polarization ? PORTS[polarization] : [];
}

/** The rows of H that each cell has. */
export function rowsPerCell({ polarization }: { readonly polarization: CellPolarization | null }): number {
  return portsOf(polarization).length || 1;
}
