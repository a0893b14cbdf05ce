import { createLink, type Link, type LinkOptions } from "@xlirs/channel";
import fc from "fast-check";

export { slowDb } from "./oracle.js";

type Changes = { [K in keyof LinkOptions]?: LinkOptions[K] extends object ? Partial<LinkOptions[K]> : LinkOptions[K] };

/** A small ordinary link, with any changes. */
export function scene({ surface, bs, user, power, ...rest }: Changes = {}) {
  return createLink({
    wavelength: 0.1,
    surface: { elements: [12, 8], aperture: "cell", ...surface },
    bs: { position: [6, -4, 1], ...bs },
    user: { position: [3, 2, -0.5], ...user },
    power: { transmitSnr: 1e9, ...power },
    ...rest,
  });
}

export const withUser = (link: Link, position): Link => ({ ...link, user: { ...link.user, position } });

export const withCounts = (link: Link, counts): Link => ({
  ...link,
  surface: { ...link.surface, array: { ...link.surface.array, counts } },
});

export const withCentre = (link: Link, position): Link => ({
  ...link,
  surface: { ...link.surface, pose: { ...link.surface.pose, position } },
});

/** Evenly spread, unlike fc.double, which favours values near zero. */
export const uniform = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((k) => min + ((max - min) * k) / 1e6);

export const linspace = (from: number, to: number, count: number) =>
  Array.from({ length: count }, (_, k) => from + ((to - from) * k) / (count - 1));

export const codes = ({ warnings }) => warnings.map(({ code }) => code);
