import { npzFile, readArrays, realArray } from "@xlirs/formats";
import { expect, test } from "vitest";
import { savedPitches } from "../../src/index.js";

test("positions that are too many to read give no pitch, so that the setting beside them still opens", () => {
  const saved = [realArray("elements", [2, 1]), realArray("positions", [0, 0, 0, 0, 0.5, 0], [2, 3])];
  const arrays = readArrays(Buffer.concat([...npzFile(saved)]));
  expect(savedPitches(arrays)).toEqual([[0.5, 0]]);
  arrays.set("positions", { name: "positions", shape: [2e7, 3], read: () => expect.unreachable("it was read") });
  expect(savedPitches(arrays)).toEqual([]);
});
