import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Browser, BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished } from "vitest";
import { CHROMIUM, launch, middleOf, PAGE_URL } from "./browser.js";

const COMMAND = fileURLToPath(new URL("../../report/bin/xlirs.js", import.meta.url));

export const SLOT = '<script id="scenario" type="application/json">null</script>';

/** Small, so that its maps take little time. */
export const SMALL = `# A small panel
frequency: 6 GHz
surface:
  elements: [24, 16] # a comment that must survive
  aperture: cell
bs:
  position: { distance: 3 m, zenith: 80 deg, azimuth: -40 deg }
user:
  position: [4, 2, -0.5]
power:
  transmitSnr: 90 dB
`;

/** A wall hides the desk from the base station, and from the surface until that is moved up the west wall. */
export const SITE = `frequency: 6 GHz
surface: { elements: [8, 8], aperture: cell, position: [0, 1, 1], normal: [1, 0, 0] }
bs: { position: [5, 1, 1], pattern: tr38901, facing: [0, 3, 1] }
users:
  - { name: desk, position: [8, 4.5, 1] }
  - { name: door, position: [3, 2.5, 1] }
walls:
  - { from: [0, 0], to: [0, 6], material: concrete } # the west wall
  - { from: [3, 3.5], to: [9, 3.5], loss: 25 dB }
power: { transmitSnr: 110 dB }
direct: { loss: 0 dB }
`;

/** A suite that needs Chromium. Without it, the suite is skipped, or fails where XLIRS_FULL_TESTS is set. */
export const describeInBrowser = describe.skipIf(!CHROMIUM && !process.env.XLIRS_FULL_TESTS);

/** One browser for a suite. Each test fails if its pages logged an error or asked the network for anything. */
export function useBrowser() {
  let browser: Browser;
  // Each context opens a window, which costs as much as the page. So pages share one, which a blank page keeps open.
  let shared: BrowserContext;
  let pages: Page[] = [];
  let folder: string;
  let faults: string[] = [];
  beforeAll(async () => {
    if (!CHROMIUM) throw new Error("XLIRS_FULL_TESTS is set, but chromium is not on the PATH");
    browser = await launch();
    shared = await browser.newContext({ viewport: { width: 1440, height: 800 } });
    await shared.newPage();
    folder = mkdtempSync(join(tmpdir(), "xlirs-explorer-"));
  });
  afterEach(async () => {
    await Promise.all(pages.map((page) => page.close()));
    const found = faults;
    [pages, faults] = [[], []];
    expect(found).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    if (folder) rmSync(folder, { recursive: true });
  });

  const write = (name: string, content: string | Uint8Array) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  const commandJson = (command: string, text: string, ...flags: string[]) => {
    const words = [COMMAND, command, write("link.yaml", text), "--json", ...flags];
    return JSON.parse(String(execFileSync(process.execPath, words, { stdio: "pipe" })));
  };
  return {
    write,
    async open(url = PAGE_URL, options?: BrowserContextOptions) {
      const page = await (options ? browser.newPage(options) : shared.newPage());
      pages.push(page);
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("pageerror", (error) => faults.push(error.message));
      page.on(
        "request",
        (request) => /^(blob|data):/.test(request.url()) || request.isNavigationRequest() || faults.push(request.url()),
      );
      await page.goto(url);
      await page.waitForSelector("#size svg, .no-scene");
      return page;
    },
    /** The address of a copy of the page that holds this draft. */
    embed(draft: object) {
      const filled = SLOT.replace("null", () => JSON.stringify(draft).replaceAll("<", "\\u003c"));
      const html = readFileSync(new URL(PAGE_URL), "utf8").replace(SLOT, () => filled);
      return pathToFileURL(write("embedded.html", html)).href;
    },
    /** The address at which `xlirs explore` serves this file until the test ends. */
    async serve(file: string): Promise<string> {
      const server = spawn(process.execPath, [COMMAND, "explore", file, "--json"]);
      onTestFinished(() => void server.kill());
      return JSON.parse(String(await once(server.stdout, "data"))).url;
    },
    commandJson,
    /** What the command gives for this scenario, worded as the page's table words it. */
    commandFigures(text: string, ...flags: string[]) {
      const { snrDb } = commandJson("snr", text, ...flags) as { snrDb: Record<string, number | null> };
      const given = Object.entries(snrDb).filter(([, value]) => value !== null);
      return Object.fromEntries(given.map(([model, value]) => [model, `${value!.toFixed(2)} dB`]));
    },
  };
}

/** Polls with room for a loaded machine. */
export function eventually<T>(read: () => Promise<T>) {
  return expect.poll(read, { timeout: 60_000 });
}

/** The table of models. */
export function figures(page: Page) {
  return page.$$eval("[data-model]", (rows) =>
    Object.fromEntries(rows.map((row) => [row.dataset.model, row.children[1].textContent])),
  );
}

/** Presses a button that saves a file. */
export async function saved(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

export async function drag(page: Page, selector: string, dx: number, dy: number) {
  const [x, y] = await middleOf(page, selector);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
  await page.mouse.up();
}

/** Types a value into a control. */
export async function enter(page: Page, key: string, value: string) {
  await page.fill(`[name="${key}"]`, value);
  await page.keyboard.press("Enter");
}

/** The fragment of a link that Copy link gave in a release, with what that release's page showed for it. */
export function releasedLink(sample: string) {
  const { link, ...shown } = JSON.parse(readFileSync(new URL(`fixtures/${sample}.json`, import.meta.url), "utf8"));
  return { fragment: new URL(link).hash, ...shown };
}
