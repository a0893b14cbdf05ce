import { parseScenario } from "@xlirs/scenario";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { middleOf, urlOf } from "./browser.js";
import { describeInBrowser, drag, enter, eventually, figures, saved, SMALL, useBrowser } from "./page.js";

describeInBrowser("handling the link", () => {
  const { open, commandFigures } = useBrowser();

  it("agrees with the command after drags and keys, and keeps the comments", async () => {
    const page = await open(urlOf({ text: SMALL }));
    const before = await figures(page);
    const [x, y] = await middleOf(page, "#above .user .halo");
    await drag(page, "#above .user .halo", -40, 25);
    const [movedX, movedY] = await middleOf(page, "#above .user .halo");
    expect(Math.hypot(movedX - (x - 40), movedY - (y + 25))).toBeLessThan(1.5);
    await page.focus("#side .bs.body");
    await page.keyboard.press("Shift+ArrowUp");

    const { text } = await saved(page, "#save");
    const [{ link: old }, { link }] = [parseScenario(SMALL), parseScenario(text)];
    expect(link.user.position.map((value, k) => Math.sign(value - old.user.position[k]))).toEqual([-1, -1, 0]);
    expect(link.bs.position[2]).toBeGreaterThan(old.bs.position[2] + 0.1);
    expect(link.bs.position[1]).toBeCloseTo(old.bs.position[1], 4);
    expect(text).toContain("# a comment that must survive");
    await eventually(() => figures(page)).toEqual(commandFigures(text));
    expect((await figures(page)).exact).not.toBe(before.exact);
    await eventually(() => page.inputValue("#text")).toBe(text);
    expect(await page.evaluate(() => performance.getEntriesByName("xlirs:update").length)).toBeGreaterThan(1);

    // The chart was updated in place, and must match one that is drawn afresh.
    const fresh = await open(urlOf({ text }));
    const drawing = (from: Page) =>
      from.$$eval("#size .mark-line path, #size .mark-symbol path, #size text", (marks) =>
        marks.map((mark) => `${mark.getAttribute("d") ?? mark.textContent} ${mark.getAttribute("transform")}`).sort(),
      );
    await eventually(async () => String(await drawing(page)) === String(await drawing(fresh))).toBe(true);
    expect((await drawing(page)).length).toBeGreaterThan(10);
  });

  it("writes every control into the scenario, and refuses a bad value in place", async () => {
    const page = await open(urlOf({ text: SMALL }));
    await enter(page, "frequency", "28");
    expect(await page.innerText("#controls")).toContain("frequency needs a unit");
    await enter(page, "frequency", "10 GHz");
    await enter(page, "surface.spacing.width", "λ/4");
    await enter(page, "bs.antennas.width", "2");
    await enter(page, "user.position.z", "50 cm");
    await page.selectOption("[aria-label=Pattern]", "Cosine-square");
    await page.selectOption("[aria-label=Aperture]", "pattern");
    await page.selectOption("[aria-label=Bits]", "2");
    await page.fill("[aria-label='Size, logarithmic']", "0");
    await page.fill("[aria-label='Size, logarithmic']", "148");

    const { text } = await saved(page, "#save");
    const { wavelength, surface, bs, user } = parseScenario(text).link;
    expect(wavelength).toBeCloseTo(0.0299792458, 12);
    expect(surface).toMatchObject({
      q: 1,
      aperture: "pattern",
      array: { counts: [30, 20], spacing: [wavelength / 4, wavelength / 2] },
    });
    expect([surface.states?.length, bs.array.counts, user.position]).toEqual([4, [2, 1], [4, 2, 0.5]]);
    await eventually(() => figures(page)).toEqual(commandFigures(text));
    expect(await page.innerText("#warnings")).toContain("times its cell's area");
  });

  it("drops slow work when the input changes, and gives the reason past a limit", async () => {
    const slow = SMALL.replace("[24, 16]", "[480, 480]\n  bits: 8").replace("user:", "  antennas: [16, 16]\nuser:");
    const page = await open(urlOf({ text: slow }));
    await page.click("#progress button");
    await eventually(() => page.innerText("#progress")).toContain("Computing the other models");
    expect((await figures(page)).configured).toBe("…");

    const terminated = Promise.any(
      page.workers().map((worker) => new Promise((closed) => worker.once("close", closed))),
    );

    await enter(page, "surface.size.width", "5 km");
    await terminated;
    await eventually(() => page.innerText("#warnings")).toContain("is limited to 25,000,000");
    await page.locator("#beam").scrollIntoViewIfNeeded();
    await eventually(() => page.innerText("#beam .status")).toContain("is limited to 25,000,000");
    expect(await figures(page)).toMatchObject({ configured: "n/a", rankOne: expect.stringMatching(/^\d+\.\d\d dB$/) });
  });

  it("fits a phone, where a finger moves a terminal and not the page", async () => {
    const page = await open(urlOf({ text: SMALL }), {
      viewport: { width: 360, height: 740 },
      hasTouch: true,
      colorScheme: "dark",
    });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await page.getAttribute("html", "data-theme")).toBe("dark");
    const [x, y] = await middleOf(page, "#above .bs .halo");
    const screen = await page.context().newCDPSession(page);
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    for (const up of [20, 40])
      await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x, y: y - up }] });
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await eventually(async () => Math.round(y - (await middleOf(page, "#above .bs .halo"))[1])).toBe(40);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});
