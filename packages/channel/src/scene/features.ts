import { elementCount } from "@xlirs/geometry";
import { patternLaw, type PatternName } from "../antennas/patterns.js";
import type { Scene, Station } from "./scene.js";

/** Something that a scene has beyond one flat antenna at each end of one surface. */
export interface Feature {
  readonly kind:
    | "surfaces"
    | "users"
    | `${PatternName | "table"}-pattern`
    | "pointing"
    | "bs-array"
    | "user-array"
    | "polarization"
    | "walls"
    | "cell-response"
    | "path-loss-exponent"
    | "fading";
  /** A phrase for a reader, such as "horn antennas". */
  readonly text: string;
}

/** Every {@link Feature} of a scene. Code that covers only some can list those, and so refuse any that are added later. */
export function sceneFeatures({ surfaces, bs, users, direct, walls, fading }: Scene): Feature[] {
  const stations = [bs, ...users];
  const isArray = ({ array }: Station): boolean => elementCount(array) > 1;
  const isPointed = (station: Station): boolean =>
    (station.normal ?? station.facing) !== null &&
    (isArray(station) || !patternLaw(station.pattern).shape(station.gain).uniform);
  const patterns = new Set(stations.map(({ pattern }) => (typeof pattern === "string" ? pattern : "table")));
  patterns.delete("flat");
  const features: (Feature | false)[] = [
    surfaces.length > 1 && { kind: "surfaces", text: "several surfaces" },
    users.length > 1 && { kind: "users", text: "several users" },
    ...[...patterns].map((name): Feature => ({
      kind: `${name}-pattern`,
      text: name === "table" ? "antenna patterns from files" : `${name} antennas`,
    })),
    stations.some(isPointed) && { kind: "pointing", text: "antennas with their own normal or facing" },
    isArray(bs) && { kind: "bs-array", text: "a base station with more than one antenna" },
    users.some(isArray) && { kind: "user-array", text: "a user with more than one antenna" },
    bs.polarization !== null && { kind: "polarization", text: "polarisation" },
    walls.length > 0 && { kind: "walls", text: "walls" },
    surfaces.some(({ response }) => response) && { kind: "cell-response", text: "cells that vary with frequency" },
    direct !== null && direct.exponent !== 2 && { kind: "path-loss-exponent", text: "a path-loss exponent" },
    fading !== null && { kind: "fading", text: "fading" },
  ];
  return features.filter((feature) => feature !== false);
}
