import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { urlOf } from "./browser.js";
import { describeInBrowser, eventually, saved, SITE, SMALL, useBrowser } from "./page.js";

const button = (card: string, type: string) => `#${card} [aria-label$='as ${type}']`;

// The words of a saved picture, which must be well-formed.
async function savedWords(page: Page, card: string) {
  return page.evaluate(
    (text) => {
      const picture = new DOMParser().parseFromString(text, "image/svg+xml");
      if (picture.querySelector("parsererror")) throw new Error("the picture is not XML");
      return [...picture.querySelectorAll("text")].map(({ textContent }) => textContent).join(" ");
    },
    (await saved(page, button(card, "SVG"))).text,
  );
}

describeInBrowser("a saved chart", () => {
  const { open } = useBrowser();

  it("is never that of an earlier scene, and has its card's words", async () => {
    const text = SITE.replace("name: desk", "name: R&D").replace("pattern:", "antennas: [2, 1], pattern:");
    const page = await open(urlOf({ text }), { viewport: { width: 1440, height: 2200 } });
    const savable = "[aria-label^='Save '][aria-label*=' as ']:enabled";
    await eventually(() => page.locator(savable).count()).toBe(13);

    const words = await savedWords(page, "size");
    expect(words).toContain("SNR against size With ideal phases User: R&D");
    expect(words).toContain(await page.innerText("#size .status"));
    expect(words).toContain("Longer side of the surface (m)");
    expect(await savedWords(page, "coverage")).toMatch(/set anew for each point.*% of this area reaches 20 dB/);

    // In the same turn as the move, so that no result can have come.
    const left = await page.$eval(
      "#above [data-thing=user-0].body",
      (user, selector) => {
        user.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp", bubbles: true }));
        return document.querySelectorAll(selector).length;
      },
      savable,
    );
    expect(left).toBe(0);
    await eventually(() => page.locator(savable).count()).toBe(13);
  });

  it("has the cell's curves in the band's CSV", async () => {
    const cell = "frequency (GHz),state,magnitude,phase (deg)\n5,0,1,0\n7,0,0.6,60\n5,1,0.5,-90\n7,1,0.5,-150\n";
    const text = SMALL.replace("  aperture", "  states: { file: cell.csv }\n  aperture");
    const page = await open(urlOf({ text, files: { "cell.csv": btoa(cell) } }));
    await page.locator("#band").scrollIntoViewIfNeeded();
    const [header, ...lines] = (await saved(page, button("band", "CSV"))).text.trim().split("\n");
    expect(header).toBe("frequency,snrDb,state0MagnitudeDb,state0PhaseRad,state1MagnitudeDb,state1PhaseRad");
    const [frequency, , ...reflections] = lines[lines.length >> 1].split(",").map(Number);
    const expected = [20 * Math.log10(0.8), Math.PI / 6, 20 * Math.log10(0.5), (-2 * Math.PI) / 3];
    expect([frequency / 1e9, ...reflections]).toEqual([6, ...expected].map((value) => expect.closeTo(value, 6)));
  });

  it("says in its name where it stands in for what the scenario asks", async () => {
    const page = await open(urlOf({ text: SMALL.replace("[24, 16]", "100000\n  bits: 2") }));
    await page.locator("#phases").scrollIntoViewIfNeeded();
    expect((await saved(page, button("phases", "CSV"))).name).toBe("phases-ideal.csv");
    expect((await saved(page, button("coverage", "CSV"))).name).toBe("coverage-estimate.csv");
  });
});
