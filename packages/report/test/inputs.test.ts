import { withFeature } from "@evenhand/core/internal";
import { fairAllocation } from "@evenhand/flow";
import { marketAllocation } from "@evenhand/market";
import { mmsAllocation } from "@evenhand/mms";
import { payments } from "@evenhand/money";
import { refusal } from "@evenhand/oracle";
import { shares, solve } from "@evenhand/solve";
import { verify } from "@evenhand/verify";
import { expect, test } from "vitest";
import { toCsv, toHtml, toJson, toMarkdown, toText, toView, toXlsx } from "../src/index.js";
import { held, household, section } from "./helpers.js";

const list = held({ Ann: ["dishes"], Bo: ["bins"] });
const priced = { ...household, payments: true };

test.each([
  ["the market", household, () => marketAllocation(household, { trace: true })],
  ["maximin", household, () => mmsAllocation(household)],
  ["the flow", { ...household, even: true }, () => fairAllocation({ ...household, even: true })],
  ["money", priced, () => payments(priced)],
  ["a plain list", household, () => list],
])("every format takes what %s gives, and claims nothing for it", async (_, table, run) => {
  const answer = await run();
  for (const text of [
    toText(table, answer, { explain: true }),
    toMarkdown(table, answer),
    toHtml(table, answer),
  ]) {
    expect(text).toContain("Not checked");
    expect(text).toContain("dishes");
    expect(text).not.toMatch(/undefined|✓/);
  }
  expect(toCsv(table, answer)).toContain(",dishes,1");
  expect((await toXlsx(table, answer)).length).toBeGreaterThan(1000);
  expect(JSON.parse(toJson(answer))).toEqual(answer);
});

test("the payments of the money package are shown", () => {
  expect(section(toView(priced, payments(priced)), "payments")).toMatch(/pays|No money/);
});

test("an allocation with the checker's verdicts is reported as checked", () => {
  const { assignments } = marketAllocation(household);
  const { summary } = toView(household, { assignments, ...verify(household, marketAllocation(household)) });
  expect(summary).toMatchObject({ status: "holds", text: expect.stringMatching(/^Checked/) });
});

test("what is no division, or has an unknown feature, is refused", async () => {
  const refused = (table, answer) => refusal(() => toText(table, answer));
  const answers = [await shares(household), verify(household, list), undefined];
  expect(answers.map((answer) => refused(household, answer).message)).toEqual([
    expect.stringContaining("sharesToText"),
    expect.stringContaining("together with their allocation"),
    expect.stringContaining("Give a result"),
  ]);
  expect(refused(withFeature(household, "made-up"), list).code).toBe("outside-class");
});

test("a result's notes are shown, and what was understood stands above the answer", async () => {
  const table = { ...household, about: { understood: ["Blank means <cannot>."] } };
  const result = await solve(table, { sead: 1 });
  expect(section(toView(table, result), "notes")).toContain("sead");
  expect(toText(table, result).split("\n")[1]).toBe("Blank means <cannot>.");
  expect(toHtml(table, result)).toContain('</h1>\n<p class="caption">Blank means &lt;cannot&gt;.');
  expect(toMarkdown(table, result)).toContain("\n\nBlank means \\<cannot\\>.\n\n");
});

test("work is not said to have stopped when every property holds", async () => {
  const result = await solve(household);
  expect(toText(household, { ...result, stoppedBy: "steps" })).toBe(toText(household, result));
});
