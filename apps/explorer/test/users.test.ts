import { expect, it } from "vitest";
import { urlOf } from "./browser.js";
import { describeInBrowser, eventually, saved, SMALL, useBrowser } from "./page.js";

const withUsers = (first: string, second: string) =>
  SMALL.replace("[24, 16]", "4")
    .replace("bs:", "bs:\n  antennas: [2, 1]")
    .replace("90 dB", "130 dB")
    .replace(/user:\n.*/, `users: [{ position: [4, 2, 0], ${first} }, { position: [3, -1, 0], ${second} }]`);

describeInBrowser("the users' card", () => {
  const { open } = useBrowser();

  it("empties Together at a new objective, a new search, Stop and a refusal", async () => {
    // Only the sum rate is refused where no user has a weight.
    const page = await open(urlOf({ text: withUsers("weight: 0", "weight: 0") }));
    const together = () => page.locator("#users td:last-child").allInnerTexts();
    const optimise = async () => {
      await page.selectOption("#objective", "max-min");
      await page.click("#optimize");
      await eventually(together).toEqual(Array(2).fill(expect.stringContaining("bit/s/Hz")));
    };
    await optimise();
    // Both clicks are in one turn, so that the search cannot end between them.
    const seen = await page.$eval("#optimize", (button: HTMLElement) =>
      [1, 2].map(() => (button.click(), document.querySelector("#users td:last-child")!.textContent)),
    );
    expect([...seen, await page.innerText("#optimum")]).toEqual(["–", "–", "Stopped."]);

    await optimise();
    await page.selectOption("#objective", "sum-rate");
    expect(await together()).toEqual(["–", "–"]);
    await page.click("#optimize");
    await eventually(() => page.innerText("#optimum")).toContain("weight is above 0");
    expect(await together()).toEqual(["–", "–"]);
  });

  it("gives whole names and weights on a phone, calls the sum weighted, and says that the command can differ", async () => {
    const text = withUsers("name: conference-room-north, weight: 3", "weight: 1");
    const page = await open(urlOf({ text }), { viewport: { width: 360, height: 740 } });
    await page.click("#optimize");
    await page.waitForSelector("#optimum strong");
    const [first, second] = (await page.locator("#users td:last-child").allInnerTexts()).map(parseFloat);
    const words = await page.innerText("#optimum");
    const [, weighted, plain] = /weighted sum rate is ([\d.]+).*add up to ([\d.]+)/s.exec(words)!.map(Number);
    expect([weighted, plain]).toEqual([expect.closeTo(3 * first + second, 1), expect.closeTo(first + second, 1)]);
    expect(words).toMatch(/xlirs optimize\.\s+That command's figures can differ/);
    expect((await saved(page, "#users-csv")).text).toMatch(/,weight\n.*,3\n.*,1\n/);

    expect(await page.locator("#users tbody th").allInnerTexts()).toEqual(["conference-room-north\nweight 3", "user1"]);
    expect(await page.textContent("#above [data-thing=user-1].body .name")).toBe("user1");
    const cut = await page.$$eval(
      "#users, #users tbody *",
      (all) => all.filter((each) => each.scrollWidth > each.clientWidth).length,
    );
    expect(cut).toBe(0);
  });
});
