import { expect, test } from "vitest";
import { evaluateLink } from "../src/index.js";
import { opaque, site } from "./sites.js";

const message = (scene, code, only?) =>
  evaluateLink(scene, { only }).warnings.find((each) => each.code === code)?.message;

test("a command is advised only where it would answer", () => {
  const messages = [256, 257].map((antennas) => {
    const scene = site({ bs: { antennas: [antennas, 1] }, fading: { user: 2 } });
    return ["rank-one-unchecked", "fading-ignored"].map((code) => message(scene, code, ["rankOne"]));
  });
  expect(messages[0]).toEqual([expect.stringContaining("xlirs snr"), expect.stringContaining("xlirs fade")]);
  for (const text of messages[1]) expect(text).toMatch(/^(?!.*xlirs).*257 antennas/);
});

// The wall parts the base station and the first surface from the user and the second, but for a gap between the surfaces.
const ZIGZAG = {
  surfaces: [
    { name: "hall", elements: 4 },
    { name: "stairs", elements: 4, position: [10, 0, 0], normal: [-1, 0, 0] },
  ],
  bs: { position: [3, -4, 0] },
  user: { position: [7, 4, 0] },
  walls: [opaque([5, 1], [5, 9]), opaque([5, -1], [5, -9])],
};

test("a user that only two reflections would reach is told so, and no wall is blamed", () => {
  expect(message(site(ZIGZAG), "no-reflection")).toMatch(/^(?!.*wall).*two surfaces, hall and then stairs/);
  const behind = { ...ZIGZAG, walls: [], bs: { position: [12, -4, 0] }, user: { position: [-2, 4, 0] } };
  expect(message(site(behind), "no-reflection")).toMatch(/two surfaces, hall and then stairs/);
});

test("a wall is blamed only where it is the cause", () => {
  expect(message(site({ ...ZIGZAG, walls: [opaque([5, -9], [5, 9])] }), "no-reflection")).toMatch(/opaque wall/);
  const turnedAway = { user: { pattern: "horn", gain: 10, normal: [1, 0, 0] }, walls: [opaque([9, 0], [9, 1])] };
  expect(message(site(turnedAway), "no-reflection")).toMatch(/where the antennas point/);
});
