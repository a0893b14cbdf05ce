// What each release offered must still be there. Later releases may add to it.
import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { readArrays } from "../packages/formats/src/index.js";
import { read, ROOT } from "./markdown.js";
import { differences, lost } from "./release/differences.js";
import * as observe from "./release/observe.js";

// XLIRS_RELEASE names a build of a release, which shows that its records, and all earlier ones, are true of it.
const checkout = process.env.XLIRS_RELEASE ?? ROOT;
const folders = readdirSync(observe.here("."), { withFileTypes: true }).filter((entry) => entry.isDirectory());
const releases = await Promise.all(folders.map(({ name }) => observe.releaseOf(name)));

// A search may find another setting, and its beams with it. Every other array is fixed by the scene and the seed.
const SEARCHED = ["phases", "states", "amplitudes", "v", "W", "streams", "snrDb"];

function arraysOf(bytes) {
  const entries = [...readArrays(bytes)].map(([name, { shape, read }]) => {
    const { re, im } = read();
    return [name, { shape, isComplex: !!im, values: SEARCHED.includes(name) ? [] : [...re, ...(im ?? [])] }];
  });
  return Object.fromEntries(entries);
}

let flags;
beforeAll(() => void (flags = observe.commandFlags(checkout)));

describe.each(releases)("$commit", (release) => {
  const recorded = (name) => JSON.parse(read(`test/release/${release.commit}/recorded/${name}.json`));

  test("a program written against the release compiles, and gives the release's figures", () => {
    expect(differences(observe.consumerFigures(checkout, release), recorded("figures"), "figures")).toEqual([]);
  });

  test("every released command has its flags, with their choices and defaults", () => {
    expect(lost(flags, recorded("flags"))).toEqual([]);
  });

  test("every released command prints its JSON keys, with their types", () => {
    expect(lost(observe.jsonKeys(checkout, release), recorded("keys"))).toEqual([]);
  });

  if (release.WRITES.length === 0) return;

  test("the files that the release wrote open whole, in every command that takes them", () => {
    expect(differences(observe.storedAnswers(checkout, release), recorded("answers"), "answers")).toEqual([]);
  });

  test("files of arrays are written with the release's names, shapes and channels", () => {
    const WRITES = release.WRITES.filter((call) => /\.(npz|mat)$/.test(call));
    const written = Object.entries(observe.writtenFiles(checkout, { ...release, WRITES }));
    const stored = (name) => readFileSync(observe.here(`${release.commit}/stored/${name}`));
    expect(written.length).toBeGreaterThan(0);
    expect(written.flatMap(([name, bytes]) => differences(arraysOf(bytes), arraysOf(stored(name)), name))).toEqual([]);
  });
});
