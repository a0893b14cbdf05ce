import { expect, it } from "vitest";
import { PAGE_URL } from "./browser.js";
import { describeInBrowser, eventually, figures, releasedLink, useBrowser } from "./page.js";

describeInBrowser("a link that a release copied", () => {
  const { open } = useBrowser();

  it.each(["d708cff/plain", "d708cff/cell-table"])("%s opens whole", async (sample) => {
    const { fragment, ...shown } = releasedLink(sample);
    const page = await open(PAGE_URL + fragment);
    await eventually(() => figures(page)).toEqual(shown.figures);
    expect(await page.inputValue("#text")).toBe(shown.text);
    expect(await page.innerText("#file-name")).toBe(shown.files);
    expect(await page.inputValue("#target")).toBe(shown.target);
  });
});
