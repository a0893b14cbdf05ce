import { expect, test } from "vitest";
import { workspace } from "./cli.js";

test("compare sets the figure of snr beside a measurement, and saves the rows", () => {
  const { json, read, refusal } = workspace({ "m.csv": "user.position.x (cm),S21 (dB)\n300,-80\n" });
  const modelDb = json("snr s.yaml").snrDb.configured - 90;
  expect(json("compare s.yaml m.csv --out rows.csv")).toMatchObject({
    count: 1,
    meanDb: expect.closeTo(modelDb + 80, 9),
    deviationDb: null,
  });
  expect(String(read("rows.csv"))).toMatch(/^user.position.x,measuredDb,modelDb,differenceDb\n3,-80,/);
  expect(refusal("compare s.yaml m.csv --out m.csv")).toMatch(/m\.csv/);
});

test("--parameter chooses among a Touchstone file's transmissions", () => {
  const { json, ok } = workspace({ "m.s2p": "# GHz S DB R 50\n3  -9 0  -80 0  -70 0  -9 0" });
  expect(json("compare s.yaml m.s2p --parameter S12")).toMatchObject({ parameter: "S12", rows: [{ measuredDb: -70 }] });
  expect(ok("compare s.yaml m.s2p --parameter S12")).toContain("The measurement is the file's S12.");
});
