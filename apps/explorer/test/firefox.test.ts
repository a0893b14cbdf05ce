import puppeteer, { type KeyInput } from "puppeteer-core";
import { expect, it, onTestFinished } from "vitest";
import { needs } from "../../../test/needs.js";
import { onPath, PAGE_URL } from "./browser.js";
import { eventually, figures, releasedLink } from "./page.js";

// Playwright needs its own build of Firefox; Puppeteer drives a stock one, by WebDriver BiDi.
function launchWithoutNetwork() {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: onPath("firefox-esr"),
    defaultViewport: { width: 1440, height: 800 },
    timeout: 100_000,
    // Firefox then refuses any connection to another machine, and heeds services.settings.server.
    env: { ...process.env, MOZ_DISABLE_NONLOCAL_CONNECTIONS: "1" },
    extraPrefsFirefox: {
      "app.normandy.enabled": false,
      "browser.region.network.url": "",
      "dom.push.connection.enabled": false,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "network.dns.disabled": true,
      "network.proxy.type": 0,
      "network.trr.mode": 5,
      "services.settings.server": "data:,#remote-settings-dummy/v1",
    },
  });
}

it("computes, drags, types, undoes and reloads in Firefox", async () => {
  needs("firefox-esr");
  const browser = await launchWithoutNetwork();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const faults: unknown[] = [];
  page.on("pageerror", (error) => faults.push(error));
  const text = () => page.$eval("textarea", (area) => area.value);
  const withControl = async (key: KeyInput) => {
    await page.keyboard.down("Control");
    await page.keyboard.press(key);
    await page.keyboard.up("Control");
  };
  const { fragment, ...shown } = releasedLink("d708cff/cell-table");
  await page.goto(PAGE_URL + fragment);
  await eventually(() => figures(page)).toEqual(shown.figures);
  await page.waitForSelector("#size svg");

  const { x, y } = await (await page.$("#above .user .halo"))!.clickablePoint();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 40, y + 25, { steps: 3 });
  await page.mouse.up();
  await eventually(async () => (await figures(page)).exact).not.toBe(shown.figures.exact);
  await page.focus("#text");
  const dragged = await text();
  expect(dragged).not.toBe(shown.text);
  await withControl("End");
  await page.keyboard.type("# ok");
  await withControl("z");
  expect(await text()).toBe(dragged);

  await page.reload();
  await eventually(text).toBe(dragged);
  await withControl("z");
  await eventually(() => figures(page)).toEqual(shown.figures);
  await withControl("y");
  await withControl("y");
  expect(await text()).toBe(`${dragged}# ok`);
  expect(faults).toEqual([]);
});
