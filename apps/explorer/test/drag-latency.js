// Prints, as one line of JSON, the time from a pointer's move to the new figures and curve at 1e8 elements.
// frameMs is the baseline: from the same moves over an inert area to the next animation frame.
/* global addEventListener, requestAnimationFrame, window */
import { CHROMIUM, launch, middleOf, urlOf } from "./browser.js";

const SCENARIO = `
wavelength: 0.125 m
surface: { elements: [10000, 10000], spacing: λ/3 }
bs: { position: [60, -90, 20] }
user: { position: [150, 40, -10] }
power: { transmitSnr: 90 dB }
`;
const [WARM_UP, DRAGS] = [20, 100];

function quantile(times, share) {
  return Number(times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1].toFixed(1));
}

// Moves the pressed pointer round a circle, and waits after each move for the measure that it causes.
async function timeMoves(page, selector, measure) {
  const [x, y] = await middleOf(page, selector);
  await page.mouse.move(x, y);
  await page.mouse.down();
  const times = [];
  for (let k = 1; k <= WARM_UP + DRAGS; k++) {
    await page.evaluate((name) => {
      const start = performance.now();
      window.nextMeasure = new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error(`no ${name} followed the move`)), 10_000);
        new PerformanceObserver((list, observer) => {
          const entry = list.getEntriesByName(name).find(({ startTime }) => startTime >= start - 1);
          if (!entry) return;
          observer.disconnect();
          resolve(entry.duration);
        }).observe({ type: "measure" });
      });
    }, measure);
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
  await page.goto(urlOf({ text: SCENARIO }));
  await page.waitForSelector("#size svg");
  const drags = await timeMoves(page, "#above .terminal.user .halo", "xlirs:update");
  await page.waitForSelector("#sizing[aria-busy=false]");
  await page.evaluate(() =>
    addEventListener("pointermove", ({ timeStamp }) =>
      requestAnimationFrame(() => performance.measure("frame", { start: timeStamp })),
    ),
  );
  const frames = await timeMoves(page, "#ruler", "frame");
  const [medianMs, p95Ms, frameMs] = [quantile(drags, 0.5), quantile(drags, 0.95), quantile(frames, 0.5)];
  console.log(JSON.stringify({ medianMs, p95Ms, frameMs, drags: drags.length }));
} finally {
  await browser.close();
}
