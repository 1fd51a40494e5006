// Every view, on a desktop in light and on a phone in dark.
import { assert } from "../../support/assert.ts";
import { assertAccessible } from "../accessibility.ts";
import { type Page, until } from "../browser.ts";
import { type Checks, field, INVENTORY, press, RANGE, upload } from "./support.ts";

const ROWS = `${INVENTORY}acids,"${RANGE}",,\nfragment,*CCO,,\n`;

/** Each step leads on from the one before it. */
const TOUR: Checks = {
  "the start": (page) => page.waitForSelector(".examples svg"),
  "a fault": (page) => field(page, "Substance").fill("FC(F)(Q)F"),
  async "an incomplete structure"(page) {
    await field(page, "Substance").fill("*CCO");
    await until(page, ".verdicts .verdict", "undetermined");
    const spilling = await page.locator(".verdicts .verdict").evaluateAll((badges) =>
      badges.filter((badge) => badge.scrollWidth > badge.clientWidth).length
    );
    assert.equal(spilling, 0);
  },
  "a range": (page) => field(page, "Substance").fill(RANGE),
  "a criterion": (page) => press(page, "OECD 2021"),
  async "the editor"(page) {
    await page.keyboard.press("Escape");
    await press(page, "Draw");
    await page.waitForSelector(".editor canvas");
  },
  async "the tester"(page) {
    await press(page, "Close");
    await press(page, "Rule tester");
  },
  async "the settings"(page) {
    await press(page, "Inventory");
    await page.click(".settings summary");
  },
  async "the overview"(page) {
    await page.keyboard.press("Escape");
    await upload(page, ".dropzone", "stock.csv", ROWS);
    await page.waitForSelector(".overview");
  },
  async "the rows"(page) {
    await press(page, "Rows");
    await press(page, "More filters");
    await page.locator(".viewport .badge.yes").first().waitFor();
  },
  "the grid": (page) => press(page, "Grid"),
  "a row": (page) => page.press(".viewport", "Enter"),
  async "the map"(page) {
    await press(page, "Close");
    await page.waitForSelector("dialog", { state: "detached" });
    await press(page, "Map");
    await page.waitForSelector(".marks");
  },
  async "the ranking"(page) {
    await press(page, "Ranking");
    await page.waitForSelector("#ranking .viewport");
  },
  async "the comparison"(page) {
    await press(page, "Compare");
    await upload(page, "#comparison", "acids.smi", "OC(=O)C(F)(F)F\n");
    await until(page, ".differences", "acids.smi");
  },
};

async function tour(page: Page, width: number, colorScheme: "light" | "dark") {
  await page.setViewportSize({ width, height: 800 });
  await page.emulateMedia({ colorScheme });
  const faults = [];
  for (const [name, step] of Object.entries(TOUR)) {
    await step(page);
    await assertAccessible(page, name).catch(({ message }) => faults.push(message));
    const needed = await page.evaluate("document.documentElement.scrollWidth");
    if (needed > width) faults.push(`${name} is ${needed} pixels wide`);
  }
  assert.equal(faults.join("\n"), "");
}

export const SCREEN_CHECKS: Checks = {
  "every view is accessible on a desktop": (page) => tour(page, 1366, "light"),
  "every view is accessible on a phone, and fits it": (page) => tour(page, 360, "dark"),

  async "axe-core does find a fault"(page) {
    await page.locator("textarea").first().evaluate((box) => box.setAttribute("aria-sort", "none"));
    await assert.rejects(assertAccessible(page), /aria-allowed-attr/);
  },
};
