import { isEvenhandError, toTable } from "@evenhand/core";
import { readAllocation, readTable } from "@evenhand/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes, inChunks, sheetXml, tableOf, workbook } from "./helpers.js";

const check = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 6, numRuns });

const SAMPLES = [
  "chore,Ann,Bo,quantity,crew\ndishes,easy,1.5,7,\nbins,x,2,,2\nweight,1,2,,\n",
  "1,2\n3,4\n",
  "shift,group,day,start,end,crew,Ann,Bo\na,night,Fri,6pm,2am,1-2,must 2,1\nb,,Sat,9:00,12:00,all,1,2\nmax night,,,,,,1,\nteam,,,,,,p,q\n",
  "paper,reviewer,bid,conflict,max,hours\n1,Ann,1,,2,1:30\n1,Bo,2,yes,1,\n",
  '{"values":[[1,2]],"hours":[1,2],"times":[["10:00","12:00"],null],"rules":[{"name":"night","items":["item 1"],"max":1}]}',
  "member #,member name,submission #,bid,crew\n1,Li,5,1,2\n2,Li,5,2,2\n",
  "Timestamp,Name,Q [a],Q [b]\n2024-01-01 10:00,Ann,1,2\n2024-01-01 11:00,Bo,2,1\n",
  "ID,Start time,Completion time,Email,Name,a,b\n1,t,t,a@example.org,Ann,1,2\n",
  "Poll\nhttps://doodle.com/x\n,May 2024,\n,9:00,10:00\nAnn,OK,(OK)\nCount,1,0\n",
  "# DATA TYPE: cat\n# NUMBER ALTERNATIVES: 3\n# CATEGORY NAME 1: yes\n# CATEGORY NAME 2: no\n2: {1,2},3\n",
  "# DATA TYPE: toi\n# NUMBER ALTERNATIVES: 3\n1: 3,{1}\n",
  '{"kind":"goods","agents":["a","b"],"values":[[1,null],[0.5,"1/3"]],"weights":[1,2],"crews":[1,1]}',
  "person,item,count\nAnn,dishes,2\n",
];
const TOKENS = [
  ...',,,;\t\n\n\r"| {}[]:#-./0129x\0é',
  "",
  "",
  "",
  "",
  "total",
  "weight",
  "name",
  "item",
  "yes",
  "must",
  "max",
  "hours",
  "1,000",
  "null",
  "__proto__",
  "1e400",
];
const token = fc.constantFrom(...TOKENS);
const anyOptions = fc.record(
  {
    goods: fc.boolean(),
    ranks: fc.boolean(),
    lexicographic: fc.boolean(),
    crew: fc.integer({ min: 1, max: 3 }),
    scale: fc.constantFrom("blank=2", "yes=1,blank=x"),
    rows: fc.constantFrom("people", "items"),
    mixed: fc.boolean(),
    higherIsBetter: fc.boolean(),
    max: fc.constantFrom(2, "night=1", "hours=3"),
    question: fc.constantFrom("", "q"),
  },
  { requiredKeys: [] },
);

/** At most three at a time, or nearly every reading would be refused for its options. */
const options = fc
  .tuple(anyOptions, fc.nat(9))
  .map(([all, from]) => Object.fromEntries(Object.entries(all).slice(from % 6, (from % 6) + 3)));

/** A text with a few of its words and marks replaced. */
const damaged = (texts) =>
  fc
    .tuple(fc.constantFrom(...texts), fc.array(fc.tuple(fc.nat(), fc.nat(3), token), { maxLength: 4 }))
    .map(([text, edits]) => {
      const parts = text.split(/(\W)/).filter(Boolean);
      for (const [at, length, insert] of edits) parts.splice(at % parts.length, length, insert);
      return parts.join("");
    });

const refused = (error) => {
  if (!isEvenhandError(error)) throw error;
  expect(error.message).not.toMatch(/undefined|NaN|\[object/);
};

/** Reads the table again by its own `input`, which must give the same. A refusal must be a typed error. */
async function readsOrRefuses(source, given) {
  const file = await readTable(source, given).catch(refused);
  const again = file && (await readTable(source, file.input));
  expect(again && toTable(again.instance)).toEqual(file && toTable(file.instance));
  const { allocation } = (await readAllocation(source).catch(refused)) ?? { allocation: { assignments: [] } };
  expect(allocation.assignments).toBeInstanceOf(Array);
}

test("any bytes give an instance or a typed error", () => {
  const start = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0x50, 0x4b, 3, 4], [0x7b], [0x5b]);
  return check(500, start, fc.uint8Array({ maxLength: 200 }), (magic, rest) =>
    readsOrRefuses(Uint8Array.of(...magic, ...rest)),
  );
});

test("so does any jumble of a table's words", () =>
  check(800, fc.array(token, { maxLength: 40, size: "max" }), options, (tokens, given) =>
    readsOrRefuses(tokens.join(""), given),
  ));

test("so does any damaged file of any layout", () => check(2000, damaged(SAMPLES), options, readsOrRefuses));

test("so does any damaged workbook", async () => {
  const rows = [
    ["chore", "Ann"],
    ["dishes", 1],
    ['<c r="A3" t="s"><v>0</v></c>', '<c s="0"><v>2</v></c>'],
  ];
  const parts = { "xl/sharedStrings.xml": "<sst><si><t>bins</t></si></sst>" };
  await check(300, damaged([sheetXml(rows)]), (xml) => readsOrRefuses(workbook({ A: xml }, parts)));
  const whole = workbook({ A: rows }, parts);
  await check(500, fc.nat(whole.length - 1), fc.nat(255), (at, byte) => readsOrRefuses(whole.with(at, byte)));
});

test("a written table reads back, either way round and however it is cut", () => {
  const shape = fc.record({
    n: fc.integer({ min: 1, max: 40 }),
    m: fc.constantFrom(1, 7, 1500),
    distinct: fc.constantFrom(2, 300, 70_000),
    separator: fc.constantFrom(",", ";", "\t"),
    end: fc.constantFrom("\n", "\r\n", "\r"),
    name: fc.constantFrom("a", "é😀", 'a,;"\nb'),
    byPerson: fc.boolean(),
    chunk: fc.integer({ min: 100, max: 100_000 }),
  });
  return check(25, shape, async ({ n, m, distinct, separator, end, name, byPerson, chunk }) => {
    const agents = Array.from({ length: n }, (_, i) => `${name}${i}`);
    const items = Array.from({ length: m }, (_, j) => `${j}${name}`);
    const values = agents.map((_, i) => items.map((_, j) => ((i * m + j) * 7919) % distinct || null));
    const quoted = (text) => (text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);
    const rows = [
      [byPerson ? "name" : "chore", ...items.map(quoted)],
      ...values.map((row, i) => [quoted(agents[i]), ...row.map((value) => value ?? "x")]),
    ];
    const written = byPerson ? rows : rows[0].map((_, k) => rows.map((row) => row[k]));
    const table = await tableOf(inChunks(bytes(written.map((row) => row.join(separator)).join(end)), chunk));
    expect(JSON.stringify([table.agents, table.items, table.values])).toBe(
      JSON.stringify([agents, items, values]),
    );
  });
});
