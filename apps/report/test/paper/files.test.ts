import { beforeAll, expect, it } from "vitest";
import { paperFiles } from "../../src/paper/files.js";

const NAMES = ["fig3", "fig7a", "fig7b", "fig7c", "fig8a", "fig8b", "fig8c", "fig9", "fig10", "fig-distance"];
const shares = [];
let files;

beforeAll(async () => {
  files = await paperFiles((share) => shares.push(share));
});

function rows(name) {
  const [heads, ...lines] = files
    .get(`${name}.csv`)
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return lines.map((cells) => Object.fromEntries(heads.map((head, k) => [head, Number(cells[k])])));
}

it("gives each figure in four formats, with steady progress", () => {
  const expected = NAMES.flatMap((name) => ["svg", "png", "pdf", "csv"].map((format) => `${name}.${format}`));
  expect([...files.keys()].sort()).toEqual([...expected, "index.html"].sort());
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
});

it("starts each SNR table with the counts and the distance", () => {
  for (const name of NAMES.slice(1))
    expect(files.get(`${name}.csv`)).toMatch(/^elementsY,elementsZ,bsDistance,(exact|rankOne),/);
});

it("holds the known figures", () => {
  expect(rows("fig3")[60]).toEqual({ angleDeg: 60, semiIsotropic: 2, cosine: 2, cosineSquare: 1.5 });
  expect(rows("fig7a").at(-1)).toMatchObject({ elementsY: 240_001, limit: Infinity });
  expect(rows("fig7c").at(-1).limit).toBeCloseTo(83.975, 3);
  expect(rows("fig8c")[0].exact).toBeCloseTo(48.31, 2);
  expect(rows("fig9").at(-1).exact).toBeCloseTo(49.15, 2);
  expect(rows("fig9").at(-1).closedFormLimit).toBeCloseTo(50.9, 2);
  for (const { steered, exact, ceiling } of rows("fig-distance"))
    expect(steered <= exact && exact <= ceiling).toBe(true);
});

it("prints (55) as Fig. 10 computes it", () => {
  const { elementsY, lowerBound } = rows("fig10").at(-1);
  const cosine = Math.sin(Math.PI / 3) * Math.cos(Math.PI / 4);
  const disk =
    ((25e9 * 3 ** 4 * 10 ** 2 * cosine) / (Math.PI * 1000) ** 2) * ((1 + (elementsY / 48 / 10) ** 2) ** 0.25 - 1) ** 2;
  expect(lowerBound).toBeCloseTo(10 * Math.log10(disk), 8);
});

it("writes a page that loads nothing, with every figure and its formulas", () => {
  const page = files.get("index.html");
  expect(page.match(/<img\s/g)).toHaveLength(NAMES.length);
  expect(page).not.toMatch(/<script|(src|srcset)="(?!data:)|url\((?!"?data:|%23)|href="http|temml-error/);
  expect(page).toContain("<mfrac>");
  expect(page).toContain("Our addition");
});
