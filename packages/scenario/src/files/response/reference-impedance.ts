import { brief, warnFile, type OpenFile } from "../source.js";

// A plane wave's impedance is 377 Ω, and 377·cos θ for the TM mode, so this is reached only past 75° of incidence.
const LEAST_WAVE_IMPEDANCE = 100;

/** Warns of a reflection that is referred to a cable's impedance, in ohms, and not to the incident wave's. */
export function checkImpedance(file: OpenFile, ohms: number | null | undefined): void {
  if (!ohms || ohms >= LEAST_WAVE_IMPEDANCE) return;
  warnFile(
    file,
    "reference-impedance",
    `The reflection is referred to ${brief(ohms)} Ω, but a cell's must be referred to free space, 377 Ω. It is read as it ` +
      `stands, which is right where that impedance is nominal, as in a measurement calibrated against a metal plate. ` +
      `From a solver, export it again with renormalisation switched off.`,
  );
}
