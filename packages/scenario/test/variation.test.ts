import { expect, test } from "vitest";
import { applyOverrides, parseScenario, parseVariation } from "../src/index.js";
import { refusal, SAMPLE } from "./samples.js";

const sample = parseScenario(SAMPLE);

test.each([
  ["Frequency=27..29GHz:3", "frequency", "Hz", [27e9, 28e9, 29e9]],
  ["user.position.0=1..2λ:2", "user.position.x", "m", [0.1, 0.2]],
  ["bs.position.azimuth=-pi/2..pi/2:3", "bs.position.azimuth", "deg", [-90, 0, 90]],
  ["power.transmit=1mW..1W:4:log", "power.transmit", "dBm", [0, 10, 20, 30]],
  ["bs.gain=0..10dBi:2", "bs.gain", "dBi", [0, 10]],
  ["surface.elements=1..10:3:log", "surface.elements", "", [1, 3, 10]],
  ["surface.bits=1,2,null", "surface.bits", "", [1, 2, "null"]],
  ["surface.pattern=Cosine,cosine-square,{q: 2}", "surface.pattern", "", ["cosine", "cosine-square", "{q: 2}"]],
  ["surface.size=[1, 2],[2, 1]", "surface.size", "m", ["[1, 2]", "[2, 1]"]],
])("reads %s", (text, key, unit, values) => {
  expect(parseVariation(sample, text)).toEqual({ key, unit, values });
  for (const value of values) applyOverrides(sample, [{ key, value }]);
});

test.each([
  ["surface.size", /KEY=RANGE/],
  ["surface.bits=1..9:9", /from 1 to 8/],
  ["surface.pattern=0..1:3", /such as surface.pattern.q/],
  ["surface.pattern=cosine,sine", /one of/],
])("refuses %s", (text, message) => expect(refusal(() => parseVariation(sample, text)).message).toMatch(message));
