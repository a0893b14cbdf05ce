import type { ChannelRank, End } from "@xlirs/channel";
import type { FieldRegion, Pair, Vec3 } from "@xlirs/geometry";
import type { ByModel } from "../models.js";
import type { Warning } from "../warning.js";
import type { BudgetItem } from "./budget.js";

/** One surface, and how it stands to the two ends. Lengths are in metres. */
export interface SurfaceFacts {
  readonly elements: Pair;
  /** How many states a cell has, where it does not take any phase. */
  readonly states?: number;
  readonly size: Pair;
  /** The unit normal that was used, in the world's frame. */
  readonly normal: Vec3;
  readonly rayleighDistance: number;
  /** From each end to the surface's centre. */
  readonly distances: Readonly<Record<End, number>>;
  readonly fieldRegions: Readonly<Record<End, FieldRegion>>;
}

/**
 * Everything that is known of the link to one user. With several surfaces, the figures are for all together, while the
 * facts and the budget's first lines are those of `surface`. A plain link has no optional key but `states` and the last.
 */
export interface Evaluation extends SurfaceFacts {
  /** In hertz. */
  readonly frequency: number;
  readonly antennas: Pair;
  /** A key for each model asked for: null where it does not apply, and −∞ for no signal. */
  readonly snrDb: ByModel<number | null>;
  /** Why each null is null. */
  readonly reasons: ByModel<string>;
  readonly warnings: readonly Warning[];
  readonly budget: readonly BudgetItem[];
  /** Of `configured`. Null where that or the noise power is unknown. */
  readonly receivedPowerDbm: number | null;
  /** log₂(1 + SNR) of `configured`, in bit/s/Hz. */
  readonly spectralEfficiency: number | null;
  /** In bit/s. Null where the bandwidth is unknown. */
  readonly rate: number | null;
  /** `configured` over the direct path alone. Null without a direct path. */
  readonly gainOverDirectDb: number | null;
  /** Null unless a beam of several antennas was searched for. */
  readonly rank: ChannelRank | null;
  /** The user's name, where there are several. */
  readonly user?: string;
  /** Where the user has several. */
  readonly userAntennas?: Pair;
  /** Where there are several: the name of the one that was chosen, or else of the first that can reflect; and all. */
  readonly surface?: string;
  readonly surfaces?: readonly (SurfaceFacts & { readonly name: string })[];
  /** What the walls take from the direct path, where there are both. The budget has what they take from the other. */
  readonly directWallLossDb?: number;
  /** The estimated error of `exact`, where it is short of twelve digits. */
  readonly exactErrorDb?: number;
}
