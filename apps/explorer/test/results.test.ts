import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { urlOf } from "./browser.js";
import { describeInBrowser, enter, eventually, figures, saved, SMALL, useBrowser } from "./page.js";

function rows(csv: string) {
  const [header, ...lines] = csv
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return lines.map((cells) => Object.fromEntries(cells.map((cell, k) => [header[k], Number(cell)])));
}

describeInBrowser("the results", () => {
  const { open } = useBrowser();

  it("loads from a file, labels every control, and reads every preset", async () => {
    const page = await open();
    expect(await page.inputValue("#text")).toBe(
      readFileSync(new URL("../../../examples/facade.yaml", import.meta.url), "utf8"),
    );
    const unlabelled = await page.$$eval("input:not([hidden]), select, textarea", (controls: HTMLInputElement[]) =>
      controls.filter((control) => !control.ariaLabel && !control.labels?.length).map((control) => control.outerHTML),
    );
    expect(unlabelled).toEqual([]);

    const names = await page.$$eval("#preset optgroup option", (options: HTMLOptionElement[]) =>
      options.map(({ value }) => value),
    );
    const limits: Record<string, string> = {};
    for (const name of names.slice(1)) {
      await page.evaluate(() => performance.clearMeasures());
      await page.selectOption("#preset", name);
      await eventually(() => page.evaluate(() => performance.getEntriesByName("xlirs:update").length)).toBe(1);
      expect(await page.innerText("#problem")).toBe("");
      limits[name] = (await figures(page)).limit;
    }
    // The levels at which the paper's Figs. 7(c) and 9 saturate: 83.975 dB and 49.15 dB.
    expect(parseFloat(limits["fig7c.yaml"])).toBeCloseTo(83.975, 1);
    expect(limits["fig9.yaml"]).toBe("49.15 dB");
    const examples = readdirSync(new URL("../../../examples", import.meta.url));
    expect(names).toEqual(expect.arrayContaining(examples.filter((name) => name.endsWith(".yaml"))));
  });

  it("draws every chart, saves it, and finds the size for a target", async () => {
    const page = await open(urlOf({ text: SMALL, targetDb: 40 }));
    await page.locator("#beam").scrollIntoViewIfNeeded();
    await eventually(() => page.innerText("#beam .status")).toMatch(/^201 × 201 points\.$/);
    const { exact } = await figures(page);
    const beam = rows((await saved(page, "[aria-label='Save Beam map as CSV']")).text);
    expect(beam).toHaveLength(201 ** 2);
    expect(beam[(beam.length - 1) / 2]).toEqual({
      x: expect.closeTo(4),
      y: expect.closeTo(2),
      z: -0.5,
      snrDb: expect.closeTo(parseFloat(exact), 1.9),
    });
    const curve = rows((await saved(page, "[aria-label='Save SNR against size as CSV']")).text);
    expect(`${curve.find(({ elementsY }) => elementsY === 24)!.exact.toFixed(2)} dB`).toBe(exact);
    const picture = await saved(page, "[aria-label='Save Contribution as SVG']");
    expect(picture.text).toMatch(/^<svg.*data:image\/png.*Contribution \(dB\)/s);
    await eventually(() => page.locator(".chart svg").count()).toBe(6);

    const [, wide, high] = /(\d+) × (\d+) elements/.exec(await page.innerText("#sizing"))!;
    await enter(page, "surface.elements.width", wide);
    await enter(page, "surface.elements.height", high);
    await eventually(async () => (await figures(page)).configured).toMatch(/^40\.[0-3]\d dB$/);
    await page.fill("#target", "300");
    await eventually(() => page.innerText("#sizing")).toContain("out of reach");

    await enter(page, "user.position.x", "-1");
    await eventually(() => page.innerText("#snr")).toBe("no signal");
    expect(await page.innerText("#warnings")).toContain("behind the surface");
  });

  it("shows the doubts about a scenario's files, and keeps them through an edit", async () => {
    const text = SMALL.replace("[24, 16]", "[2, 2]\n  phases: { file: p.csv, unit: deg }");
    const page = await open(urlOf({ text, files: { "p.csv": btoa("0.1,3.1\n1.6,4.7\n") } }));
    const doubt = /p\.csv: The phases are read in deg.*look like radians/;
    expect(await page.innerText("#warnings")).toMatch(doubt);
    await enter(page, "user.position.x", "-1");
    await eventually(() => page.innerText("#warnings")).toContain("behind the surface");
    expect(await page.innerText("#warnings")).toMatch(doubt);
  });

  it("says where the distance of a terminal out of view is from", async () => {
    const page = await open(urlOf({ text: SMALL.replace("3 m", "50 km") }));
    expect(await page.locator("#above [data-thing=bs-0].body tspan").allTextContents()).toEqual([
      "Base station, 50 km",
      "from the surface",
    ]);
    expect(await page.textContent("#ruler")).toContain("Distances from the surface");
  });
});
