import { readAllocation } from "@evenhand/io";
import { expect, test } from "vitest";
import { workbook } from "./helpers.js";

const table = {
  agents: ["Ann", "Bo"],
  items: ["dishes", "-bins"],
  values: [
    [1, 2],
    [2, 1],
  ],
};
const assignments = [
  { agent: "Ann", item: "dishes", count: 2 },
  { agent: "Bo", item: "-bins", count: 1 },
];

test.each([
  "person,item,count\nAnn,dishes,2\nBo,'-bins,\nCy,,\n,mop,1\n",
  "Week 12\n\nChore;Count;Who;Notes\nDishes;2,0;ANN;early\n-bins;1;Bo;\n",
  "Ann,dishes,2\nBo,-bins\n",
  "dishes\tAnn\t2\n-bins\tBo\n",
  JSON.stringify(assignments),
  workbook({
    A: [
      ["person", "item", "count"],
      ["Ann", "dishes", 2],
      ["Bo", "-bins"],
    ],
    B: [["more", "sheets"]],
  }),
])("allocation %#", async (source) => {
  expect((await readAllocation(source, { table })).allocation).toEqual({ assignments });
});

test("a result is returned whole, and the table is not asked for", async () => {
  const result = { format: "evenhand-result/1", seed: 3, input: { goods: true }, assignments };
  const never = () => Promise.reject(new Error("asked"));
  expect(await readAllocation(JSON.stringify(result), { table: never })).toEqual({
    allocation: result,
    notes: [],
  });
});

test("without a table, names are as written", async () => {
  const { allocation } = await readAllocation("person,item\n ann ,'=x\n");
  expect(allocation.assignments).toEqual([{ agent: "ann", item: "=x", count: 1 }]);
});

test.each([
  [
    "person,item\nAnn,dishes\nZed,-bins\n",
    "unknown-name",
    /^a: Line 3, column 1 names "Zed", .*"Ann" and "Bo"/,
  ],
  ["person,item,count\nAnn,dishes,1.5\n", "bad-allocation", /Line 2, column 3: the count is "1.5"/],
  ["person,item\nAnn,dishes,-bins\n", "bad-table", /Line 2, column 3/],
  ["chore,Ann,Bo\ndishes,easy,hard\n", "bad-allocation", /Head the columns person, item and count/],
  ['{"values":[[1]]}', "bad-allocation", /no list of "assignments"/],
])("%j is refused", async (text, code, message) => {
  await expect(readAllocation(text, { table, name: "a" })).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test("a record of who did what is an allocation, where each line counts once", async () => {
  const text = "Date,Chore,Person\n2027-01-04,dishes,Ann\n2027-01-05,dishes,ann & Bo\n";
  expect(await readAllocation(text, { table })).toEqual({
    allocation: { assignments: ["Ann", "Ann", "Bo"].map((agent) => ({ agent, item: "dishes", count: 1 })) },
    notes: ['Skipped the column "Date" (each line counts once).'],
  });
});

test("a sheet's payments are returned beside it", async () => {
  const { payments } = await readAllocation("person;item;payment\nAnn;dishes;-1.200,50\nAnn;-bins;\n", {
    table,
  });
  expect(payments).toEqual([
    { name: "Ann", payment: "-2401/2" },
    { name: "Bo", payment: "0" },
  ]);
});

test.each([
  ["week,date,until,item,person\n1,2027-01-04,,dishes,Ann\n", /a rota's sheet/],
  ["BEGIN:VCALENDAR\r\nVERSION:2.0\r\n", /does not read back/],
  ['<assignments><user email="Ann"/></assignments>', /as CMT takes it/],
  ['<assignments><submission submissionId="dishes"><user email="Ann"/>', /close every tag/],
])("%j is no division", async (text, message) => {
  await expect(readAllocation(text, { table })).rejects.toThrow(message);
});

test("a sheet past the limit is refused before its lines are read", async () => {
  async function* endless() {
    yield new TextEncoder().encode("person,item\nZed,dishes\n");
    for (const chunk = new TextEncoder().encode("a,b\n".repeat(100_000)); ; ) yield chunk;
  }
  await expect(readAllocation(endless(), { table })).rejects.toThrow(/limit of 10,000,000 lines/);
});
