import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { urlOf } from "./browser.js";
import { describeInBrowser, eventually, SITE, SMALL, useBrowser } from "./page.js";

async function topOfScale(page: Page) {
  await page.waitForSelector(".mapped .floor[aria-busy=false]");
  return Number(/[\d.]+/.exec(await page.innerText("#floor-high"))![0]);
}

const refined = (page: Page) => eventually(() => page.innerText("#floor-status")).toMatch(/that spot\.(?!.*Refining)/);

describeInBrowser("the coverage under the plan", () => {
  const { open, write } = useBrowser();

  it("fills a plan that has grown taller, and takes no colours from the scenario before", async () => {
    const page = await open(urlOf({ text: SITE }));
    await refined(page);
    const heightOf = async (selector) => (await page.locator(selector).boundingBox())!.height;
    const before = await heightOf("#above");
    await page.setViewportSize({ width: page.viewportSize()!.width, height: 2000 });
    expect(await heightOf("#above")).toBeGreaterThan(before + 20);
    await eventually(async () => (await heightOf("#above .backdrop")) / (await heightOf("#above"))).toBeGreaterThan(
      0.99,
    );
    expect(await topOfScale(page)).toBeLessThan(150);
    await page.setInputFiles("#picker", write("strong.yaml", SMALL.replace("90 dB", "250 dB")));
    await page.waitForSelector("body:not(.site)");
    await page.click("#add-wall");
    expect(await topOfScale(page)).toBeGreaterThan(150);
  });

  it("keeps its scale through a move that starts before the map is refined", async () => {
    const page = await open(urlOf({ text: SMALL }));
    // The first coarse map starts the move, which takes the base station several times farther off.
    const first = page.evaluate(
      () =>
        new Promise((resolve) => {
          const key = document.querySelector("#floor-high")!;
          const watcher = new MutationObserver(() => {
            watcher.disconnect();
            resolve(key.textContent);
            const bs = document.querySelector("#above [data-thing=bs-0].body")!;
            for (let k = 0; k < 12; k++)
              bs.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown", shiftKey: true }));
          });
          watcher.observe(key, { childList: true });
          document.querySelector<HTMLElement>("#floor-shown")!.click();
        }),
    );
    const held = parseFloat((await first) as string);
    await refined(page);
    expect(await topOfScale(page)).toBe(held);

    // Switching it off and on fits the colours to the weaker map.
    await page.uncheck("#floor-shown");
    await page.check("#floor-shown");
    await eventually(() => topOfScale(page)).toBeLessThan(held - 3);
  });
});
