import { outcome } from "@evenhand/core";
import { ALL_EXTRAS, judgeUnderRules, randomRuledTable } from "@evenhand/oracle";
import { audit, improve, solve } from "@evenhand/solve";
import { expect, test } from "vitest";
import { toHtml, toText, toView } from "../src/index.js";
import { held } from "./helpers.js";

const agents = ["Ann", "Bo"];
const alike = (items, row, rest) => ({ agents, items, values: [row, row], ...rest });
const three = alike(["a", "b", "c"], [8, 9, 9]);
const all = held({ Ann: ["a", "b", "c"] });
const GREEN = "\x1b[32m";

const dishes = { agents, items: ["dishes", "bins"], quantities: [100, 1] };
test.each([
  ["what was kept", three, { keep: all }, "Ann would rather have Bo's chores"],
  ["the rules", alike(["seminar", "exams"], [3, -3], { kind: "mixed", even: true }), {}, "would rather have"],
  ["the rules", { ...three, rules: [{ agents: ["Ann"], max: 0 }] }, {}, "Bo would rather have Ann's chores"],
  ["the rules", { ...three, rules: [{ agents: ["Bo"], min: 3 }] }, {}, "Bo would rather have Ann's chores"],
  [
    "what some cannot do",
    {
      ...dishes,
      values: [
        [1, 1],
        [null, 1],
      ],
    },
    {},
    "Ann would rather have Bo's chores",
  ],
  [
    "what was kept",
    {
      agents,
      items: ["attic", "box"],
      kind: "goods",
      values: [
        [9, 1],
        [1, 9],
      ],
      rent: 10,
    },
    { keep: held({ Ann: ["box"], Bo: ["attic"] }) },
    "Ann would rather have Bo's rooms",
  ],
])("envy that %s excuses comes first, and is not green (%#)", async (cause, table, options, who) => {
  const result = await solve(table, options);
  const { summary } = toView(table, result);
  expect([outcome(result), summary.status]).toEqual(["holds", "fails"]);
  expect(summary.text).toMatch(/^As a whole, this division is not envy-free/);
  expect(summary.text).toContain(who);
  expect(summary.text).toContain(`That is excused by ${cause}.`);
  expect(toText(table, result, { color: true }).split("\n\n").at(-1)).not.toContain(GREEN);
  expect(toText(table, result)).not.toContain("✓ Envy-free");
  expect(toHtml(table, result)).toContain('class="summary fails"');
  expect(toText(table, result, { explain: true, width: 500 })).not.toContain("no worse off");
});

test("where everything is kept, the figures are given and efficiency is not claimed", async () => {
  const text = toText(three, await solve(three, { keep: all }), { width: 500 });
  expect(text).toContain("they come to 0, and Ann's own to 26");
  expect(text).toMatch(/No place was free\.\n$/);
  expect(text).not.toMatch(/efficient/i);
});

test("a kept draft that ends fair is green, and efficient only in its free places", async () => {
  expect(toView(three, await solve(three, { keep: held({ Ann: ["a"] }) })).summary).toEqual({
    status: "holds",
    text: "Checked: this division keeps every rule, and is envy-free up to one chore. The 2 places that were free are filled efficiently.",
  });
});

test("asking only for efficiency does not hide envy", async () => {
  const result = await improve(three, all);
  expect([outcome(result), toView(three, result).summary]).toEqual([
    "holds",
    { status: "fails", text: "Checked: this division is efficient, but not envy-free up to one chore." },
  ]);
});

test("a division that only past work makes fair says so", async () => {
  const table = { ...three, done: [0, 10] };
  const result = await audit(table, all);
  expect(toView(table, result).summary.text).toMatch(/envy-free when past work is counted\.$/);
});

test.each([
  [alike([], []), "the table has no chores"],
  [{ ...three, quantities: [0, 0, 0] }, "nobody is given anything"],
  [{ ...three, rules: [{ per: "item", min: 0, max: 1 }] }, "nobody is given anything"],
])("an empty division is not praised (%#)", async (table, why) => {
  const result = await solve(table);
  expect([outcome(result), toView(table, result).summary]).toEqual([
    "holds",
    { status: "undecided", text: `Nothing was divided: ${why}.` },
  ]);
  expect(toText(table, result, { explain: true })).not.toMatch(/envy-free|efficient/i);
});

test("under any rules, the line is green exactly when the definitions find no envy beyond one item", async () => {
  const seen = { plain: 0, excused: 0, envious: 0 };
  for (let seed = 0; seed < 150; seed++) {
    const table = randomRuledTable(seed, { maybe: ALL_EXTRAS });
    const result = await solve(table, { guarantee: "ef1" });
    const truth = judgeUnderRules(table, result.assignments);
    if (!truth.ruled || outcome(result) !== "holds" || result.assignments.length === 0) continue;
    const { status, text } = toView(table, result).summary;
    expect(status === "holds", `seed ${seed}`).toBe(truth.envy === "plain");
    const [, envier, envied] = /: (.+) would rather have (.+?)'s/.exec(text) ?? [];
    const [i, j] = [envier, envied].map((name) => result.agents.findIndex((agent) => agent.name === name));
    expect(truth.pairs[i]?.[j] ?? "plain", `seed ${seed}`).toBe(truth.envy);
    seen[truth.envy]++;
  }
  expect(Math.min(seen.plain, seen.excused)).toBeGreaterThan(3);
});
