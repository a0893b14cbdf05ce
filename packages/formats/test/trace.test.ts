import { expect, test } from "vitest";
import { readHeadings, readTrace } from "../src/index.js";

test.each([
  ["dB(S(FloquetPort2:1,FloquetPort1:2)) []", "magnitude", "dB", "FloquetPort2:1 FloquetPort1:2", []],
  ["mag(S(1,1)) [] - C='0.4pF' Theta='30deg'", "magnitude", "", "1 1", ["C", "0.4pF", "Theta", "30deg"]],
  ["cang_deg(St(T1,T2)) [deg] - $w='1mm' Phase='0deg'", "phase", "deg", "T1 T2", ["$w", "1mm", "Phase", "0deg"]],
  ["SZmin(1),Zmax(2) (theta=30) [Re]", "real", "", "Zmin:1 Zmax:2", ["theta", "30"]],
  ["S2,1/arg,degrees", "phase", "degrees", "2 1", []],
  ["S43(DB)", undefined, "DB", "4 3", []],
  ["S21(IMAG)", "imaginary", "", "2 1", []],
  ["re:Trc1_S14", "real", "", "1 4", []],
  ["phase S10 (deg)", "phase", "deg", "", []],
  ["bias12 (V)", undefined, "V", "", []],
])("reads the heading %s", (heading, part, unit, ports, variables) => {
  const trace = readTrace(readHeadings(`f\t"${heading}"`)[1]);
  const sides = trace.parameter ? [trace.parameter.to, trace.parameter.from] : [];
  const found = sides.map(({ port, mode }) => (mode ? `${port}:${mode}` : port)).join(" ");
  expect([trace.part, trace.unit, found, trace.variables.flat()]).toEqual([part, unit, ports, variables]);
});
