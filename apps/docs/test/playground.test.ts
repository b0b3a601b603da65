import { readFile } from "node:fs/promises";
import { readAllocation, readTable } from "@evenhand/io";
import { randomTable } from "@evenhand/oracle";
import { templateXlsx } from "@evenhand/report";
import { audit, outcome } from "@evenhand/solve";
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../src/examples";
import { VERSION_1 } from "./links";
import { button, choose, division, field, move, ready, textOf, until } from "./page";
import { skipsBrowser, useSite } from "./site";

const PHONE = { viewport: { width: 360, height: 720 }, isMobile: true, hasTouch: true };

describe.skipIf(skipsBrowser)("the playground", () => {
  const site = useSite();

  async function open(fragment = "", options = {}) {
    const page = await site.open(`playground.html${fragment}`, options);
    await ready(page);
    return page;
  }

  test("the answer follows names and clicks, Undo takes them back, and a reload loses nothing", async () => {
    const page = await open(VERSION_1);
    await button(page, "Divide afresh").click();
    expect(await division(page)).toEqual({ Zoë: ["dishes"], Bo: ["bins"] });
    await field(page, "Name of person 2").fill("<i>Al</i>");
    await field(page, "bins for <i>Al</i>").fill("x");
    expect(await division(page)).toEqual({ Zoë: ["bins"], "<i>Al</i>": ["dishes"] });
    await button(page, "Undo").click();
    expect(await division(page)).toEqual({ Zoë: ["dishes"], "<i>Al</i>": ["bins"] });
    await page.getByLabel("Type numbers").uncheck();
    await button(page, "dishes for Zoë: hard").click();
    await button(page, "dishes for Zoë: cannot").waitFor();
    await move(page, "bins", "<i>Al</i>");
    const before = await division(page);
    expect(before).toEqual({ Zoë: [], "<i>Al</i>": ["dishes", "bins"] });
    await page.reload();
    expect(await division(page)).toEqual(before);
  });

  test("quantities, weights and crews count, and a bad cell is named", async () => {
    const page = await open(VERSION_1);
    await button(page, "Remove bins").click();
    await page.getByLabel("Quantities, crews and weights").check();
    await field(page, "Quantity of dishes").fill("6");
    await field(page, "Weight of Zoë").fill("2");
    expect(await division(page)).toEqual({ Zoë: ["dishes × 4"], Bo: ["dishes × 2"] });
    await field(page, "Crew of dishes").fill("2");
    expect(await textOf(page, "[aria-label=Rota]")).toMatch(/dishes × 6\s+Zoë, Bo/);
    await field(page, "dishes for Bo").fill("lots");
    expect(await page.getByRole("alert").innerText()).toMatch(/"dishes" for "Bo": "lots" is not a number/);
    await page.reload();
    expect(await field(page, "dishes for Bo").inputValue()).toBe("lots");
  });

  test("moving a chore shows what is lost, and the mend that is offered mends it", async () => {
    const page = await open(VERSION_1);
    expect(await textOf(page, "[data-property=po]")).toContain("Zoë gives bins to Bo and takes dishes");
    await button(page, "Make this trade").click();
    expect(await division(page)).toEqual({ Zoë: ["dishes"], Bo: ["bins"] });

    await choose(page, "even.csv", "chore,Ann,Bo\nmop,1,1\nmow,1,1\nrake,1,1\nsweep,1,1\n");
    await button(page, "Remove sweep").waitFor();
    const { Bo } = await division(page);
    await move(page, Bo[0], "Ann");
    expect(await textOf(page, "[data-property=ef1]")).toMatch(
      /lost\s*Not envy-free up to one chore.*Ann would rather/,
    );
    await button(page, "Mend it").click();
    await ready(page);
    expect(await page.locator(".summary.holds").count()).toBe(1);
    expect((await division(page)).Ann).toContain(Bo[0]);
  });

  test("every example is solved, and the market can be stepped through", async () => {
    const page = await open();
    await button(page, "Examples").click();
    for (const { title, csv } of EXAMPLES.toReversed()) {
      await button(page, title).click();
      await button(page, `Remove ${csv.trim().split("\n").at(-2).split(",")[0]}`).waitFor();
      expect(await textOf(page, ".summary.holds")).toContain("efficient");
      expect(await page.locator("article .bars").count()).toBe(Object.keys(await division(page)).length);
      if (!title.includes("price cuts")) continue;
      const frames = [];
      do {
        frames.push([await page.locator(".step").innerText(), await page.locator(".market").innerText()]);
      } while ((await button(page, "Next").isEnabled()) && !(await button(page, "Next").click()));
      expect(frames.map(([text]) => text).join("\n")).toMatch(
        /^Start[\s\S]*divided by 2[\s\S]*passes[\s\S]*stops/,
      );
      expect(new Set(frames.map(([, market]) => market)).size).toBe(frames.length - 1);
    }
  });

  test("a table can be pasted or dropped", async () => {
    const page = await open();
    await field(page, "Name of chore 1").evaluate((target) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "task\tEd\tFlo\nmow\t1\t2,5\nrake\t2\t1\n");
      target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    });
    await until(() => division(page)).toEqual({ Ed: ["mow"], Flo: ["rake"] });
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["name,cook,wash\nGil,hard,easy\nHal,easy,hard\n"], "week.csv"));
      return transfer;
    });
    await page.dispatchEvent("main", "drop", { dataTransfer });
    await until(() => division(page)).toEqual({ Gil: ["wash"], Hal: ["cook"] });
  });

  test("a workbook that is refused changes nothing, and an option then settles it", async () => {
    const page = await open();
    const before = await division(page);
    await choose(page, "week.xlsx", await templateXlsx({ people: ["Ivy"], items: ["mow"] }));
    expect(await page.getByRole("alert").innerText()).toContain("week.xlsx: No rating");
    expect(await division(page)).toEqual(before);
    await page.getByLabel("Words").fill('--scale "blank=2"');
    await button(page, "Read week.xlsx").click();
    await until(() => division(page)).toEqual({ Ivy: ["mow"] });
  });

  test("a link carries the table and a hand-made division to another browser", async () => {
    const page = await open();
    const { Ann } = await division(page);
    await move(page, Ann[0], "Bo");
    const shared = await division(page);
    await button(page, "Copy a link").click();
    const other = await open(new URL(await field(page, "Link to share").inputValue()).hash);
    expect(await division(other)).toEqual(shared);
    expect(await textOf(other, ".summary")).toBe(await textOf(page, ".summary"));

    await other.goto(`${site.url}playground.html${VERSION_1.slice(0, -9)}`);
    expect(await other.getByRole("alert").innerText()).toContain("This link is damaged");
    expect(await division(other)).toEqual(shared);
  });

  test("downloads are real files that verify against the downloaded table", async () => {
    const page = await open();
    await button(page, "Download").click();
    const save = async (name) => {
      const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
      return readFile(await file.path());
    };
    const { instance } = await readTable(await save("The table"));
    for (const name of ["Workbook", "CSV", "JSON"]) {
      const { allocation } = await readAllocation(await save(name));
      expect(outcome(await audit(instance, allocation))).toBe("holds");
    }
    expect(String(await save("Page to print"))).toContain("<h2>Who does what</h2>");
    expect(String(await save("Markdown"))).toContain("## Who does what");
  });

  test("work can be stopped and started again", async () => {
    const page = await open();
    const worker = page.workers().at(-1);
    // A worker that takes a job and never answers stands in for long work, however fast the machine is.
    await worker.evaluate(() => {
      self.onmessage = () => {
        self.isBusy = true;
      };
    });
    const closed = worker.waitForEvent("close");
    await button(page, "dishes for Ann: easy").click();
    await until(() => worker.evaluate(() => self.isBusy)).toBe(true);
    await button(page, "Stop").click();
    await closed;
    await button(page, "Start again").click();
    expect(await textOf(page, ".summary")).toContain("efficient");
  });

  test("a table that needs the integer program solver gets it from the site", async () => {
    const page = await open();
    const values = [0, 1, 2, 3, 4].map((i) =>
      [0, 1, 2, 3, 4, 5].map((c) => 20 + (((i + 2) * (c + 3) ** 2) % 17)),
    );
    await choose(page, "many.json", JSON.stringify({ values, quantities: [31, 23, 17, 29, 19, 37] }));
    await button(page, "Remove item 6").waitFor();
    expect(await textOf(page, ".summary.holds")).toContain("efficient");
    expect(site.served.filter((path) => path.endsWith(".wasm"))).toHaveLength(1);
  });

  test("a table too large for the grid is solved all the same", async () => {
    const page = await open();
    await choose(page, "big.json", JSON.stringify(randomTable(1, { agents: [40, 40], items: [120, 120] })));
    await page.getByText("too many to edit here").waitFor();
    expect(Object.values(await division(page)).flat()).toHaveLength(120);
  });

  test("it works by keyboard alone", async () => {
    const page = await open();
    const focused = () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.innerText);
    const tabTo = async (name) => {
      for (let presses = 0; presses < 150 && (await focused()) !== name; presses++)
        await page.keyboard.press("Tab");
      expect(await focused()).toBe(name);
    };
    await tabTo("dishes for Ann: easy");
    for (const key of ["ArrowDown", "ArrowRight", "Space"]) await page.keyboard.press(key);
    expect(await focused()).toBe("bins for Bo: hard");
    await tabTo("Add person");
    await page.keyboard.press("Enter");
    await page.keyboard.type("Di");
    const { Ann } = await division(page);
    await tabTo(Ann[0]);
    await page.keyboard.press("Enter");
    await tabTo("Di");
    await page.keyboard.press("Enter");
    expect((await division(page)).Di).toContain(Ann[0]);
    await until(focused).toBe(Ann[0]);
  });

  test("it fits a phone, and follows dark mode", async () => {
    const page = await open("", { ...PHONE, colorScheme: "dark" });
    await button(page, "Examples").tap();
    await button(page, EXAMPLES[1].title).tap();
    await field(page, "Weight of Cy").waitFor();
    await ready(page);
    await page.locator(".chip").first().tap();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    const shade = await field(page, "Weight of Cy").evaluate(
      (input) => getComputedStyle(input).backgroundColor,
    );
    expect(Math.max(...shade.match(/\d+/g).map(Number))).toBeLessThan(60);
  });
});
