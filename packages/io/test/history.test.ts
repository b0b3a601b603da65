import { expect, test } from "vitest";
import { readAllocation, readHistory } from "../src/index.js";

const table = {
  agents: ["Ann", "Bo", "Cy"],
  items: ["dishes", "bins"],
  values: [
    [1, 1],
    [1, 1],
    [1, 1],
  ],
};
const read = (source) =>
  readHistory(typeof source === "string" ? source : JSON.stringify(source), { table, name: "past" });
const brief = ({ history }) =>
  history.map(
    ({ agents, assignments }) =>
      `${agents?.join("+") ?? "all"}: ${assignments.map(({ agent, item, count }) => `${agent} ${item} ${count}`).join(", ")}`,
  );

test("a sheet of who did what is added up, in the table's spelling", async () => {
  const file = await read(
    "Date,Chore,Person\n2027-01-04,Dishes,ann\n2027-01-06,dishes,Ann\n5/1/2027,bins,Bo & Cy\n",
  );
  expect(brief(file)).toEqual(["all: Ann dishes 2, Bo bins 1, Cy bins 1"]);
  expect([file.history[0].assignments[0].last, file.notes]).toEqual(["2027-01-06", []]);
});

test.each([
  ["no person", "Date,Chore,Person\n,dishes,Ann\n,bins,\n"],
  ["a word for the person", "Date,Chore,Person\n,dishes,Ann\n,bins,skipped\n"],
  ["a column of skips", "Date,Chore,Person,Skipped\n,dishes,Ann,\n,bins,Bo,yes\n"],
  ["a status", "Date,Chore,Person,Status\n,dishes,Ann,done\n,bins,Bo,skipped\n"],
  ["no tick", "item,person,done\ndishes,Ann,✓\nbins,Bo,\n"],
  ["a box that is not ticked", "item,person,done\ndishes,Ann,TRUE\nbins,Bo,FALSE\n"],
])("a chore with %s counts as not done", async (_, text) => {
  const { history, notes } = await read(text);
  expect(history.flatMap(({ assignments }) => assignments)).toEqual([
    { agent: "Ann", item: "dishes", count: 1 },
  ]);
  expect(notes[0]).toBe("Not done, and so not counted: 1 of 2 lines.");
});

test("a name in place of a tick says who did it, and who was away is kept apart", async () => {
  const text = "week,item,person,done,away\n1,dishes,Ann,Cy,\n1,bins,Bo,x,\n2,dishes,Bo,x,Ann; Cy\n";
  expect(brief(await read(text))).toEqual(["Ann+Bo+Cy: Cy dishes 1, Bo bins 1", "Bo: Bo dishes 1"]);
});

test("strangers, other columns and people with no line are named", async () => {
  const file = await read("Date,Chore,Person,Mood\n,dishes,Ann,ok\n,lawn,Bo,\n,bins,Di,\n");
  expect(brief(file)).toEqual(["all: Ann dishes 1"]);
  expect(file.notes.join("\n")).toMatch(/"Mood".*\n.*"Di".*\n.*"lawn".*\n.*done nothing: "Bo", "Cy"\./);
});

const rota = {
  format: "evenhand-rota/1",
  start: "2027-01-04",
  weeks: 1,
  people: ["Ann", "Bo"],
  away: [{ agent: "Bo", from: "2027-01-05", until: "2027-01-05" }],
  duties: [
    { week: 1, date: "2027-01-04", item: "dishes", agent: "Bo" },
    { week: 1, date: "2027-01-05", item: "dishes", agent: "Ann" },
  ],
  parts: [],
};

test("a rota's duties count between those who were there, and a result's between its people", async () => {
  expect(brief(await read(rota))).toEqual(["Ann+Bo: Bo dishes 1", "Ann: Ann dishes 1"]);
  const result = {
    format: "evenhand-result/1",
    agents: [{ name: "Ann" }, { name: "Cy" }],
    assignments: [{ agent: "Cy", item: "bins", count: 2 }],
  };
  expect(brief(await read(result))).toEqual(["Ann+Cy: Cy bins 2"]);
});

test("a rota is no allocation", async () => {
  await expect(readAllocation(JSON.stringify(rota))).rejects.toThrow(/is a rota, not one division/);
  expect((await readAllocation(JSON.stringify(rota), { rota: true })).allocation).toEqual(rota);
});

test.each([
  ["chore,Ann,Bo\ndishes,1,2\n", /^past: Line 1 is not the header of past work/],
  ["item,person,done\ndishes,Ann,half\n", /^past: Line 2, column 3 says "half"/],
  [{ values: [[1]] }, /neither a rota nor a result/],
  [{ ...rota, duties: [{}] }, /duties\[0\].week is missing/],
])("%j is refused", async (source, message) => {
  await expect(read(source)).rejects.toThrow(message);
});
