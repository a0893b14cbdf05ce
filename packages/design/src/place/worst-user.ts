import type { User } from "@xlirs/channel";
import type { Vec3 } from "@xlirs/geometry";
import { approximateSnr, roughIdealSnr } from "../estimate.js";
import { NO_REFLECTION, withAntennasInPhase, withOneSurface } from "../variants.js";
import { findPeaks } from "./peaks.js";
import type { Objective, Spot } from "./region.js";
import { guideStep } from "./seeds.js";
import { sceneAt, worstServed, type Siting, type UserSnr } from "./siting.js";

/** The best places for the worst served, by the smooth estimate of each user's SNR. */
export interface FairPeaks {
  /** From the highest down; none where no user can be served. */
  readonly peaks: Spot[];
  /** The users who decide them, and the objective of those. */
  readonly deciding: readonly User[];
  readonly objective: Objective;
  /** Those to whom the surface adds nothing, and who were set aside. */
  readonly unreached: readonly User[];
}

// Each round of the search starts from the same grid.
function rememberedEstimate(siting: Siting): UserSnr {
  const known = new Map<string, number>();
  return (user, position) => {
    const key = `${position.join()} ${user.name}`;
    const snr = known.get(key) ?? approximateSnr(sceneAt(siting, position, [user]), guideStep(siting.scene));
    known.set(key, snr);
    return snr;
  };
}

function isReached(siting: Siting, user: User, position: Vec3): boolean {
  const alone = withAntennasInPhase(withOneSurface(sceneAt(siting, position, [user]), siting.surface));
  return roughIdealSnr(alone) > NO_REFLECTION * alone.power.transmitSnr;
}

/**
 * An exchange method: place the surface for a few users, add whoever is then served worse than they are, and repeat.
 * A few decide the answer, so a grid of users costs little more than they do. A worst user to whom the surface adds
 * nothing has as much at any other place, and is set aside so that the rest can decide.
 */
export function findFairPeaks(siting: Siting, report: (share: number) => void): FairPeaks {
  const estimate = rememberedEstimate(siting);
  const worstOf = (users: readonly User[], { position }: Spot): User =>
    users.reduce((worst, user) => (estimate(user, position) < estimate(worst, position) ? user : worst));
  const unreached: User[] = [];
  let [counted, deciding] = [siting.scene.users, siting.scene.users.slice(0, 1)];
  for (let round = 0; ; round++) {
    const objective = worstServed(siting, deciding, estimate);
    const progress = (share: number): void =>
      report(counted.length === 1 ? share : (round + share) / (round + share + 3));
    const found = findPeaks(siting, deciding, objective, progress);
    const serves = (peak: Spot, user: User): boolean => isReached(siting, user, peak.position);
    const peaks = found.filter((peak) => deciding.some((user) => serves(peak, user)));
    const worst = peaks.length > 0 ? worstOf(deciding, peaks[0]) : deciding[deciding.length - 1];
    if (peaks.length === 0 || !serves(peaks[0], worst)) {
      unreached.push(worst);
      [counted, deciding] = [counted, deciding].map((users) => users.filter((user) => user !== worst));
      if (counted.length === 0) return { peaks: [], deciding, objective, unreached };
      if (deciding.length === 0) deciding = counted.slice(0, 1);
      continue;
    }
    const failed = peaks.slice(0, 2).find((peak) => estimate(worstOf(counted, peak), peak.position) < peak.value);
    if (!failed) return { peaks, deciding, objective, unreached };
    deciding = [...deciding, worstOf(counted, failed)];
  }
}
