// Prints, as one line of JSON, the time from a pointer's move to the new figures. By default it drags the user of a
// link with 1e8 elements, whose curve follows too. With `floor` it drags the surface of the office floor, whose users'
// table follows too; mapMs is then the time between two coverage maps during the drag.
// frameMs is the baseline: from the same moves over an inert area to the next animation frame.
/* global addEventListener, document, MutationObserver, requestAnimationFrame, window */
import { readFileSync } from "node:fs";
import { CHROMIUM, launch, middleOf, urlOf } from "./browser.js";

const LINK = `
wavelength: 0.125 m
surface: { elements: [10000, 10000], spacing: λ/3 }
bs: { position: [60, -90, 20] }
user: { position: [150, 40, -10] }
power: { transmitSnr: 90 dB }
`;
const FLOOR = new URL("../../../examples/office-floor.yaml", import.meta.url);
const isFloor = process.argv[2] === "floor";
const [WARM_UP, DRAGS] = [20, 100];

function quantile(times, share) {
  return Number(times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1].toFixed(1));
}

// Moves the pressed pointer round a circle, and waits after each move for the last of the measures that it causes.
async function timeMoves(page, selector, measures) {
  const [x, y] = await middleOf(page, selector);
  await page.mouse.move(x, y);
  await page.mouse.down();
  const times = [];
  for (let k = 1; k <= WARM_UP + DRAGS; k++) {
    await page.evaluate((names) => {
      const start = performance.now();
      const next = (name) =>
        new Promise((resolve, reject) => {
          setTimeout(() => reject(new Error(`no ${name} followed the move`)), 10_000);
          new PerformanceObserver((list, observer) => {
            const entry = list.getEntriesByName(name).find(({ startTime }) => startTime >= start - 1);
            if (!entry) return;
            observer.disconnect();
            resolve(entry.duration);
          }).observe({ type: "measure" });
        });
      window.nextMeasure = Promise.all(names.map(next)).then((durations) => Math.max(...durations));
    }, measures);
    await page.mouse.move(x + 20 * Math.sin(k / 4), y + 20 * (1 - Math.cos(k / 4)));
    times.push(await page.evaluate(() => window.nextMeasure));
  }
  await page.mouse.up();
  return times.slice(WARM_UP);
}

if (!CHROMIUM) {
  console.error("chromium is not on the PATH");
  process.exit(3);
}
const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const rest = async () => {
    await page.waitForSelector("#sizing[aria-busy=false]");
    await page.waitForFunction(() => !/Refining|Computing/.test(document.querySelector("#scene").innerText));
  };
  await page.goto(urlOf({ text: isFloor ? readFileSync(FLOOR, "utf8") : LINK }));
  await page.waitForSelector("#size svg");
  await rest();
  await page.$eval(".floor", (image) => {
    window.maps = [];
    new MutationObserver(() => window.maps.push(performance.now())).observe(image, { attributeFilter: ["href"] });
  });
  const measures = ["xlirs:update", ...(isFloor ? ["xlirs:users"] : [])];
  const drags = await timeMoves(page, `#above .${isFloor ? "surface" : "user"}.body .reach`, measures);
  const maps = await page.evaluate(() => window.maps);
  const gaps = maps.slice(1).map((time, k) => time - maps[k]);
  await rest();
  await page.evaluate(() =>
    addEventListener("pointermove", ({ timeStamp }) =>
      requestAnimationFrame(() => performance.measure("frame", { start: timeStamp })),
    ),
  );
  const frames = await timeMoves(page, "#ruler", ["frame"]);
  const [medianMs, p95Ms, frameMs] = [quantile(drags, 0.5), quantile(drags, 0.95), quantile(frames, 0.5)];
  const mapMs = gaps.length > 0 ? quantile(gaps, 0.5) : null;
  console.log(JSON.stringify({ medianMs, p95Ms, frameMs, mapMs, drags: drags.length }));
} finally {
  await browser.close();
}
