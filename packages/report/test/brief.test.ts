import { readTable } from "@evenhand/io";
import { rota } from "@evenhand/rota";
import { audit, solve } from "@evenhand/solve";
import { describe, expect, test } from "vitest";
import {
  rotaToHtml,
  rotaToMarkdown,
  templateCsv,
  templateHelp,
  templateXlsx,
  toHtml,
  toMarkdown,
  toText,
  toView,
} from "../src/index.js";
import { held, household } from "./helpers.js";

const JARGON = /EF1|EFX|MMS|Pareto|maximin|proportional/i;
const FORMATS = [toText, toMarkdown, toHtml];
const lines = ({ brief }) =>
  brief.flatMap(({ statements }) => statements.map(({ label, text }) => `${label}: ${text}`));
const pair = (row) => ({ agents: ["Ann", "Bo"], items: row.map((_, k) => "abcd"[k]), values: [row, row] });

test.each(FORMATS)("%o has two plain verdicts, and the rest with explain", async (write) => {
  const result = await solve(household);
  const [brief, full] = [write(household, result), write(household, result, { explain: true })];
  expect([brief.match(/✓/g).length, full.match(/✓/g).length]).toEqual([2, 6]);
  expect(brief).not.toMatch(JARGON);
  expect([brief, full].map((text) => text.includes("How it looks to each person"))).toEqual([false, true]);
});

test.each([
  [[1, 1], { Ann: ["a"], Bo: ["b"] }, /^Envy-free: nobody would/],
  [[2, 1], { Ann: ["a"], Bo: ["b"] }, /^Envy-free up to one chore: .* even their lightest/],
  [[3, 1, 2], { Ann: ["a", "b"], Bo: ["c"] }, /^Envy-free up to one chore: .* once spared one/],
  [[3, 3, 1], { Ann: ["a", "b"], Bo: ["c"] }, /^Not envy-free up to one chore: Ann would/],
])("the sentence on fairness is the strongest that is true of %j", async (row, bundles, sentence) => {
  const view = toView(pair(row), await audit(pair(row), held(bundles)));
  expect(lines(view)).toEqual([expect.stringMatching(sentence), expect.stringMatching(/^Efficient: /)]);
});

test("what failed, is undecided, was assumed or was left out shows by default", async () => {
  const result = await solve(household);
  const shown = (changes) => toText(household, { ...result, ...changes }, { width: 500 });
  const properties = { ...result.properties, po: { status: "undecided" } };
  expect(shown({ properties, stoppedBy: "steps" })).toMatch(/\? Undecided whether efficient.*work stopped/s);
  expect(shown({ input: { ranks: true } })).toContain("ranks were scored in even steps");
  expect(shown({ notes: ["A field was not used."] })).toContain("A field was not used.");
  expect(shown({ falseClaims: ["It lies."] })).toContain("✗ It lies.");
  const partial = toText(household, await audit(household, held({ Ann: ["bins"] })));
  expect(partial).toMatch(/Unassigned.*dishes.*✗ Not complete/s);
  expect(partial).not.toContain("✓");
});

describe("a title", () => {
  const title = "<b>Flat</b> *3*";

  test("heads each format as text, with the usual one below", async () => {
    const result = await solve(household);
    const [text, markdown, html] = FORMATS.map((write) => write(household, result, { title }));
    expect(text).toContain(`${title}\n7 chores among 3 people.`);
    expect(markdown).toContain("# \\<b\\>Flat\\</b\\> \\*3\\*\n");
    expect(html.match(/<(title|h1)>&lt;b&gt;Flat&lt;\/b&gt; \*3\*</g)).toHaveLength(2);
    expect(toView(household, result, { title: " " }).title).toBe("7 chores among 3 people");
  });

  test("leaves a rota its dates", async () => {
    const planned = await rota(household, { start: "2027-01-04", weeks: 2 });
    for (const write of [rotaToHtml, rotaToMarkdown]) {
      const written = write(household, planned, { title: "Flat 3" });
      expect(written).toMatch(/(# |<h1>)Flat 3\W.{0,30}Rota for 3 people, 4 Jan to 17 Jan 2027/s);
      expect(written).not.toMatch(JARGON);
    }
  });
});

describe("a template", () => {
  const names = { people: ["Ann", "Bo"], items: ["dishes"] };

  test("has and explains just what is asked for", () => {
    const template = { ...names, with: ["weight", "every", "weight"] };
    expect(templateCsv(template)).toBe("chore,Ann,Bo,every\ndishes,,,\nweight,,,\n");
    expect(templateHelp(template)).toEqual([
      expect.stringContaining("easy, medium, hard"),
      expect.stringMatching(/^The row "weight": .* Blank means 1/),
      expect.stringMatching(/^The column "every": how often/),
    ]);
    expect(templateHelp({ ...names, kind: "goods" })).toEqual([expect.stringContaining("higher is better")]);
    expect(() => templateCsv({ ...names, with: ["colour"] })).toThrow(/no column or row "colour".*quantity/);
    expect(() => templateCsv({ ...names, items: ["Max"], with: ["max"] })).toThrow(/"Max" is a label/);
  });

  test.each("quantity crew every start,end hours weight min max done budget".split(" "))(
    "with %s reads back",
    async (asked) => {
      const template = { ...names, with: asked.split(",") };
      for (const file of [templateCsv(template), await templateXlsx(template)]) {
        const { instance } = await readTable(file, { scale: "blank=1", payments: asked === "budget" });
        expect(instance).toMatchObject({ agents: names.people, items: names.items });
      }
    },
  );
});
