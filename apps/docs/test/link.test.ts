import { readFileSync } from "node:fs";
import { deflateSync, inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { EXAMPLES } from "../src/model/examples";
import { planOf } from "../src/model/starts";
import { askOf, awaited, merge } from "../src/share/collect";
import { fromFile, fromLinks, toFileText, toFragment } from "../src/share/link";
import { VERSION_1, VERSION_1_DATA, VERSION_2 } from "./links";
import { PAIR, plan } from "./plans";

const { kind, reading, people, items, cells } = VERSION_1_DATA.sheet;
const stored = {
  type: "table",
  name: "A shared table",
  plan: {
    ...VERSION_1_DATA,
    job: "once",
    sheet: { kind, reading, people, items, cells, fields: {}, rules: [] },
  },
};
const damaged = { type: "error", text: expect.stringContaining("damaged") };
const packed = (version, data) => `#v${version}.${deflateSync(JSON.stringify(data)).toString("base64url")}`;
const table = (plan) => ({ type: "table", name: "Ours", plan });

test("a stored link of version 1 opens, and its table makes a link that version 1 reads", async () => {
  expect(await fromLinks(VERSION_1)).toEqual([stored]);
  const again = await toFragment(stored);
  expect(again).toMatch(/^#v1\./);
  expect(JSON.parse(inflateSync(Buffer.from(again.slice(4), "base64url")))).toMatchObject(VERSION_1_DATA);
});

test("stored links of version 2 open", async () => {
  const [shifts, ask, reply] = await fromLinks(Object.values(VERSION_2).join(" "));
  expect(shifts.plan).toMatchObject({
    job: "shifts",
    sheet: {
      rest: "8h",
      rules: [{ items: [1, 4], max: "1" }],
      fields: { end: expect.arrayContaining(["01:00"]) },
    },
    pins: [[0, 0, 1]],
  });
  expect(ask).toMatchObject({ type: "ask", table: "t1", people: ["Ann", "Bo"] });
  expect(merge(PAIR, reply).plan.sheet.cells[1]).toEqual(["1", "x", "3"]);
});

const ofEveryJob = readFileSync("tools/contract/stored/links-2.jsonl", "utf8").trim().split("\n");

test.each(ofEveryJob.map((line) => JSON.parse(line)))(
  "a stored link and file of version 2 open whole (%#)",
  async ({ link, file }) => {
    const { format, ...message } = JSON.parse(file);
    expect(await fromLinks(link)).toEqual([message]);
    expect(await fromFile(new Blob([file]))).toEqual(message);
  },
);

test.each(EXAMPLES)("a link and a file both carry all of $name", async (example) => {
  const message = table(planOf(example));
  const link = await toFragment(message);
  expect(link.slice(0, 3)).toBe(example.job === "once" ? "#v1" : "#v2");
  expect(await fromLinks(link)).toEqual([message]);
  expect(await fromFile(new Blob([toFileText(message)]))).toEqual(message);
});

test.each([
  plan(",Ann,Bo\nmop,easy,50%"),
  plan(",crew,Ann,Bo\nmop,1-2,1,2"),
  plan(",Ann,Bo\nmop,1,2\nmax,0,1"),
  { ...PAIR, pins: [[0, 0, 1]] },
  { ...PAIR, effort: 10 },
])("what version 1 would misread or drop gets version 2 (%#)", async (plan) => {
  expect(await toFragment(table(plan))).toMatch(/^#v2\./);
});

test("a link that is cut anywhere, or has a letter changed, is called damaged", async () => {
  for (let at = 4; at < VERSION_1.length - 1; at++) {
    expect(await fromLinks(VERSION_1.slice(0, at))).toEqual([damaged]);
    const changed = VERSION_1.slice(0, at) + (VERSION_1[at] === "A" ? "z" : "A") + VERSION_1.slice(at + 1);
    expect([[damaged], [stored]]).toContainEqual(await fromLinks(changed));
  }
});

test.each([".", ").", ",", "%22", ">. See you"])("%s after a link is no part of it", async (after) => {
  expect(await fromLinks(VERSION_1 + after)).toEqual([stored]);
});

test.each([
  [1, null],
  [1, { ...VERSION_1_DATA, seed: "7" }],
  [1, { ...VERSION_1_DATA, division: [[2, 0, 1]] }],
  [1, { ...VERSION_1_DATA, sheet: { ...VERSION_1_DATA.sheet, cells: [["3"], ["4", "4"]] } }],
  [1, { ...VERSION_1_DATA, padding: " ".repeat(21_000_000) }],
  [2, table({ ...PAIR, budget: 3 })],
  [2, table({ ...PAIR, sheet: { ...PAIR.sheet, fields: { crew: ["2"] } } })],
  [
    2,
    table({ ...PAIR, sheet: { ...PAIR.sheet, rules: [{ per: "person", items: [3], min: "1", max: "" }] } }),
  ],
  [2, table({ ...PAIR, job: "rota" })],
])("a link whose content is no plan is called damaged (%#)", async (version, data) => {
  expect(await fromLinks(packed(version, data))).toEqual([damaged]);
});

test("a later version says so, and other fragments and files are not the playground's", async () => {
  const newer = { type: "error", text: expect.stringContaining("newer version") };
  expect(await fromLinks("#v3.abc")).toEqual([newer]);
  expect(await fromFile(new Blob(['{"format":"evenhand-playground/3"}']))).toEqual(newer);
  expect(await fromLinks("#VPContent")).toEqual([]);
  expect(await fromFile(new Blob(['{"values":[[1]]}']))).toBeUndefined();
});

test("a request to rate gives away no rating", () => {
  const ask = askOf({ id: "t1", name: "Ours", present: plan(",Ann,Bo\nmop,4711,815") });
  expect(ask.items).toEqual([{ name: "mop", detail: "" }]);
  expect(JSON.stringify(ask)).not.toMatch(/4711|815/);
});

test("a reply merges by name, and says what did not match", () => {
  const reply = (person, ratings) => ({ person, ratings: Object.entries(ratings) });
  const first = merge(PAIR, reply("bo ", { rake: "x", mop: "1", iron: "3" }));
  expect(first.plan.sheet).toMatchObject({
    people: ["Ann", "Bo"],
    cells: [PAIR.sheet.cells[0], ["1", "1", "x"]],
  });
  expect(first.lines.join(" ")).toMatch(/does not have them: iron.*Not rated.*: mow/);
  expect(awaited(first.plan)).toEqual(["Ann"]);

  const second = merge(first.plan, reply("Cy", { mop: "3" }));
  expect(second.plan.sheet.cells[2]).toEqual(["3", "", ""]);
  expect(merge(PAIR, reply("Di", { iron: "1" })).plan).toBe(PAIR);
});
