// The overview, the table and its filters, and the history.
import { assert } from "../../support/assert.ts";
import { type Page, textsOf, until } from "../browser.ts";
import {
  type Checks,
  COUNT,
  field,
  NAMES,
  openInventory,
  openRows,
  press,
  RANGE,
} from "./support.ts";

const STOCK = `Name,SMILES,Supplier,Lot,Shelf
salt,[Na+].[O-]C(=O)${"C(F)(F)".repeat(7)}F,Acme,1,top
acids,"${RANGE}",Acme,2,top
solvent,FC(F)(F)c1ccccc1,Borax,3,low
fragment,*CCO,Borax,4,low
spirit,CCO,Borax,5,low
Zorblex 9,,Acme,6,low
`;

async function expectRows(page: Page, names: string[]) {
  await until(page, COUNT, new RegExp(`^${names.length} of 6 rows`));
  assert.deepEqual(await textsOf(page, NAMES), names);
}

export const ROW_CHECKS: Checks = {
  async "an inventory opens on its answer, and each number leads to its rows"(page) {
    await openInventory(page, STOCK);
    assert.deepEqual(await textsOf(page, "[data-definition=oecd] td"), ["3", "1", "1", "1"]);
    assert.deepEqual(await textsOf(page, "[data-definition=pfoa] td"), ["2", "2", "1", "1"]);
    const leads = {
      "[data-definition=pfoa] td.out button": ["solvent", "spirit"],
      ".tally button:has([title=PFCAs])": ["salt", "acids"],
      ".tally button:has([title=TFA])": ["solvent"],
      ".tally button:has([title=C9])": ["acids"],
      ".figure.any": ["fragment", "Zorblex 9"],
    };
    for (const [selector, names] of Object.entries(leads)) {
      await page.click(selector);
      await expectRows(page, names);
      await page.goBack();
    }
    await page.goForward();
    await until(page, "[data-column=remarks]", /unknown|not known/);
  },

  async "a row that its name contradicts is not cleared when it is opened"(page) {
    await openRows(page, "Name,SMILES\nPolytetrafluoroethylene,FC(F)=C(F)F\n");
    await page.locator(NAMES).click();
    await until(page, "dialog .verdicts li:first-child", /another cell of the row may be/);
  },

  async "rows are found by structure, substructure and chain"(page) {
    await openRows(page, STOCK);
    await field(page, "Search").fill("335-67-1");
    await expectRows(page, ["salt", "acids"]);
    await field(page, "Search").fill("C1=CC=CC=C1C(F)(F)F");
    await expectRows(page, ["solvent"]);
    await press(page, "Show all");
    await field(page, "Substructure").fill("[OH][CH2]");
    await expectRows(page, ["fragment", "spirit"]);
    await field(page, "Substructure").fill("[OH");
    await until(page, "#rows .fault", "SMARTS");
    await field(page, "Substructure").fill("c1ccccc1");
    await press(page, "Draw");
    await press(page, "Use this structure");
    await expectRows(page, ["solvent"]);
    await page.getByLabel("Include 1 row that may hold").check();
    await expectRows(page, ["solvent", "fragment"]);
    await press(page, "Show all");
    await field(page, "Chain from").fill("8");
    await expectRows(page, ["acids"]);
    assert.deepEqual(await textsOf(page, "[data-column=chain]"), ["C6-C18"]);
  },

  async "Back and Reload keep the view, and the address holds nothing of the user's"(page) {
    await field(page, "Substance").fill("PFHxA");
    await openRows(page, STOCK);
    await page.click(".column-choice summary");
    await field(page, "Shelf").check();
    await page.keyboard.press("Escape");
    await field(page, "Search").fill("borax");
    await press(page, "Name");
    await page.locator(NAMES, { hasText: "solvent" }).click();
    await press(page, "Next");
    await page.reload();
    await until(page, "dialog h2", "spirit");
    assert.match(page.url(), /index\.html#inventory\/rows$/);
    await page.keyboard.press("Escape");
    await page.waitForSelector("dialog", { state: "detached" });
    await expectRows(page, ["fragment", "solvent", "spirit"]);
    await until(page, ".headings", "Shelf");

    for (let steps = 0; steps < 3; steps++) await page.goBack();
    await until(page, ".picture h2", "PFHxA");
    await page.goForward();
    await page.goForward();
    await press(page, "Close file");
    await page.waitForFunction(() => sessionStorage.length === 0);
    await page.goBack();
    await page.waitForSelector(".dropzone");
  },

  async "a long list holds only the rows in view, and the keyboard reaches the last"(page) {
    const rows = Array.from({ length: 3000 }, (_, at) => `CCF lot ${at + 1}`);
    await openRows(page, rows.join("\n"), "long.smi");
    const inView = await page.locator(".lines .row").evaluateAll((rows) =>
      rows.filter((row) => row.getBoundingClientRect().bottom <= innerHeight).length
    );
    assert.ok(inView >= 17, `${inView} rows in view`);
    for (const [layout, key] of [["Dense", "ArrowUp"], ["Grid", "ArrowLeft"]]) {
      await press(page, layout);
      await page.press(".viewport", "End");
      await until(page, ".viewport [aria-selected=true]", "lot 3000");
      assert.ok(await page.locator(".lines > *").count() < 60);
      await page.keyboard.press(key);
      await page.keyboard.press("Enter");
      await until(page, "dialog h2", "lot 2999");
      await press(page, "Close");
    }
  },
};
