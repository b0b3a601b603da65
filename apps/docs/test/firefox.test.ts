import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { VERSION_1 } from "./links";
import { until } from "./page";
import { FIREFOX, useServer } from "./site";

// Playwright drives only its own build of Firefox. Puppeteer drives a stock one, over WebDriver BiDi.
describe.skipIf(FIREFOX.isSkipped)("in Firefox", () => {
  const site = useServer();

  test("a table is typed, undone, kept, shared, opened from a file and downloaded, and each job is solved", async () => {
    const folder = mkdtempSync(join(tmpdir(), "evenhand-"));
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: FIREFOX.path,
      timeout: 120_000,
      defaultViewport: { width: 1280, height: 1600 },
      extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": folder },
    });
    onTestFinished(async () => {
      await browser.close();
      rmSync(folder, { recursive: true });
    });
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => site.faults.push(`threw: ${error.message}`));
    const find = (name) =>
      page.waitForSelector(
        `xpath/.//main//*[@aria-label="${name}" or self::button[normalize-space()="${name}"]]`,
      );
    const click = async (name) => (await find(name)).click();
    const texts = (selector) =>
      page.$$eval(`[data-phase=ready] ${selector}`, (found) => found.map(({ innerText }) => innerText));
    const chips = () => texts(".chip");

    await page.goto(`${site.url}playground.html${VERSION_1}`);
    await until(chips).toEqual(["bins", "dishes"]);
    await (await find("bins for Zoë")).click({ count: 3 });
    await page.keyboard.type("x");
    await until(chips).toEqual(["dishes", "bins"]);
    await page.reload();
    await until(chips).toEqual(["dishes", "bins"]);
    await click("Copy a link");
    const link = await (await find("Link to share")).evaluate(({ value }) => value);
    await page.keyboard.down("Control");
    await click("bins for Bo");
    await page.keyboard.press("z");
    await page.keyboard.up("Control");
    await until(chips).toEqual(["bins", "dishes"]);
    await page.evaluate((link) => location.assign(link), link);
    await until(chips).toEqual(["dishes", "bins"]);

    writeFileSync(join(folder, "ours.tsv"), "chore\tAnn\tBo\nmop\thard\teasy\nmow\teasy\thard\n");
    await click("Paste or open");
    await (await page.waitForSelector("input[type=file]")).uploadFile(join(folder, "ours.tsv"));
    await page.waitForSelector("[aria-label=Preview][aria-busy=false]");
    await click("Use this table");
    await until(chips).toEqual(["mow", "mop"]);
    await click("CSV");
    await until(
      () => existsSync(join(folder, "ours.csv")) && readFileSync(join(folder, "ours.csv"), "utf8"),
    ).toMatch(/Ann,mow/);

    for (const job of ["A rota", "Shifts", "Reviewers", "An estate or rent"]) {
      await click(job);
      await until(() => texts(".summary.holds")).toHaveLength(1);
    }
    expect(await texts("[data-section=payments]")).toEqual([expect.stringContaining("Ann pays Cy €8,000")]);
  });
});
