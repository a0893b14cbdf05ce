import { configure, settingSnr, SPEED_OF_LIGHT, toDb, uniformStates } from "@xlirs/channel";
import { expect, test } from "vitest";
import { bandResponse } from "../src/index.js";
import { linspace, scene } from "./scenes.js";

const carrier = SPEED_OF_LIGHT / 0.1;

test("each frequency equals the single-point answer for the carrier's setting", () => {
  const link = scene({
    surface: { states: uniformStates(2), aperture: "pattern" },
    bs: { antennas: [2, 1] },
    direct: { transmission: 1e-3 },
  });
  const setting = configure(link, { kernel: "float64" });
  const frequencies = linspace(0.9 * carrier, 1.1 * carrier, 7);
  const expected = frequencies.map((f) =>
    expect.closeTo(toDb(settingSnr({ ...link, wavelength: SPEED_OF_LIGHT / f }, setting)), 8),
  );
  expect([...bandResponse(link, frequencies, { kernel: "float64" }).snrDb]).toEqual(expected);
});

test("a row between distant terminals has the bandwidth 0.886·c/(L·sin θ)", () => {
  const link = scene({
    surface: { elements: [400, 1] },
    bs: { position: [1e6, 0, 0] },
    user: { position: [0.8e6, 0.6e6, 0] },
  });
  const { bandwidth, frequencies, snrDb } = bandResponse(link, 41);
  expect(bandwidth.width! / ((0.8859 * SPEED_OF_LIGHT) / (20 * 0.6))).toBeCloseTo(1, 3);
  expect(frequencies[20]).toBe(carrier);
  expect(frequencies[0]).toBeLessThan(bandwidth.lower!);
  expect(Math.max(...snrDb)).toBe(snrDb[20]);
});

test("with a direct path, the band ends at the first ripple", () => {
  const link = scene({
    surface: { elements: 30 },
    bs: { position: [60, -4, 1] },
    user: { position: [30, 2, 0] },
    direct: { transmission: 0.1 },
  });
  const { lower, upper } = bandResponse(link, [carrier]).bandwidth;
  const { snrDb } = bandResponse(link, [carrier, ...linspace(lower!, upper!, 200)]);
  const drops = [...snrDb.slice(1)].map((db) => snrDb[0] - db);
  expect([drops[0], drops[199], Math.max(...drops)]).toEqual(Array(3).fill(expect.closeTo(3.0103, 2)));
});

test.each([1e-5, 2e-5, 3e-5, 4e-5, 5e-5, 6e-5])(
  "a fine, shallow ripple of %d ends the band at its first trough below the edge, however narrow",
  (transmission) => {
    const link = scene({
      surface: { elements: 10 },
      bs: { position: [60, -20, 1] },
      user: { position: [8, 10, 0] },
      direct: { transmission },
    });
    const frequencies = linspace(carrier, 1.5 * carrier, 20001);
    const { bandwidth, snrDb } = bandResponse(link, frequencies);
    const scanned = frequencies[snrDb.findIndex((db) => db < snrDb[0] + toDb(0.5))];
    expect(Math.abs(bandwidth.upper! - scanned)).toBeLessThan(frequencies[1] - frequencies[0]);
  },
);

test("a flat response has no edges", () => {
  expect(bandResponse(scene({ surface: { elements: 1 } }), 3).bandwidth).toEqual({
    carrier,
    lower: null,
    upper: null,
    width: null,
  });
});

test("bad frequencies are refused by name", () => {
  for (const frequencies of [[], [-1], [NaN], 2.5])
    expect(() => bandResponse(scene(), frequencies)).toThrow(/frequencies/);
});
