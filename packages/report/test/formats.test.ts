import { readAllocation, readTable } from "@evenhand/io";
import { audit, shares, solve } from "@evenhand/solve";
import { expect, test, vi } from "vitest";
import {
  sharesToText,
  templateCsv,
  templateXlsx,
  toCsv,
  toHtml,
  toJson,
  toMarkdown,
  toText,
  toView,
  toXlsx,
} from "../src/index.js";
import { held, household } from "./helpers.js";

const odd = {
  agents: ["=1+1", "<b>Bo</b>", "__proto__", "Zoë, 'Z' \"Z\""],
  items: ["@SUM(A1)", "'-x_x0041_\ufffd\x07.", "a|b *c* [d](e)", "1. www.example.com", "皿洗い"],
  values: [
    [1, 2, 3, 4, 5],
    [5, 4, 3, 2, 1],
    [2, 2, 3, 1, 4],
    [3, 1, 1, 5, 2],
  ],
};

test("the text of a small table", async () => {
  const table = {
    agents: ["Ann", "Bo"],
    items: ["dishes", "bins"],
    values: [
      [0.1, 0.3],
      [3, 1],
    ],
    quantities: [3, 1],
  };
  const result = await audit(table, [
    { agent: "Ann", item: "dishes", count: 3 },
    { agent: "Bo", item: "bins" },
  ]);
  expect(toText(table, result, { explain: true, width: 80 })).toMatchInlineSnapshot(`
    "4 chores between 2 people
    Ratings are costs: lower is better.

    Who does what
      Person  Load  Chores
      Ann      0.3  dishes × 3
      Bo         1  bins

      A load adds up that person's own ratings of their chores.

    How it looks to each person
      Ann has 3 chores. By Ann's ratings all the work comes to 0.6, and Ann carries
      0.3 of that, or 50%; an equal part would be 50%. For Ann, Bo's chores would
      come to 0.3. Ann envies nobody. Ann's maximin share, the best that Ann could
      make sure of by splitting the chores and picking last, is 0.3.

      Bo has 1 chore. By Bo's ratings all the work comes to 10, and Bo carries 1 of
      that, or 10%; an equal part would be 50%. For Bo, Ann's chores would come to
      9. Bo envies nobody. Bo's maximin share, the best that Bo could make sure of
      by splitting the chores and picking last, is 6.

    The guarantee
      ✓ Envy-free up to one chore (EF1): nobody would rather have someone else's
        chores, once spared one of their own.
      ✓ Efficient (Pareto optimal): no other division is better for someone and
        worse for nobody.

    Beyond the guarantee
      ✓ Envy-free: nobody would rather have someone else's chores.
      ✓ Envy-free up to any chore (EFX): anyone's envy would end if they were spared
        even their lightest chore.
      ✓ Proportional: nobody carries more than an equal part of all the work, by
        their own ratings.
      ✓ Maximin fair (MMS): everyone does at least as well as if they had split the
        chores themselves and picked last.

    Checked: this division is efficient and envy-free.
    "
  `);
});

test("colour is added only on request, and names cannot add their own", async () => {
  const table = {
    agents: ["\x1b[2JAnn\n", "Bo\u202e\x9b"],
    items: ["\x07bins", "x"],
    values: [
      [1, 2],
      [1, 2],
    ],
  };
  const result = await solve(table, { trace: true });
  const plain = toText(table, result, { explain: true });
  const outputs = [
    plain,
    sharesToText(table, await shares(table)),
    toJson(result),
    toMarkdown(table, result),
  ];
  for (const output of [...outputs, toHtml(table, result)]) {
    expect(output.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  }
  const colored = toText(table, result, { explain: true, color: true });
  expect(colored).not.toBe(plain);
  expect(colored.replaceAll("\x1b", "§").replace(/§\[\d+m/g, "")).toBe(plain);
  expect(JSON.parse(toJson(result))).toEqual(result);
});

test("columns line up with wide characters", async () => {
  const table = {
    agents: ["太郎", "Anna"],
    items: ["a", "b"],
    values: [
      [1, 2],
      [2, 1],
    ],
  };
  expect(toText(table, await solve(table))).toContain("  太郎       1  a\n  Anna       1  b\n");
});

test("names stay text in a page and in Markdown", async () => {
  const result = await solve(odd, { trace: true });
  const html = toHtml(odd, result);
  expect(html).toContain("&lt;b&gt;Bo&lt;/b&gt;");
  expect(html).not.toMatch(/<b>Bo|<script|src=|href=|url\(/);
  const markdown = toMarkdown(odd, result, { explain: true });
  for (const name of ["\\<b\\>Bo\\</b\\>", "a\\|b \\*c\\* \\[d\\](e)", "www\\.example", "\\_\\_proto"]) {
    expect(markdown).toContain(name);
  }
  expect(markdown).not.toMatch(/^=|(?<!\\)</m);
});

test("the CSV lists the idle and the unassigned, and disarms formulas", async () => {
  const table = {
    agents: ["=Ann", "Bo"],
    items: ["a,b", "roof"],
    values: [
      [1, null],
      [2, null],
    ],
  };
  expect(toCsv(table, await audit(table, held({ "=Ann": ["a,b"] })))).toBe(
    'person,item,count\n\'=Ann,"a,b",1\nBo,,\n,roof,1\n',
  );
});

test("the CSV, the workbook and the JSON read back as the same division", async () => {
  const result = await solve(odd);
  for (const file of [toCsv(odd, result), await toXlsx(odd, result), toJson(result)]) {
    expect((await readAllocation(file)).allocation.assignments).toEqual(result.assignments);
  }
});

test("a workbook has the same bytes on another day", async () => {
  const result = await solve(household);
  const today = await toXlsx(household, result);
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(2031, 4, 5, 6, 7) });
  const later = await toXlsx(household, result).finally(() => vi.useRealTimers());
  expect(later).toEqual(today);
});

test("a filled template reads as a table", async () => {
  const template = { people: ["Ann", "=Bo"], items: ["dishes", "bins, outside"] };
  expect(templateCsv(template)).toBe('chore,Ann,\'=Bo\ndishes,,\n"bins, outside",,\n');
  for (const file of [templateCsv(template), await templateXlsx(template)]) {
    const { instance } = await readTable(file, { scale: "blank=1" });
    expect(instance).toMatchObject({ agents: template.people, items: template.items });
  }
  expect(() => templateCsv({ ...template, people: ["Ann", "Ann"] })).toThrow(/"Ann" names both/);
  expect(() => templateCsv({ ...template, items: ["Weight"] })).toThrow(/"Weight" is a label/);
  expect(() => templateCsv({ ...template, items: [] })).toThrow(/at least one/);
});

test("shares show a split, and a range as a range", async () => {
  const table = {
    agents: ["Ann", "Bo"],
    items: ["a", "b", "c", "d"],
    values: [
      [7, 5, 9, 9],
      [0.7, 0.5, 0.9, 0.9],
    ],
  };
  const result = await shares(table);
  expect(sharesToText(table, result)).toMatch(/Bo +1\.6 {2}\[\w \+ \w\], \[\w \+ \w\]/);
  const agents = result.agents.map(({ name, split }) => ({
    name,
    split,
    shareBounds: { lower: "15", upper: "16" },
  }));
  expect(sharesToText(table, { ...result, agents })).toMatch(/Ann +15 to 16[\s\S]*attains its upper end/);
});

test("a large division is cut short in the text, whole in files, and has small charts", async () => {
  const table = {
    values: Array.from({ length: 60 }, (_, i) =>
      Array.from({ length: 6000 }, (_, c) => 1 + ((i * c) % 7 > 3)),
    ),
  };
  const result = await solve(table, { guarantee: "ef1" });
  const text = toText(table, result);
  expect(text).toContain("cut short");
  expect(text.split("\n").length).toBeLessThan(120);
  expect(new Set(toMarkdown(table, result).match(/item \d+/g)).size).toBe(6000);
  const { people } = toView(table, result, { explain: true }).explanations;
  expect(people.map(({ bars }) => [bars.length, bars[0].role])).toEqual(people.map(() => [8, "own"]));
});

test("lasting envy of goods names the one that it would not help to set aside", async () => {
  const table = {
    kind: "goods",
    agents: ["Ann", "Bo"],
    items: ["car", "ring"],
    values: [
      [5, 2],
      [5, 2],
    ],
  };
  const result = await audit(
    table,
    table.items.map((item) => ({ agent: "Bo", item })),
  );
  expect(toText(table, result, { explain: true }).replace(/\s+/g, " ")).toContain(
    "Setting car aside would not end that.",
  );
});
