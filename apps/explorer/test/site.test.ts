import { parseScenario } from "@xlirs/scenario";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { middleOf, urlOf } from "./browser.js";
import { describeInBrowser, drag, enter, eventually, figures, saved, SITE, SMALL, useBrowser } from "./page.js";

const handle = (thing: string, part = "body") => `#above [data-thing=${thing}].${part}`;
const grip = (thing: string, part = "body") => `${handle(thing, part)} .reach`;
const sceneOf = async (page: Page) => parseScenario((await saved(page, "#save")).text).scene;
const shownControls = (page: Page) => page.$$eval("#groups legend", (all) => all.map((each) => each.textContent));
const usersTable = (page: Page) =>
  page.$$eval("#users tbody tr", (rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));

// The green of the map under a point of the window. It rises with the SNR, from 1 at the foot of the scale.
function greenAt(page: Page, point: number[]) {
  return page.$eval(
    ".floor",
    async (floor, [x, y]) => {
      const image = Object.assign(new Image(), { src: floor.getAttribute("href")! });
      await image.decode();
      const box = floor.getBoundingClientRect();
      const pen = new OffscreenCanvas(Math.round(box.width), Math.round(box.height)).getContext("2d")!;
      pen.drawImage(image, 0, 0, box.width, box.height);
      return pen.getImageData(x - box.x, y - box.y, 1, 1).data[1];
    },
    point,
  );
}

describeInBrowser("a site", () => {
  const { open, commandFigures, commandJson } = useBrowser();

  it("fills the shadow while a surface is dragged along a wall", async () => {
    const page = await open(urlOf({ text: SITE.replace("[8, 8]", "[20, 20]").replace("25 dB", "60 dB") }));
    const [desk, [x, y], [, top], [, bottom]] = await Promise.all(
      [grip("user-0"), grip("surface-0"), grip("wall-0", "to"), grip("wall-0", "from")].map((at) => middleOf(page, at)),
    );
    await eventually(() => page.innerText("#floor-status")).toMatch(/that spot\.$/);
    const dark = await greenAt(page, desk);

    // Three metres up the wall, and a little off it. The pointer stays down.
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 5, y + (top - bottom) / 2, { steps: 3 });
    await eventually(() => greenAt(page, desk)).toBeGreaterThan(dark + 30);
    await page.mouse.up();

    const { text } = await saved(page, "#save");
    const { pose } = parseScenario(text).scene.surfaces[0];
    expect(pose).toMatchObject({ position: [0, expect.closeTo(4, 1), 1], normal: [1, 0, 0] });
    expect(text).toContain("# the west wall");
    await eventually(() => figures(page)).toEqual(commandFigures(text, "--user", "desk"));
    await eventually(async () => (await usersTable(page))[0][1]).toBe(await page.innerText("#snr"));
  });

  it("drags an end of a wall and where an antenna points, with controls for that thing alone", async () => {
    const page = await open(urlOf({ text: SITE }));
    expect(await shownControls(page)).toEqual([]);
    const [[left], [right]] = await Promise.all(["from", "to"].map((end) => middleOf(page, grip("wall-1", end))));
    await drag(page, grip("wall-1", "from"), (right - left) / 6, 0);
    expect(await shownControls(page)).toEqual(["Wall 1, 25 dB"]);
    await page.selectOption("[aria-label=Material]", "glass");

    const [bs, tip] = await Promise.all(["body", "aim"].map((part) => middleOf(page, grip("bs-0", part))));
    await drag(page, grip("bs-0", "aim"), bs[0] - tip[0], bs[1] - 60 - tip[1]);
    expect(await shownControls(page)).toEqual(["Base station"]);
    const scene = await sceneOf(page);
    expect(scene.walls[1]).toMatchObject({ from: [expect.closeTo(4, 1), 3.5], to: [9, 3.5], transmission: "glass" });
    expect(scene.bs).toMatchObject({ normal: [0, 1, 0], facing: null });

    // The ground drags the view and keeps the selection; a click on it selects nothing.
    await page.mouse.move(bs[0] + 90, bs[1]);
    await page.mouse.down();
    await page.mouse.move(bs[0] + 60, bs[1] - 20);
    await page.mouse.up();
    expect(await middleOf(page, grip("bs-0"))).toEqual([expect.closeTo(bs[0] - 30, 0), expect.closeTo(bs[1] - 20, 0)]);
    expect(await shownControls(page)).toEqual(["Base station"]);
    await page.mouse.click(bs[0] + 60, bs[1] - 20);
    expect(await shownControls(page)).toEqual([]);

    // What is left at the edge gets room to go on.
    await drag(page, grip("user-1"), 0, -400);
    const top = (await page.locator("#above").boundingBox())!.y;
    await eventually(async () => (await middleOf(page, grip("user-1")))[1] - top).toBeGreaterThan(60);
  });

  it("grows from a link and back by keyboard alone", async () => {
    const page = await open(urlOf({ text: SMALL }));
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const link = await figures(page);
    expect(await shownControls(page)).toEqual(["Surface", "Base station", "User"]);
    expect([await page.isVisible("#users"), await page.isVisible(".floor")]).toEqual([false, false]);

    await page.focus("#add-user");
    await press("Enter");
    expect(await shownControls(page)).toEqual(["user1"]);
    const added = await page.inputValue("[name='users.1.position.y']");
    await press("ArrowUp");
    expect(parseFloat(await page.inputValue("[name='users.1.position.y']"))).toBeGreaterThan(parseFloat(added));

    // A new thing has the focus, and Tab goes on to its arrow, or to its ends.
    await page.focus("#add-surface");
    await press("Enter");
    const before = (await sceneOf(page)).surfaces[1].pose.normal;
    await page.focus(handle("surface-1"));
    await press("Tab", "Shift+ArrowLeft");
    await page.focus("#add-wall");
    await press("Enter", "Tab", "Tab", "ArrowUp");
    const { surfaces, walls, users } = await sceneOf(page);
    const turn = (normal: readonly number[]) => (Math.atan2(normal[1], normal[0]) * 180) / Math.PI;
    expect(Math.abs(((turn(surfaces[1].pose.normal) - turn(before) + 360) % 360) - 20)).toBeLessThan(0.51);
    expect(walls[0].to[1]).toBeGreaterThan(walls[0].from[1]);
    expect(users).toHaveLength(2);
    await eventually(() => page.innerText("#warnings")).toContain("walls but no direct path");

    for (const thing of ["wall-0", "surface-1", "user-1"]) {
      await page.focus(handle(thing));
      await press("Delete");
    }
    await eventually(() => figures(page)).toEqual(link);
    expect(await shownControls(page)).toEqual(["Surface", "Base station", "User"]);
    await press("Control+z");
    await eventually(async () => (await usersTable(page)).length === 2 && page.isVisible("#users")).toBe(true);

    await page.focus(handle("bs-0"));
    await press("Delete");
    expect(await page.innerText("#notice")).toContain("needs its base station");
  });

  it("gives each user's rate as the command does, alone and optimised", async () => {
    const text = SITE.replace("[0, 1, 1]", "[0, 4, 1]").replace("pattern:", "antennas: [2, 1], pattern:");
    const page = await open(urlOf({ text }), { viewport: { width: 360, height: 740 } });
    await page.selectOption("#objective", "max-min");
    await page.click("#optimize");
    const { value, users } = commandJson("optimize", text, "--objective", "max-min", "--threads", "1");
    const rows = users.map(({ name, spectralEfficiency }: { name: string; spectralEfficiency: number }) => {
      const { snrDb, spectralEfficiency: alone } = commandJson("snr", text, "--user", name);
      const rates = [alone, spectralEfficiency].map((rate) => `${rate.toFixed(2)} bit/s/Hz`);
      return [name, `${snrDb.configured.toFixed(2)} dB`, ...rates];
    });
    await eventually(() => usersTable(page)).toEqual(rows);
    expect(await page.innerText("#optimum strong")).toBe(`${value.toFixed(2)} dB`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect((await saved(page, "#users-csv")).text).toMatch(/^name,x,y,z,.*\ndesk,8,4.5,1,.*\ndoor,/);

    await page.click("#users [data-user='1']");
    await eventually(() => page.innerText("#headline")).toContain(rows[1][1]);
    expect(await usersTable(page)).toEqual(rows);
    await enter(page, "users.1.position.x", "2");
    await eventually(async () => (await usersTable(page)).map((row) => row[3])).toEqual(["–", "–"]);
    expect(await page.innerText("#optimum")).toContain("The scene has changed");
  });

  it("shows a grid of users, and says that it leaves out fading and cannot move one of them", async () => {
    const text = `${SMALL.replace(/user:\n.*/, "users: { x: 2..6:9, y: 0..4:9, z: 0 }")}fading: { user: 3 dB }\n`;
    const page = await open(urlOf({ text }));
    await eventually(() => page.innerText("#users-status")).toContain("The 20 worst served of 81");
    expect(await page.innerText("#warnings")).toContain("leaves out the scenario's fading");
    const corner = await page.locator("#above .crowd").evaluate((dots: SVGPathElement) => {
      const [box, view] = [dots.getBBox(), dots.ownerSVGElement!.getBoundingClientRect()];
      return [view.x + box.x + box.width, view.y + box.y];
    });
    await page.mouse.click(corner[0], corner[1]);
    expect(await shownControls(page)).toEqual(["user80"]);
    await drag(page, grip("user-80"), -20, 0);
    expect(await page.innerText("#notice")).toMatch(/^Not changed: the users come from a grid, so none can be/);
    await page.click("#add-user");
    expect(await page.innerText("#notice")).toMatch(/^Not changed: the users come from a grid, so none can be/);
    expect((await saved(page, "#save")).text).toBe(text);
  });
});
