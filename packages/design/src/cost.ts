import { elementWorkObstacle, endsBehind, estimateSnr, withOneAntenna, type Link } from "@xlirs/channel";
import { elementCount } from "@xlirs/geometry";
import { requireOneOf } from "@xlirs/geometry/checks";
import { isCophased } from "./configured.js";

/**
 * - `sum`: one fast sum.
 * - `configured`: that figure alone, which is also one point of a coverage map.
 * - `evaluate`: every model.
 * - `setting`: finding the setting for a beam map or a band response, and loading it.
 * - `beam`, `band`: one more point or frequency, once it is loaded.
 */
export type Work = "sum" | "configured" | "evaluate" | "setting" | "beam" | "band";

/**
 * A rough time in seconds on one core, good to a factor of about three, for choosing how fine a grid to compute. It
 * counts operations rather than reading a clock, so the choice is the same on every run. Infinite past a limit.
 */
export function estimateSeconds(link: Link, work: Work): number {
  const [elements, antennas] = [elementCount(link.surface.array), elementCount(link.bs.array)];
  // Each horn, and a q with no special case, adds a power to every term.
  const generalQ = Number(![0, 0.5, 1].includes(link.surface.q));
  const powers = generalQ + [link.bs, link.user].filter(({ pattern }) => pattern === "horn").length;
  const blocked = elementWorkObstacle(link) ? Infinity : 0;
  const sum = (): number => 2e-5 + estimateSnr(withOneAntenna(link)).evaluations * (2e-8 + 6e-8 * powers);
  const configured = (): number =>
    isCophased(link) || endsBehind(link).length > 0 ? sum() : blocked + settingSeconds(link, powers);
  switch (requireOneOf("work", work, ["sum", "configured", "evaluate", "setting", "beam", "band"])) {
    case "sum":
      return sum();
    case "configured":
      return configured();
    case "evaluate": {
      if (blocked || endsBehind(link).length > 0) return 3e-3 + sum();
      const given = antennas > 1 && link.surface.phases ? searchSeconds(elements, antennas) : 0;
      return 3e-3 + given + configured() + (antennas > 1 ? 5 * gramSeconds(elements, antennas) : 0);
    }
    case "setting":
      return blocked + settingSeconds(link, powers) + elements * (1.5e-7 + antennas * 7e-8 * (1 + powers));
    case "beam": {
      const term = 3e-9 * (1 + generalQ + Number(link.user.pattern === "horn"));
      return blocked + 5e-6 + (link.direct ? antennas * 5e-7 : 0) + elements * term;
    }
    case "band":
      return blocked + antennas * (2e-6 + elements * 3e-9);
  }
}

/** The rough peak memory of work on a link that `searches` for its setting, or else holds one fixed. */
export function estimateBytes(link: Link, searches: boolean): number {
  if (elementWorkObstacle(link) || (searches && isCophased(link))) return 0;
  return elementCount(link.surface.array) * (100 + (searches ? 8 * elementCount(link.bs.array) : 0));
}

function settingSeconds({ surface, bs }: Link, powers: number): number {
  const [elements, antennas] = [elementCount(surface.array), elementCount(bs.array)];
  const channels = 1e-4 + elements * (2e-7 + antennas * 7e-8 * (1 + powers));
  if (surface.phases) return channels;
  const cells = surface.states ? elements * (2e-7 + 1e-7 * surface.states.length) : 0;
  return antennas === 1 ? channels + cells : 3 * channels + 15 * cells + searchSeconds(elements, antennas);
}

// Some hundred steps of the ascent, from more starts where H is small.
function searchSeconds(elements: number, antennas: number): number {
  const steps = elements * antennas <= 1e6 ? 300 : 150;
  return steps * elements * (3e-8 + antennas * 2e-9) + gramSeconds(elements, antennas);
}

function gramSeconds(elements: number, antennas: number): number {
  return elements * antennas ** 2 * 5e-10 + antennas ** 3 * 6e-8;
}
