import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { PAGE_URL } from "./browser.js";
import { describeInBrowser, eventually, figures, useBrowser } from "./page.js";

// Each sample is what Copy link gave in a release, with what that release's page showed.
describeInBrowser("a link that a release copied", () => {
  const { open } = useBrowser();

  it.each(["d708cff/plain", "d708cff/cell-table"])("%s opens whole", async (sample) => {
    const { link, ...shown } = JSON.parse(readFileSync(new URL(`fixtures/${sample}.json`, import.meta.url), "utf8"));
    const page = await open(PAGE_URL + new URL(link).hash);
    await eventually(() => figures(page)).toEqual(shown.figures);
    expect(await page.inputValue("#text")).toBe(shown.text);
    expect(await page.innerText("#file-name")).toBe(shown.files);
    expect(await page.inputValue("#target")).toBe(shown.target);
  });
});
