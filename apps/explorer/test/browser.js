import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** The built page. */
export const PAGE_URL = new URL("../dist/index.html", import.meta.url).href;

/** Where a program is on the PATH, if it is. */
export function onPath(program) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
}

/** The `chromium` on the PATH, if there is one. */
export const CHROMIUM = onPath("chromium");

/** A headless browser that makes no requests of its own. */
export function launch() {
  const flags = [
    "disable-gpu",
    "disable-quic",
    "no-first-run",
    "disable-background-networking",
    "disable-component-update",
    "disable-sync",
  ];
  return chromium.launch({ executablePath: CHROMIUM, args: flags.map((flag) => `--${flag}`) });
}

/** The page's address with a scenario in its fragment. */
export function urlOf(draft) {
  return `${PAGE_URL}#scenario=${Buffer.from(JSON.stringify(draft)).toString("base64url")}`;
}

/** The middle of an element, in the window's pixels. */
export async function middleOf(page, selector) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  return [x + width / 2, y + height / 2];
}
