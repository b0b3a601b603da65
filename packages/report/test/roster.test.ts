import { rotaOutcome } from "@evenhand/core";
import { readAllocation, readHistory, readTable } from "@evenhand/io";
import { rota, verifyRota } from "@evenhand/rota";
import { solve } from "@evenhand/solve";
import { expect, test, vi } from "vitest";
import { workbookOf } from "../src/formats/workbook.js";
import {
  rotaToCsv,
  rotaToHtml,
  rotaToIcs,
  rotaToMarkdown,
  rotaToText,
  rotaToXlsx,
  toHtml,
  toMarkdown,
  toRotaView,
  toText,
  toView,
  toXlsx,
} from "../src/index.js";
import { figures, section } from "./helpers.js";

vi.mock("../src/formats/workbook.js", { spy: true });

const PATTERN = "shift,start,end,Ann,Bo,<i>Cy|,Di\nday,08:00,20:00,1,2,1,2\nnight,20:00,08:00,3,3,4,x";
const read = async (text, options) => (await readTable(text, options)).instance;
const table = await read(PATTERN, { rest: "11h", max: "running=4", zone: "Europe/Berlin" });
const away = [{ agent: "Bo", from: "2027-03-22", until: "2027-03-28" }];
const planned = await rota(table, { start: "2027-03-15", weeks: 2, away });
const holder = (date, item) => planned.duties.find((duty) => duty.date === date && duty.item === item).agent;
const places = ({ duties }) => duties.map(({ date, item, agent }) => `${date} ${item} ${agent}`).sort();

const dates = Array.from({ length: 8 }, (_, k) => `2027-02-0${k + 1}`);
const dated = await read(
  [
    "shift,start,end,Ann,Bo",
    ...dates.map((date, k) => `desk,${date} 09:00,17:00,${1 + (k % 2)},${2 - (k % 2)}`),
    "cover,2027-02-06 18:00,2027-02-07 18:00,1,1",
  ].join("\n"),
);
const result = await solve(dated);

/** A workbook after an edit. `set` writes in the grid, by person and by the day's number from 1. */
async function edited(write, edit) {
  await write();
  const sheets = structuredClone(vi.mocked(workbookOf).mock.lastCall[0]);
  const rowsOf = (name) => sheets.find((sheet) => sheet.name === name).rows;
  const set = (person, day, text) => {
    rowsOf("Roster").find(([name]) => name === person)[day] = text;
  };
  edit({ set, rowsOf, sheets });
  return workbookOf(sheets);
}
const editedRota = async (edit) =>
  readAllocation(await edited(() => rotaToXlsx(table, planned), edit), { table, rota: true });
const first = holder("2027-03-15", "day");
const idle = table.agents.find((name) => name !== first && name !== holder("2027-03-15", "night"));

test("the grid has each duty, the absence, and each person's figures beside her part", () => {
  const { roster } = toRotaView(table, planned);
  const duties = roster.rows.flatMap(({ name, cells }) =>
    cells.flatMap(({ kind }, day) =>
      kind === undefined ? [] : { date: roster.days[day].date, item: roster.kinds[kind].name, agent: name },
    ),
  );
  expect(places({ duties })).toEqual(places(planned));
  expect(roster.rows[1].cells.slice(7).map(({ text }) => text)).toEqual(Array(7).fill("away"));
  const own = planned.duties.filter(({ agent }) => agent === "Bo");
  expect(figures(roster.totals)[1]).toMatchObject({
    Part: "0.5",
    Hours: String(12 * own.length),
    Nights: String(own.filter(({ item }) => item === "night").length),
    Weekends: String(Number(own.some(({ date }) => date >= "2027-03-20"))),
  });
});

test("the grid fits a terminal, and names stay text", () => {
  for (const width of [40, 60, 100]) {
    const text = rotaToText(table, planned, { width });
    const grid = text.slice(text.indexOf("Roster, "), text.indexOf("In all"));
    expect(Math.max(...grid.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(width);
    expect(text.match(/^Roster, /gm)).toHaveLength(width === 40 ? 2 : 1);
  }
  expect(rotaToHtml(table, planned)).toMatch(/size: landscape.*<th scope="row"><span>&lt;i&gt;Cy\|/s);
  expect(rotaToMarkdown(table, planned)).toContain("| \\<i\\>Cy\\| |");
});

test("a dated table has the same grid in place of its timetable, unless it is shorter than a week", async () => {
  const { roster } = toView(dated, result);
  expect(roster.legend).toBe("D: desk 09:00–17:00; C: cover 18:00 for 24 hours; …: it goes on.");
  for (const write of [toText, toMarkdown, toHtml]) {
    expect(write(dated, result)).toContain("D: desk");
    expect(write(dated, result)).not.toContain("Timetable");
  }
  const short = await read("shift,start,end,Ann\na,2027-02-01 09:00,17:00,1\nb,2027-02-06 09:00,17:00,1");
  expect(toView(short, []).roster).toBeUndefined();
});

test("what the grid cannot say stays in the timetable, and namesakes of one day are told apart", async () => {
  const lines = [
    "bar,2027-02-01 09:00,12:00,1",
    "bar,2027-02-01 18:00,22:00,1",
    "bar,2027-02-08 18:00,23:00,1",
  ];
  const varied = await read(["shift,start,end,Ann", ...lines].join("\n"));
  expect(toView(varied, []).roster.kinds.map(({ name, time }) => [name, time])).toEqual([
    ["bar 09:00", "09:00–12:00"],
    ["bar 18:00", "18:00–22:00 or 18:00–23:00"],
  ]);
  expect(toText(varied, [])).toMatch(/Mon 8 Feb 2027 +18:00–23:00/);
});

test("chores with no times keep the grid of weeks, with their own loads and words", async () => {
  const home = await read("chore,every,Ann,Bo\ndishes,day,1,2", { max: "running=2" });
  const requests = [
    { agent: "Ann", date: "2027-03-15", item: "dishes", rating: "must" },
    { agent: "Ann", date: "2027-03-15", rating: 5 },
  ];
  const found = await rota(home, { start: "2027-03-15", weeks: 1, requests });
  const view = toRotaView(home, found);
  expect(view.roster).toBeUndefined();
  expect(figures(view.division).map(({ Load }) => Load)).toEqual(
    found.parts[0].result.agents.map(({ value }) => value),
  );
  expect(section(view, "rules")).toBe("Nobody may work more than 2 days running.");
});

test("a request to be off that is not met is named by its day", async () => {
  const requests = table.agents.map((agent) => ({ agent, date: "2027-03-16", rating: "off" }));
  const view = toRotaView(table, await rota(table, { start: "2027-03-15", weeks: 1, requests }));
  expect(section(view, "wishes").match(/has 1 shift on Tue 16 Mar but should have none/g)).toHaveLength(2);
});

test("envy that only swaps would excuse fails, in the last line too", async () => {
  const pair = await read("shift,start,end,every,Ann,Bo\nday,08:00,20:00,Mon Tue Wed,1,1", {
    max: "running=3",
  });
  const keep = await rota(pair, { start: "2027-03-15", weeks: 1 });
  const [to, from] = ["Ann", "Bo"].sort(
    (a, b) => places(keep).join().split(a).length - places(keep).join().split(b).length,
  );
  const swaps = keep.duties
    .filter(({ agent }) => agent === from)
    .map(({ item, date }) => ({ item, date, to }));
  const swapped = await rota(pair, { keep, swaps });
  const { status, text } = toRotaView(pair, swapped).summary;
  expect([rotaOutcome(swapped), status]).toEqual(["fails", "fails"]);
  expect(text).toContain("swapped or kept, which is no excuse");
});

test("the calendar follows the table's zone, and the CSV reads back with its times", async () => {
  const calendar = await rotaToIcs(planned, { table });
  expect(calendar).toMatch(/DTSTART:20270327T190000Z\s+DTEND:20270328T060000Z/);
  expect(calendar).not.toContain("any of these days");
  const { allocation } = await readAllocation(rotaToCsv(planned), { table, rota: true });
  expect(await verifyRota(table, allocation)).toMatchObject({ faults: [], away, duties: planned.duties });
});

test("an untouched workbook is the same roster, and says which sheets are not read", async () => {
  const { allocation, notes } = await editedRota(() => {});
  expect(allocation).toEqual(JSON.parse(JSON.stringify({ ...planned, notes: undefined })));
  expect(notes).toEqual(['Read the sheets "Roster" and "Duties". A change in "About" has no effect.']);
});

test("a shift that moves in the grid, in the list or in both is a swap, also as history", async () => {
  const inGrid = ({ set }) => [set(first, 1, null), set(idle, 1, "d")];
  const inList = ({ rowsOf }) => rowsOf("Duties")[1].splice(4, 1, idle);
  for (const edit of [inGrid, inList, (book) => [inGrid(book), inList(book)]]) {
    expect((await editedRota(edit)).allocation.swaps).toEqual([
      { ...planned.duties[0], agent: idle, was: first },
    ]);
    const { history } = await readHistory(await edited(() => rotaToXlsx(table, planned), edit), { table });
    const hers = history
      .flatMap(({ assignments }) => assignments)
      .filter(({ agent, item }) => agent === idle && item === "day");
    expect(hers.flatMap(({ last, dates = [last] }) => dates)).toContain("2027-03-15");
  }
});

test("a broken rule and an open place are both shown, and the last line fails", async () => {
  const { allocation } = await editedRota(({ set }) => [
    set(first, 1, "day + night"),
    set(holder("2027-03-15", "night"), 1, "-"),
    set(holder("2027-03-28", "day"), 14, null),
  ]);
  const checked = await verifyRota(table, allocation);
  const view = toRotaView(table, checked);
  expect([rotaOutcome(checked), view.summary.status]).toEqual(["fails", "fails"]);
  expect(view.summary.text).toBe(
    "Checked: this roster is not complete, and breaks a rule. 1 shift stays unassigned.",
  );
  expect(section(view, "guarantee")).toContain(
    `${first} has too little rest between day (Mon 15 Mar 08:00–20:00) and night`,
  );
  expect(view.roster.rows.at(-1).cells.map(({ code }) => code)).toEqual([...Array(13).fill(""), "D"]);
});

test.each([
  [({ set }) => set("Ann", 1, "brunch"), /Cell B2 of the sheet "Roster" says "brunch".*"day" and "night"/],
  [
    ({ set, rowsOf }) => [set(first, 1, null), rowsOf("Duties")[1].splice(4, 1, idle)],
    /in another way in "Duties"/,
  ],
  [({ rowsOf }) => rowsOf("Roster").map((row) => row.splice(2, 1)), /lost the heading "Tue 16 Mar"/],
  [({ rowsOf }) => rowsOf("Roster").push(["ann", "day"]), /"ann" once more/],
  [({ sheets }) => sheets.shift(), /lost its sheet "Roster"/],
  [({ rowsOf }) => rowsOf("evenhand")[0].fill('{"grid":1}'), /record is damaged/],
])("an edit that cannot be read is refused (%#)", async (edit, message) => {
  await expect(editedRota(edit)).rejects.toThrow(message);
});

test.each([
  [({ set }) => set(idle, 1, "away"), /Who is away is not read/],
  [({ set }) => set("Ann", 15, 2), /under "Part" was changed/],
  [({ rowsOf }) => rowsOf("Roster").push(["Zed", "day"]), /"Zed", whom the table does not have/],
])("an edit that has no effect is told (%#)", async (edit, message) => {
  expect((await editedRota(edit)).notes.join()).toMatch(message);
});

test("a time that is changed in the list is a fault", async () => {
  const { allocation } = await editedRota(({ rowsOf }) =>
    rowsOf("Duties")[1].splice(5, 1, "2027-03-15 9:00"),
  );
  expect((await verifyRota(table, allocation)).faults).toEqual([expect.stringContaining("other times")]);
});

test("a dated division reads back from its grid, with how its table was read", async () => {
  const write = () => toXlsx(dated, { ...result, input: { max: "running=3", without: ["Cy"] } });
  const file = await edited(write, ({ set }) => [set("Ann", 1, null), set("Bo", 1, "Desk")]);
  const tableFor = vi.fn(async () => dated);
  const { allocation } = await readAllocation(file, { table: tableFor });
  const moved = result.assignments.map((each) =>
    each.item === dated.items[0] ? { ...each, agent: "Bo" } : each,
  );
  expect(result.assignments).toContainEqual({ agent: "Ann", item: dated.items[0], count: 1 });
  expect(new Set(allocation.assignments)).toEqual(new Set(moved));
  expect(tableFor).toHaveBeenCalledWith({ input: { max: "running=3" } }, expect.any(Array));
});
