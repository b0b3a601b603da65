import { describe, expect, test } from "vitest";
import { audit, improve, outcome, solve } from "../src/index.js";

const agents = ["Ann", "Bo"];
/** No division is envy-free, and the shares of 16 need a search. */
const uneven = {
  agents,
  values: [
    [7, 5, 9, 9],
    [7, 5, 9, 9],
  ],
};
/** The market's answer to this is EF1, and only a search finds the envy-free one. */
const even = {
  agents,
  values: [
    [3, 3, 2, 2, 2],
    [3, 3, 2, 2, 2],
  ],
};
const distinct = {
  agents,
  values: [
    [1, 4, 2],
    [5, 1, 3],
  ],
};
const excluding = {
  agents,
  values: [
    [1, null, null, null, null],
    [null, 1, 1, 1, null],
  ],
};
const give = (holders) => holders.map((i, c) => ({ agent: agents[i], item: `item ${c + 1}` }));

const FILES = {
  uneven: [uneven, () => solve(uneven)],
  maximin: [uneven, () => solve(uneven, { guarantee: "mms" })],
  distinct: [distinct, () => solve(distinct)],
  excluding: [excluding, () => solve(excluding)],
  envious: [even, () => audit(even, give([0, 1, 0, 1, 0]))],
  lopsided: [uneven, () => audit(uneven, give([0, 0, 1, 1]))],
  wasteful: [distinct, () => audit(distinct, give([1, 0, 0]))],
  improved: [distinct, () => improve(distinct, give([1, 0, 0]))],
};

/** Audits a good file with one field replaced. The path's parts are separated by dots. */
async function auditChanged(name, path, value) {
  const [table, make] = FILES[name];
  const file = JSON.parse(JSON.stringify(await make()));
  const keys = path.split(".");
  const parent = keys.slice(0, -1).reduce((object, key) => object[key], file);
  parent[keys.at(-1)] = typeof value === "function" ? value(parent[keys.at(-1)]) : value;
  return audit(table, file);
}

test.each(Object.keys(FILES))("the %s file is clean as it stands", async (name) => {
  expect(await auditChanged(name, "later", "field")).toMatchObject({
    falseClaims: [],
    unconfirmedClaims: [],
  });
});

describe("a false claim is found", () => {
  test.each([
    ["distinct", "kind", "goods", /items are goods/],
    ["distinct", "assignments.0.agent", "Bo", /bundle of "Ann"/],
    ["distinct", "assignments", (list) => list.slice(1), /completeness holds, but it fails/],
    [
      "distinct",
      "assignments",
      (list) => [...list, list[0]],
      /Pareto optimality holds, but the allocation is not complete/,
    ],
    ["distinct", "agents.0.value", "1/2", /comes to 1\/2/],
    ["distinct", "agents.0.name", "Cy", /"Cy", who is not/],
    ["distinct", "properties.ef.status", "fails", /envy-freeness fails, but it holds/],
    ["distinct", "properties.po.certificate.rates.0.rate", "1000", /certificate of Pareto/],
    ["distinct", "properties.ef1.certificate", { type: "rates", rates: [] }, /certificate for EF1/],
    ["distinct", "properties.ef.restricted", true, /restricted sense/],
    ["distinct", "unassigned", [{ item: "item 1", count: 1 }], /1 of "item 1" as unassigned/],
    ["uneven", "properties.ef", { status: "holds" }, /envy-freeness holds, but it fails/],
    ["uneven", "properties.ef.witness.other", "1", /witness against envy-freeness/],
    ["uneven", "properties.proportional.witness.part", "3", /witness against proportionality/],
    ["uneven", "agents.0.maximinShare", "15", /is 15, but it is 16/],
    ["uneven", "agents.0.maximinShare", "18", /is 18, but it is 16/],
    ["uneven", "agents.0.maximinShare", [1, 2], /by tier, but it is 16/],
    ["uneven", "agents.0.shareBounds", { lower: "17", upper: "18" }, /between 17 and 18/],
    ["maximin", "mmsRatio", "15/16", /but it is 1\./],
    ["excluding", "properties.ef", { status: "holds" }, /leaves out that/],
    ["excluding", "properties.ef.strong", (strong) => !strong, /strong sense/],
    ["excluding", "properties.mms", { status: "holds" }, /not defined/],
    ["excluding", "agents.0.maximinShare", "1", /not defined/],
    ["excluding", "mmsRatio", "1", /no such ratio/],
    ["excluding", "unassigned", [], /0 of "item 5" as unassigned/],
    ["envious", "higher", "ruled-out", /there is an envy-free/],
    ["lopsided", "higher", "ruled-out", /there is an EF1 and MMS/],
    [
      "lopsided",
      "properties.mms",
      { status: "holds", basis: "search" },
      /maximin share guarantee holds, but it fails/,
    ],
    [
      "wasteful",
      "properties.po",
      { status: "holds", basis: "search" },
      /Pareto optimality holds, but it fails/,
    ],
    ["wasteful", "properties.po.witness.changes.0.after", "0", /witness against Pareto/],
    [
      "improved",
      "moves",
      (moves) => moves.map(({ from, to, ...move }) => ({ ...move, from: to, to: from })),
      /moves/,
    ],
    ["improved", "moves", [{ item: "item 2", count: 1, from: "Ann", to: "Cy" }], /moves/],
  ])("%s: %s becomes %j", async (name, path, value, sentence) => {
    const result = await auditChanged(name, path, value);
    expect(result.falseClaims.join("\n")).toMatch(sentence);
    expect(outcome(result)).toBe("fails");
  });
});

test("true bounds, an unreduced fraction and an undecided status are no false claims", async () => {
  for (const [path, value] of [
    ["agents.0.shareBounds", { lower: "15", upper: "18" }],
    ["agents.0.maximinShare", "32/2"],
    ["properties.efx", { status: "undecided" }],
  ]) {
    expect(outcome(await auditChanged("uneven", path, value))).toBe("holds");
  }
});

test("a claim that rests on a search is not believed when the search cannot be repeated", async () => {
  for (const [table, sentence] of [
    [uneven, /no fairer level/],
    [even, /share of "Ann" is 6; .* between 6 and 7/],
  ]) {
    const result = await audit(table, await solve(table), { maxSteps: 0 });
    expect(result.falseClaims).toEqual([]);
    expect(result.unconfirmedClaims.join()).toMatch(sentence);
    expect(outcome(result)).toBe("undecided");
  }
});

test.each([
  ["format", "evenhand-result/3", /format is "evenhand-result\/3"/],
  ["assignments", undefined, /no list of "assignments"/],
  ["guarantee", "best", /guarantee is "best"/],
  ["properties", [], /properties is a list/],
  ["properties.ef", null, /properties\.ef is null/],
  ["properties.ef.status", "yes", /properties\.ef\.status is "yes"/],
  ["properties.po.certificate", 7, /properties\.po\.certificate is 7/],
  ["agents.1.value", "lots", /agents\[1\]\.value is "lots"/],
  ["agents.1.value", "1e999999999", /agents\[1\]\.value/],
  ["agents.0.shareBounds", { lower: "1" }, /shareBounds\.upper is missing/],
  ["unassigned", "none", /unassigned is "none"/],
])("a file whose %s is %j is refused", async (path, value, message) => {
  await expect(auditChanged("distinct", path, value)).rejects.toMatchObject({
    code: "bad-allocation",
    message: expect.stringMatching(message),
  });
});

test("the guarantee is the one asked for, else the file's, else ef1", async () => {
  const file = await audit(uneven, give([0, 0, 1, 1]), { guarantee: "mms" });
  expect(outcome(await audit(uneven, file))).toBe("fails");
  expect(outcome(await audit(uneven, file, { guarantee: "po" }))).toBe("holds");
  expect(await audit(uneven, file.assignments)).toMatchObject({ guarantee: "ef1" });
});

test("a missing or forbidden assignment fails, and a stranger is refused", async () => {
  for (const holders of [
    [0, 1, 1],
    [1, 1, 1, 1],
    [0, 1, 1, 1, 1],
  ]) {
    const { properties } = await audit(excluding, give(holders));
    expect([properties.complete.status, properties.po.status]).toEqual(["fails", "undecided"]);
  }
  await expect(audit(even, [{ agent: "Cy", item: "item 1" }])).rejects.toMatchObject({
    code: "unknown-name",
  });
});
