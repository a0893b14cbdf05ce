import { sceneDirectSnr, toDb, type Link, type Scene } from "@xlirs/channel";
import { whyNotConfigured, configuredSnr } from "../configured.js";
import { simplifiedScene } from "../estimate.js";
import type { WorkOptions } from "../options.js";
import { subjectOf, type SubjectOptions } from "../subject.js";

/** What one user gets while the surfaces and the beam serve it alone. */
export interface UserFigures {
  readonly name: string;
  /** `configured`. Null where that is past its limit. */
  readonly snrDb: number | null;
  /** The direct path alone. Null where the scene has none. */
  readonly directDb: number | null;
}

/** The options of {@link evaluateUsers}. */
export interface UsersOptions extends WorkOptions, Pick<SubjectOptions, "given"> {
  /** Take the states' average loss, and arrays as adding up in full, which needs no search. `planUsers` says when to. */
  readonly estimate?: boolean;
}

/** The SNR of each user, served in turn. For users served at once, see `optimizeScene`. */
export function evaluateUsers(input: Link | Scene, options: UsersOptions = {}): UserFigures[] {
  const { scene, given } = subjectOf(input, options);
  const simplifies = options.estimate && !given.some(Boolean);
  return scene.users.map((user, k) => {
    options.onProgress?.(k / scene.users.length);
    const alone = { ...scene, users: [user] };
    const subject = { scene: (simplifies && simplifiedScene(alone)?.scene) || alone, given };
    return {
      name: user.name,
      snrDb: whyNotConfigured(subject) ? null : toDb(configuredSnr(subject, options).snr),
      directDb: scene.direct && toDb(sceneDirectSnr(alone)),
    };
  });
}
