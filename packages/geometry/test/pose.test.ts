import fc from "fast-check";
import { expect, test } from "vitest";
import { createPose, toLocal, toWorld } from "../src/index.js";

const coordinate = fc.integer({ min: -999, max: 999 }).map((n) => n / 37);
const vector = fc.tuple(coordinate, coordinate, coordinate);
const pose = fc
  .tuple(
    vector,
    vector.filter((v) => v.some(Boolean)),
  )
  .map(([position, normal]) => createPose({ position, normal }));

test("y is z × x", () => {
  expect(createPose({ normal: [0, 2, 0] })).toEqual({
    position: [0, 0, 0],
    normal: [0, 1, 0],
    right: [-1, 0, 0],
    up: [0, 0, 1],
  });
  expect(createPose({ position: [1, 1, 0], facing: [1, 5, 0] }).normal).toEqual([0, 1, 0]);
});

test("a ceiling takes +x as up, unless a parallel up is asked for", () => {
  expect(createPose({ normal: [0, 0, -1] })).toMatchObject({ up: [1, 0, 0], right: [0, 1, 0] });
  expect(() => createPose({ normal: [0, 0, -1], up: [0, 0, 1] })).toThrow(/up must not be parallel/);
});

test("the two frames are inverses", () => {
  fc.assert(
    fc.property(pose, vector, (frame, point) => {
      toLocal(frame, toWorld(frame, point)).forEach((value, i) => expect(value).toBeCloseTo(point[i], 11));
    }),
  );
});

test("a point in the plane of a turned surface has a height of exactly zero", () => {
  fc.assert(
    fc.property(pose, coordinate, coordinate, (frame, y, z) => toLocal(frame, toWorld(frame, [0, y, z]))[0] === 0),
  );
});

test("directions without a length are refused", () => {
  expect(() => createPose({ normal: [0, 0, 0] })).toThrow(/normal/);
  expect(() => createPose({ facing: [0, 0, 0] })).toThrow(/facing/);
  expect(() => createPose({ normal: [1, 0, 0], facing: [1, 0, 0] })).toThrow(/not both/);
});
