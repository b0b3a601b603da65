import { readFileSync } from "node:fs";
import { rotaOutcome } from "@evenhand/core";
import { readAllocation, readHistory, readTable } from "@evenhand/io";
import { rota, verifyRota } from "@evenhand/rota";
import { expect, test } from "vitest";
import { workbookOf } from "../src/formats/workbook.js";
import { rotaToCsv, rotaToHtml, rotaToText, rotaToXlsx } from "../src/index.js";

const tableOf = (agents) => ({
  agents,
  items: ["dishes", "bins", "bath room", "floors", "oven", "plants", "paper"],
  values: agents.map((_, i) => [2 + i, 3, 6, 5 - i, 7, 1, 2]),
  every: ["day", "Mon Thu", "week", "2 weeks", "month", "3 days", "2 weeks on Tue"],
});
const TABLE = tableOf(["Ann", "Bo & Co", "Çy _x0041_"]);
const [ANN, BO, CY] = TABLE.agents;
const back = async (file, table = TABLE) => (await readAllocation(file, { table, rota: true })).allocation;
const rowsOf = (planned) =>
  rotaToCsv(planned)
    .replace("\ufeff", "")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
const plan = (options, table = TABLE) => rota(table, { start: "2027-01-04", weeks: 6, ...options });

test.each([
  [{}],
  [{ start: "2027-01-06" }],
  [
    {
      away: [
        { agent: BO, from: "2027-01-13", until: "2027-01-22" },
        { agent: CY, from: "2027-01-20", until: "2027-01-26" },
      ],
    },
  ],
  [{ away: TABLE.agents.map((agent) => ({ agent, from: "2027-01-18", until: "2027-01-28" })) }],
])("a rota's CSV is the same rota: %j", async (options) => {
  const planned = await plan(options);
  const checked = await verifyRota(TABLE, await back(rotaToCsv(planned)));
  const { start, weeks, people, duties, firstDue, away, edition } = planned;
  expect(checked).toMatchObject({ start, weeks, people, duties, firstDue, faults: [] });
  expect([checked.away, checked.edition.id, rotaOutcome(checked)]).toEqual([away, edition.id, "holds"]);
});

test("what a CSV does not say can be given beside it", async () => {
  const csv = await back(rotaToCsv(await plan({ turns: true })));
  const outcomes = [{}, { turns: true }].map(async (options) =>
    rotaOutcome(await verifyRota(TABLE, csv, options)),
  );
  expect(await Promise.all(outcomes)).toEqual(["fails", "holds"]);
});

test("a workbook is the whole rota, however long", async () => {
  const { notes, ...planned } = await plan({
    weeks: 52,
    turns: ["bins"],
    history: [[{ agent: ANN, item: "oven" }]],
  });
  expect(JSON.stringify(planned).length).toBeGreaterThan(60_000);
  expect(await back(await rotaToXlsx(TABLE, planned))).toEqual(planned);
});

test("the sheets of the first release of rotas are checked and kept", async () => {
  const stored = (name) => readFileSync(new URL(`../../../tools/contract/stored/${name}`, import.meta.url));
  const { instance } = await readTable(stored("tables/weekly.csv"));
  const { duties } = JSON.parse(String(stored("rotas/weekly.away.json")));
  for (const name of ["weekly.away.csv", "weekly.away.xlsx"]) {
    const draft = await back(stored(`rotas/${name}`), instance);
    expect(await verifyRota(instance, draft)).toMatchObject({ duties, faults: [] });
    // Its events have no identity in their ids, and a workbook with no record shows that it is so old.
    if (name.endsWith("xlsx")) expect(draft.edition).toBeUndefined();
  }
});

test("another name in a workbook is a swap, under person or under done, and a lost line is a fault", async () => {
  const planned = await plan();
  const edited = (edit) => {
    const rows = rowsOf(planned).map((row, k) => [...row, k === 0 ? "done" : null]);
    edit(rows);
    return workbookOf([
      { name: "Duties", rows },
      { name: "evenhand", rows: [[JSON.stringify(planned)]] },
    ]);
  };
  const [one, two] = planned.duties.flatMap(({ agent }, k) => (agent === BO ? k : []));
  const file = await edited((rows) => {
    [rows[one + 1][4], rows[two + 1][5], rows[30][5]] = ["ann", CY, "x"];
  });
  const checked = await verifyRota(TABLE, await back(file));
  expect([checked.faults, checked.swaps]).toEqual([
    [],
    [
      { ...planned.duties[one], agent: ANN, was: BO },
      { ...planned.duties[two], agent: CY, was: BO },
    ],
  ]);
  expect(rotaToText(TABLE, checked, { width: 500 })).toMatch(
    /Ann has .* instead of Bo & Co\.[\s\S]*Bo & Co's load is \d+ less/,
  );
  expect((await back(rotaToCsv(checked))).swaps).toEqual(checked.swaps);

  const short = await verifyRota(TABLE, await back(await edited((rows) => rows.splice(1, 1))));
  expect(short.faults).toEqual(['"dishes" on 2027-01-04 has 0 duties, and should have 1.']);
});

test("a newcomer is never called away, and counts from when she came", async () => {
  const four = tableOf([...TABLE.agents, "Di"]);
  const planned = await rota(four, { keep: await plan(), from: "2027-01-25" });
  const text = rotaToText(four, planned);
  expect(text).toContain("Di joins on 25 Jan 2027.");
  for (const shown of [text, rotaToCsv(planned), rotaToHtml(four, planned).split("</style>")[1]])
    expect(shown).not.toMatch(/away/i);
  const draft = await back(rotaToCsv(planned), four);
  expect([draft.joined, draft.away]).toEqual([planned.joined, planned.away]);
  const { history } = await readHistory(rotaToCsv(planned), { table: four });
  expect(history.map(({ agents }) => agents.length)).toEqual([3, 4]);
});

test.each([
  ["1,4/1/2027,,dishes,Ann,", /line 2, column 2 says "4\/1\/2027".*like 2027-01-04/i],
  ["one,2027-01-04,,dishes,Ann,", /column 1 says "one"/],
  ["1,2027-01-04,2027-01-01,dishes,Ann,", /column 3 says/],
  ["1,2027-01-04,,dishes,Ann,perhaps", /column 6 says "perhaps"/],
  ["", /no duties/],
])("the line %j is refused", async (line, message) => {
  await expect(back(`week,date,until,item,person,done\n${line}\n`)).rejects.toThrow(message);
});
