import { csvLines, jsonPieces } from "@xlirs/formats";
import { unzipSync } from "fflate";
import { parse } from "npyjs";
import { expect, test } from "vitest";
import { workspace } from "./cli.js";

const MAP = "map s.yaml --set direct.loss=40dB --kind beam --x -1..5:4 --y -3..3:3 --z 0,1 --target -10dB";

test.each([
  MAP,
  MAP.replace("beam", "coverage"),
  "band s.yaml --frequencies 2..4GHz:9",
  "sweep --vary bs.antennas=1,2 surface.size=0.1..0.3:3 s.yaml",
])("%s gives the same bits on any number of threads", (command) => {
  const { ok } = workspace();
  expect(ok(`${command} --json --threads 3`)).toBe(ok(`${command} --json --threads 1`));
});

test("a map's CSV, NPZ and JSON hold the same numbers, and its charts are of their kinds", () => {
  const { json, read } = workspace();
  const map = json(
    `${MAP} ${["csv", "npz", "json", "svg", "png", "PDF"].map((format) => `--out m.${format}`).join(" ")}`,
  );
  expect(JSON.parse(String(read("m.json")))).toEqual(map);
  const [header, ...rows] = String(read("m.csv")).trim().split("\n");
  expect(header).toBe("x,y,z,snrDb,directDb");
  expect(rows[7]).toBe([1, -3, 1, map.snrDb[7], map.directDb[7]].join());
  const { shape, data } = parse(unzipSync(read("m.npz"))["snrDb.npy"].slice().buffer);
  expect([shape, [...data]]).toEqual([[4, 3, 2], map.snrDb]);
  expect(map.coverage.withSurface).toBe(map.snrDb.filter((db) => db >= -10).length / 24);
  expect(["m.svg", "m.png", "m.PDF"].map((file) => read(file).toString("latin1", 1, 4))).toEqual([
    expect.stringMatching(/svg|\?xm/),
    "PNG",
    "PDF",
  ]);
});

test("a sweep's rows name their values, and its table leaves out empty columns", () => {
  const { json, ok } = workspace();
  const command = "sweep s.yaml --vary surface.pattern=cosine,cosine-square --vary user.position.x=-1,3";
  const { rows } = json(command);
  expect(rows[2]).toMatchObject({
    values: { "surface.pattern": "cosine-square", "user.position.x": -1 },
    snrDb: { exact: "-Infinity", rankOne: null },
  });
  expect(rows[1].snrDb).toEqual(json("snr s.yaml").snrDb);
  expect(ok(command)).toMatch(
    /^surface\.pattern +user\.position\.x \(m\) +exact(?!.*rankOne).*\n +cosine +-1 +no signal/,
  );
});

test("text in a CSV cannot start a formula or a new cell", () => {
  expect([...csvLines(["a"], [["=1+1", 'x,"y"', -2, NaN, -Infinity]])]).toEqual([
    "a\n",
    `'=1+1,"x,""y""",-2,,-Infinity\n`,
  ]);
});

test("JSON in pieces reads back whole", () => {
  const value = { a: Float64Array.of(1, NaN, -Infinity), b: [{ c: Infinity }], d: {}, e: [], f: undefined, g: '"\n' };
  expect(JSON.parse([...jsonPieces(value)].join(""))).toEqual({
    a: [1, null, "-Infinity"],
    b: [{ c: "Infinity" }],
    d: {},
    e: [],
    g: '"\n',
  });
});

test("a grid past the limit is refused before its ranges are built", () => {
  const { refusal } = workspace();
  // One range of 1e7 values would not fit this heap.
  const small = { env: { ...process.env, NODE_OPTIONS: "--max-old-space-size=48" } };
  const message = /has 100,000,000,000,000 points, and the limit is 10,000,000/;
  expect(refusal("map s.yaml --kind beam --x 1..2:1e7 --y 1..2:1e7:log", small)).toMatch(message);
  expect(refusal("map s.yaml --kind beam --x 1..2:1e7 --y 1,2", small)).toMatch(/has 20,000,000 points/);
  expect(refusal("sweep s.yaml --vary frequency=1..2GHz:1e7 --vary surface.loss=0..3dB:1e7", small)).toMatch(message);
});
