import {
  checkLink,
  checkScene,
  linkSketch,
  sceneFeatures,
  sceneOfLink,
  type Feature,
  type Link,
  type Scene,
} from "@xlirs/channel";
import { rowAxis } from "@xlirs/geometry";
import { ArgumentError, requireOneOf } from "@xlirs/geometry/checks";
import { areEqualHeights, isOnBoresight, nearFieldEnds } from "./surface-sum.js";

// Every formula is of the reflected path with ideal phases, which these leave as it is.
const ELSEWHERE = ["cell-response", "path-loss-exponent", "fading"] as const;

// What each formula accepts beyond one flat antenna at each end of one surface. It refuses all else.
const ACCEPTS = {
  integral: [...ELSEWHERE, "bs-array"],
  bounds: [...ELSEWHERE, "bs-array"],
  closedForm: ELSEWHERE,
  limit: ELSEWHERE,
  // A horn without pointing aims at the centre, where this law looks.
  farField: [...ELSEWHERE, "bs-array", "horn-pattern"],
} satisfies Record<string, readonly Feature["kind"][]>;

/** The formulas of `integralSnr`, `snrBounds`, `closedFormSnr`, `asymptoticSnr` and `farFieldSnr`. */
export type Formula = keyof typeof ACCEPTS;

// The link that a formula works on, or why there is none.
function admit(subject: Link | Scene, formula: Formula): Link | string {
  const accepted: readonly Feature["kind"][] =
    ACCEPTS[requireOneOf("formula", formula, Object.keys(ACCEPTS) as Formula[])];
  const scene = "surfaces" in subject ? checkScene(subject) : sceneOfLink(checkLink(subject));
  const other = sceneFeatures(scene).find(({ kind }) => !accepted.includes(kind));
  if (other) return `the formula does not cover ${other.text}`;
  const link = linkSketch(scene);
  return (formula === "closedForm" ? whyNoClosedForm(link) : null) ?? link;
}

function whyNoClosedForm(link: Link): string | null {
  if (link.surface.q !== 0.5) return "the formula needs the cosine pattern (q = 0.5)";
  if (rowAxis(link.surface.array) !== null) return null;
  const ends = nearFieldEnds(link);
  if (ends.every(isOnBoresight) && areEqualHeights(ends[0][0], ends[1][0])) return null;
  return "the formula needs a single row of elements, or both terminals on boresight at one distance";
}

/** Why a formula does not cover this link or scene, as a lower-case clause for a user to read; null where it does. */
export function formulaObstacle(subject: Link | Scene, formula: Formula): string | null {
  const admitted = admit(subject, formula);
  return typeof admitted === "string" ? admitted : null;
}

/** The link that a formula works on. Throws in the name of the function `caller` where the formula does not cover it. */
export function linkFor(caller: string, subject: Link | Scene, formula: Formula): Link {
  const admitted = admit(subject, formula);
  return typeof admitted === "string" ? refuse(caller, admitted) : admitted;
}

export function refuse(caller: string, reason: string): never {
  throw new ArgumentError(`${caller} cannot take this link: ${reason}`);
}
