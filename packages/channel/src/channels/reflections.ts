import { requireCellSetting } from "../cells/setting.js";
import { requireCount, zeros, type ComplexVector } from "../math/complex.js";
import { setPhasor } from "../math/phasor.js";

/** a·exp(jθ) by cell, for phases in radians and amplitudes that default to 1. It goes into `out` where that is given. */
export function reflectionsOf(
  setting: { readonly phases: ArrayLike<number>; readonly amplitudes?: ArrayLike<number> },
  out: ComplexVector = zeros(setting?.phases?.length ?? 0),
): ComplexVector {
  const { phases, amplitudes } = requireCellSetting("setting", setting);
  if (amplitudes) requireCount("amplitudes", amplitudes, phases.length);
  requireCount("out.re", out.re, phases.length);
  for (let m = 0; m < phases.length; m++)
    setPhasor(out, m, amplitudes ? amplitudes[m] : 1, phases[m] * (0.5 / Math.PI));
  return out;
}
