import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect } from "vitest";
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

/** A suite that needs Chromium. Without it, the suite is skipped, or fails where XLIRS_FULL_TESTS is set. */
export const describeInBrowser = describe.skipIf(!CHROMIUM && !process.env.XLIRS_FULL_TESTS);

/** One browser for a suite. Each test fails if its pages logged an error or asked the network for anything. */
export function useBrowser() {
  let browser: Browser;
  let folder: string;
  let faults: string[] = [];
  beforeAll(async () => {
    if (!CHROMIUM) throw new Error("XLIRS_FULL_TESTS is set, but chromium is not on the PATH");
    browser = await launch();
    folder = mkdtempSync(join(tmpdir(), "xlirs-explorer-"));
  });
  afterEach(async () => {
    await Promise.all((browser?.contexts() ?? []).map((context) => context.close()));
    const found = faults;
    faults = [];
    expect(found).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    if (folder) rmSync(folder, { recursive: true });
  });

  const write = (name: string, content: string | Buffer) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return {
    write,
    async open(url = PAGE_URL, options: BrowserContextOptions = {}) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 800 }, ...options });
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("pageerror", (error) => faults.push(error.message));
      page.on(
        "request",
        (request) => /^(blob|data):/.test(request.url()) || request.isNavigationRequest() || faults.push(request.url()),
      );
      await page.goto(url);
      await page.waitForSelector("#size svg");
      return page;
    },
    /** The address of a copy of the page that holds this draft. */
    embed(draft: object) {
      const filled = SLOT.replace("null", () => JSON.stringify(draft).replaceAll("<", "\\u003c"));
      const html = readFileSync(new URL(PAGE_URL), "utf8").replace(SLOT, () => filled);
      return pathToFileURL(write("embedded.html", html)).href;
    },
    /** What the command gives for this scenario, worded as the page's table words it. */
    commandFigures(text: string) {
      const output = execFileSync(process.execPath, [COMMAND, "snr", write("link.yaml", text), "--json"], {
        stdio: "pipe",
      });
      const { snrDb } = JSON.parse(String(output)) as { snrDb: Record<string, number | null> };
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
