import { matFile, npyFile, npzFile, realArray } from "@xlirs/formats";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { PAGE_URL, urlOf } from "./browser.js";
import { describeInBrowser, enter, eventually, figures, saved, SLOT, SMALL, useBrowser } from "./page.js";

const WITH_TABLE = SMALL.replace("[24, 16]", "[3, 2]\n  phases: { file: tables/p.csv, unit: deg }");
const TABLE = "0,90,180\n45,270,10\n";

it("has exactly one place for an embedded scenario", () => {
  expect(readFileSync(new URL(PAGE_URL), "utf8").split(SLOT)).toHaveLength(2);
});

describeInBrowser("scenarios in and out", () => {
  const { open, embed, write, commandFigures } = useBrowser();

  it("round-trips its address, which wins over an embedded scenario", async () => {
    const page = await open(embed({ name: "Büro λ.yaml", text: SMALL, files: {} }));
    expect(await page.inputValue("#text")).toBe(SMALL);
    await enter(page, "surface.spacing.width", "λ/3");
    await page.fill("#target", "33.5");
    await page.click("#share");
    await page.waitForSelector("#notice:not(:empty)");
    const copy = await open(page.url());
    const file = await saved(copy, "#save");
    expect(file).toEqual({ name: "Büro λ.yaml", text: await page.inputValue("#text") });
    expect(file.text).toContain("λ/3");
    expect(await copy.inputValue("#target")).toBe("33.5");
    expect(await figures(copy)).toEqual(await figures(page));
  });

  it("shows an error in place and keeps the last good result", async () => {
    const page = await open(urlOf({ text: SMALL }));
    const good = await figures(page);
    await page.fill("#text", SMALL.replace("aperture", "apertur"));
    await eventually(() => page.innerText("#problem")).toMatch(/^Line 5: .*apertur.*aperture/);
    expect(await page.innerText("#lines .bad")).toBe("5");
    expect(await figures(page)).toEqual(good);
    await page.fill("#text", SMALL.replace("90 dB", "100 dB"));
    await eventually(async () => parseFloat((await figures(page)).exact) - parseFloat(good.exact)).toBeCloseTo(10, 6);
    expect(await page.innerText("#problem")).toBe("");

    await page.evaluate(() => (location.hash = "#scenario=eyJ0ZXh0Ijoi"));
    await eventually(() => page.innerText("#notice")).toContain("damaged");
  });

  it("keeps markup in an address or a scenario as text", async () => {
    const markup = "</textarea></script><b id=planted>x</b>";
    const text = `${SMALL}# ${markup}\n"<b id=planted>": 1\n`;
    const page = await open(urlOf({ name: markup, text, files: { [markup]: "" } }));
    expect(await page.inputValue("#text")).toBe(text);
    expect(await page.innerText("#file-name")).toBe(`${markup}, ${markup}`);
    expect(await page.innerText("#problem")).toContain("<b id=planted>");
    await page.fill("#text", SMALL);
    await enter(page, "frequency", "<b id=planted>");
    expect(await page.innerText("#controls")).toContain("<b id=planted>");
    expect(await page.locator("#planted").count()).toBe(0);
  });

  it("takes a phase table from the page or from Open, and a scenario in UTF-16", async () => {
    const table = write("p.csv", TABLE);
    const expected = commandFigures(WITH_TABLE.replace("tables/", ""));
    const page = await open(embed({ name: "a.yaml", text: WITH_TABLE, files: { "tables/p.csv": btoa(TABLE) } }));
    await eventually(() => figures(page)).toEqual(expected);

    await page.setInputFiles("#picker", write("small.yaml", SMALL));
    await eventually(() => figures(page)).not.toEqual(expected);
    const windows = Buffer.from(`\ufeff${WITH_TABLE.replaceAll("\n", "\r\n")}`, "utf16le");
    await page.setInputFiles("#picker", write("windows.yaml", windows));
    await eventually(() => page.innerText("#problem")).toContain("choose it with Open");
    await page.setInputFiles("#picker", table);
    await eventually(() => figures(page)).toEqual(expected);

    await page.setInputFiles("#picker", write("huge.yaml", "#".repeat(200_000)));
    await eventually(() => page.innerText("#notice")).toContain("the limit is 100 kB");
  });

  it("opens every kind of file that the command does, and names one that is not used", async () => {
    const phases = realArray("phases", [0, 180, 180, 0, 0, 180], [2, 3]);
    const arrays = { "a.npy": npyFile(phases), "b.npz": npzFile([phases]), "c.mat": matFile([phases]) };
    const tables = {
      "off.s1p": "# GHz S MA R 50\n5 0.9 10\n7 0.9 -10\n",
      "on.s1p": "# GHz S MA R 50\n5 0.7 190\n7 0.7 170\n",
      "sector.csv":
        "zenith (deg),azimuth (deg),gain (dBi)\n0,0,-10\n90,0,6\n90,90,-3\n90,180,-15\n90,270,-3\n180,0,-10\n",
      "users.csv": "name,x,y,z\ndesk,4,1,0\ndoor,6,3,0\n",
      "spare.csv": "1\n",
    };
    const paths = [
      ...Object.entries(arrays).map(([name, pieces]) => write(name, Buffer.concat([...pieces]))),
      ...Object.entries(tables).map(([name, content]) => write(name, content)),
    ];
    const surfaces = Object.keys(arrays).map(
      (file, k) => `
  - elements: [3, 2]
    position: [0, ${k}, 0]
    states: [{ file: off.s1p }, { file: on.s1p }]
    phases: { file: ${file}, unit: deg }`,
    );
    const text = `frequency: 6 GHz
surfaces:${surfaces.join("")}
bs: { position: [3, -1, 0], pattern: { file: sector.csv }, polarization: 30 deg }
users: { file: users.csv }
power: { transmitSnr: 90 dB }
`;
    const expected = commandFigures(text, "--user", "desk");
    const page = await open(urlOf({ text: SMALL }));
    await page.setInputFiles("#picker", [write("site.yaml", text), ...paths]);
    await eventually(() => figures(page)).toEqual(expected);
    await eventually(() => page.innerText("#users tbody")).toContain(expected.configured);
    expect(await page.innerText("#warnings")).toContain("spare.csv is open, but the scenario does not name it");
    await eventually(() => page.innerText("#floor-status")).toContain("that the scenario gives play no part");
  });

  it("says that it is starting, and shows no empty controls", async () => {
    const page = await open(urlOf({ text: SMALL }));
    expect([await page.isVisible("#starting"), await page.isVisible("#controls")]).toEqual([false, true]);
    // Workers that never answer hold the page at its start.
    await page.addInitScript(() => (Worker.prototype.postMessage = () => {}));
    await page.reload();
    expect([await page.isVisible("#starting"), await page.isVisible("#controls")]).toEqual([true, false]);
  });
});
