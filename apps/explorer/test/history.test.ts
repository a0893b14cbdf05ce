import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { middleOf, urlOf } from "./browser.js";
import { describeInBrowser, drag, enter, eventually, SITE, SMALL, useBrowser } from "./page.js";

const example = (name: string) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url), "utf8");
const [LAB, CELL] = [example("lab-panel.yaml"), example("lab-cell.csv")];
const USER = "#above .user.body .reach";
const FOUR_LINES = "direkt:\n  loss: 3 dB\n# one\n# two";

// Focus brings the editor up to date at once.
const textOf = (page: Page) =>
  page.$eval("#text", (area: HTMLTextAreaElement) => (area.dispatchEvent(new Event("focus")), area.value));

async function dragInSight(page: Page, selector: string, dx: number, dy: number) {
  await page.$eval(selector, (handle) => handle.scrollIntoView({ block: "center" }));
  await drag(page, selector, dx, dy);
}

describeInBrowser("the scenario's history", () => {
  const { open, write, serve } = useBrowser();

  // A page's start costs more than all that is done on it, so each width has one.
  it.each([
    ["phone", 360, 740],
    ["tablet", 900, 1000],
    ["desktop", 1440, 800],
  ])("loses nothing on a %s", async (_, width, height) => {
    const page = await open(urlOf({ name: "mine.yaml", text: SITE }), { viewport: { width, height } });
    const text = () => textOf(page);
    const undo = async (expected: string) => {
      await page.click("#undo");
      expect(await text()).toBe(expected);
    };
    const walls = (count: number) => eventually(() => page.locator("#above .wall.body").count()).toBe(count);

    // No card lies on another.
    const overlaps = await page.$$eval(".card:not([hidden])", (cards) => {
      const boxes = cards.map((card) => card.getBoundingClientRect());
      const meet = (a: DOMRect, b: DOMRect) =>
        a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      // The controls stay in sight down the whole of their column.
      const controls = boxes[cards.findIndex(({ id }) => id === "controls")];
      if (innerWidth > 800) controls.height = Infinity;
      return boxes.some((a, k) => boxes.slice(0, k).some((b) => meet(a, b)));
    });
    expect([overlaps, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([false, width]);

    // A wall dragged by accident, and two walls removed.
    await dragInSight(page, "#above [data-thing=wall-1].from .reach", 25, -20);
    const dragged = await text();
    expect(dragged).not.toBe(SITE);
    for (const wall of ["wall-1", "wall-0"]) await page.press(`#above [data-thing=${wall}].body`, "Delete");
    await walls(0);
    for (const key of ["Control+z", "Meta+z"]) await page.keyboard.press(key);
    expect(await text()).toBe(dragged);
    await undo(SITE);
    expect(await page.isDisabled("#undo")).toBe(true);
    for (const key of ["Control+Shift+z", "Control+y"]) await page.keyboard.press(key);
    await walls(1);
    await undo(dragged);

    // A preset, and a stray file.
    await page.press("#preset", "ArrowDown");
    expect(await text()).not.toBe(dragged);
    await undo(dragged);
    await page.setInputFiles("#picker", write("stray.txt", "milk, eggs"));
    await page.waitForSelector("#no-scene");
    await undo(dragged);
    expect(await page.innerText("#file-name")).toBe("mine.yaml");

    // Four lines with a mistake, typed with only the editor's top in sight, and then a drag.
    await page.waitForSelector("#scene");
    await page.press("#text", "Control+End");
    await page.keyboard.insertText(FOUR_LINES);
    await page.waitForSelector("#problem:not(:empty)");
    await page.$eval("#text", (area) => scrollBy(0, area.getBoundingClientRect().top - innerHeight + 150));
    const error = (await page.locator("#problem").boundingBox())!;
    expect(error.y + error.height).toBeLessThanOrEqual(height + 1);
    await dragInSight(page, "#above [data-thing=user-1].body .reach", -20, 10);
    expect(await page.innerText("#notice")).toContain("the scenario has an error");
    expect(await page.isDisabled("[name=frequency]")).toBe(true);
    expect(await text()).toBe(dragged + FOUR_LINES);

    // A reload with the mistake shows no other scenario's scene, and keeps the steps.
    await page.reload();
    await page.waitForSelector("#no-scene");
    expect([await text(), await page.isVisible("#scene")]).toEqual([dragged + FOUR_LINES, false]);
    await undo(dragged);

    // The lab panel, whose cell file then changes on disk.
    await page.setInputFiles("#picker", [write("lab.yaml", LAB), write("lab-cell.csv", CELL)]);
    await page.waitForSelector("[name='surface.size.width']");
    write("lab-cell.csv", "spoilt");
    await page.selectOption("[aria-label=Bits]", "2");
    expect(await page.innerText("#notice")).toContain("surface.states: {file: lab-cell.csv}");
    await page.selectOption("[aria-label=Bits]", "2 given states");
    await page.focus(USER.replace(" .reach", ""));
    for (const antenna of ["Dipole", "Horn"]) await page.selectOption("[aria-label=Antenna]", antenna);
    expect(await text()).toBe(LAB);
    await page.fill("[aria-label='Pitch, logarithmic']", "-30");
    const edited = LAB.replace("[22 mm, 16 mm]", "[27 mm, 20 mm]");
    await page.click("#share");
    await eventually(() => page.innerText("#notice")).toContain("only on this computer");
    const shared = JSON.parse(String(Buffer.from(page.url().split("=")[1], "base64url")));
    expect([shared.text, String(Buffer.from(shared.files["lab-cell.csv"], "base64url"))]).toEqual([edited, CELL]);
  });

  it("makes one step of a slow drag, of a slider's, and of each run of typing or deleting", async () => {
    const page = await open(urlOf({ text: SMALL }));
    const states = [SMALL];
    const step = async (action: () => Promise<unknown>) => {
      await action();
      states.push(await textOf(page));
    };
    const slowly = async (selector: string) => {
      const [x, y] = await middleOf(page, selector);
      await page.mouse.move(x, y);
      await page.mouse.down();
      for (const dx of [-15, -30]) {
        await page.mouse.move(x + dx, y);
        await textOf(page);
      }
      await page.mouse.up();
    };
    for (const selector of [USER, USER, "[aria-label='Pitch, logarithmic']"]) await step(() => slowly(selector));
    await page.press("#text", "Control+End");
    await step(() => page.keyboard.type("# one"));
    await step(() => page.keyboard.type("\n# two"));
    await step(() => page.keyboard.press("Backspace").then(() => page.keyboard.press("Backspace")));
    await step(() => page.keyboard.press("Control+a").then(() => page.keyboard.type("x")));
    expect(new Set(states).size).toBe(8);
    for (const state of states.toReversed()) {
      expect(await textOf(page)).toBe(state);
      await page.keyboard.press("Control+z");
    }

    // What is typed in a box, and not yet entered, is the box's to undo.
    await page.keyboard.press("Control+y");
    await page.click("[name=frequency]");
    await page.keyboard.type("77");
    await page.keyboard.press("Control+z");
    expect(await page.inputValue("[name=frequency]")).not.toContain("77");
    expect(await textOf(page)).toBe(states[1]);
  });

  it("keeps each key, unit and comment, and puts back what a menu's choice had", async () => {
    const text = SMALL.replace("frequency: 6 GHz", "wavelength: 5 cm # the carrier")
      .replace("elements: [24, 16]", "spacing: λ/2 # the pitch\n  pattern: { q: 0.3 }\n  size: [1 m, 10 λ]")
      .replace("user:", "user:\n  gain: 9 dBi # measured\n  polarization: 45 deg\n  facing: [1, 1, 0]");
    const page = await open(urlOf({ text }));
    await page.focus(USER.replace(" .reach", ""));
    const toggles = [
      ["Pattern", "Cosine", "Other"],
      ["Antenna", "Horn", "Same all round"],
      ["Antenna", "Dipole", "Same all round"],
      ["Polarisation", "Vertical", "Slant of 45°"],
      ["Points", "By default", "Where I aim it"],
    ];
    for (const [menu, there, back] of toggles) {
      await page.selectOption(`[aria-label=${menu}]`, there);
      expect(await textOf(page)).toContain(there === "Horn" ? "gain: 9 dBi # measured" : "# measured");
      expect(await textOf(page)).not.toBe(text);
      await page.selectOption(`[aria-label=${menu}]`, back);
      expect(await textOf(page)).toBe(text);
    }

    // 100 elements across, at half of 5 cm; then a pitch of 10^-0.6 λ, and 3 GHz.
    await page.fill("[aria-label='Size, logarithmic']", "200");
    await enter(page, "surface.elements.height", "30");
    await page.fill("[aria-label='Pitch, logarithmic']", "-60");
    await page.fill("[aria-label='Frequency, logarithmic']", "948");
    const changed = text.replace("[1 m, 10 λ]", "[2.5 m, 15 λ]").replace("λ/2", "0.25 λ").replace("5 cm", "99.3 mm");
    expect(await textOf(page)).toBe(changed);

    await page.fill("#text", SMALL);
    await eventually(() => page.inputValue("[name='surface.elements.width']")).toBe("24");
    await enter(page, "surface.size.width", "1 m");
    expect(await textOf(page)).toBe(SMALL.replace("[24, 16]", "[40, 16]"));
  });

  it("keeps over a reload a file that is too large for a link, which then opens with no scene", async () => {
    const page = await open(urlOf({ text: SMALL }));
    const large = CELL + "\n".repeat(100_000);
    await page.setInputFiles("#picker", [write("lab.yaml", LAB), write("lab-cell.csv", large)]);
    const elements = () => eventually(() => page.inputValue("[name='surface.elements.width']"));
    await elements().toBe("16");
    await page.click("#share");
    await eventually(() => page.innerText("#notice")).toContain("too large for the link");
    const other = await open(page.url());
    expect(await other.innerText("#problem")).toContain("choose it with Open");
    expect([await other.inputValue("#text"), await other.isVisible("#scene")]).toEqual([LAB, false]);

    // The reload comes before the address has this edit.
    await enter(page, "surface.elements.width", "12");
    await page.reload();
    await elements().toBe("12");
  });

  it("says when the served file differs from the address, offers it, and remembers the theme", async () => {
    const [louder, loudest] = ["100 dB", "110 dB"].map((power) => SMALL.replace("90 dB", power));
    const page = await open(await serve(write("served.yaml", SMALL)));
    const reloadWith = async (text: string) => {
      write("served.yaml", text);
      await page.reload();
      await page.waitForSelector("#scene");
    };
    await page.click("#theme");
    await reloadWith(louder);
    expect([await textOf(page), await page.isVisible("#offer")]).toEqual([louder, false]);
    expect(await page.getAttribute("html", "data-theme")).toBe("dark");

    await enter(page, "frequency", "7 GHz");
    await page.click("#share");
    await eventually(() => page.innerText("#notice")).toContain("only on this computer");
    const edited = await textOf(page);
    await reloadWith("frequenzy: 1 GHz");
    expect(await page.innerText("#offer")).toMatch(/served\.yaml on disk, which now has an error: .*frequenzy/);
    await reloadWith(loudest);
    expect(await page.innerText("#offer")).toContain("differs from served.yaml on disk");
    expect(await textOf(page)).toBe(edited);
    await page.click("#take-offer");
    expect([await textOf(page), await page.isVisible("#offer")]).toEqual([loudest, false]);
    await page.click("#undo");
    expect(await textOf(page)).toBe(edited);
  });
});
