// What users stored with an earlier release.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readHistory, readTable } from "@evenhand/io";
import { rotaToIcs } from "@evenhand/report";
import { audit } from "@evenhand/solve";
import { expect, test } from "vitest";
import { evenhand, here } from "./workspace.js";

const stored = (...path) => join(here, "stored", ...path);
const tables = readdirSync(stored("tables"));
const byName = (assignments) => assignments.map((each) => JSON.stringify(each)).sort();

test.each(readdirSync(stored("results")))("%s opens whole, with every claim confirmed", (file) => {
  const [name] = file.split(".");
  const table = tables.find((each) => each.startsWith(`${name}.`));
  const { stdout, status } = evenhand("verify", stored("tables", table), stored("results", file), "--json");
  const { assignments, unassigned, falseClaims = [], unconfirmedClaims = [] } = JSON.parse(stdout);
  expect([status, unassigned, falseClaims, unconfirmedClaims]).toEqual([0, [], [], []]);
  // A sheet is compared with the JSON of the same division.
  const twin = file.replace(/\w+$/, "json");
  expect(byName(assignments)).toEqual(
    byName(JSON.parse(readFileSync(stored("results", twin), "utf8")).assignments),
  );
});

const rotaIn = (file) => JSON.parse(readFileSync(stored("rotas", file), "utf8"));

test.each(readdirSync(stored("rotas")).filter((file) => file.endsWith(".json")))(
  "the rota %s opens whole, with no fault",
  (file) => {
    const table = stored("tables", `${file.split(".")[0]}.csv`);
    const { stdout, status } = evenhand("verify", table, stored("rotas", file), "--json");
    const { duties, faults } = JSON.parse(stdout);
    expect([status, faults, duties]).toEqual([0, [], rotaIn(file).duties]);
  },
);

// Every duty in the workbook is ticked.
test.each(["csv", "xlsx"])("a rota's %s counts as the same past work as its JSON", async (format) => {
  const { instance: table } = await readTable(readFileSync(stored("tables", "weekly.csv")));
  const work = async (file) => {
    const { history } = await readHistory(readFileSync(stored("rotas", file)), { table });
    return byName(history.flatMap(({ assignments }) => assignments));
  };
  expect(await work(`weekly.away.${format}`)).toEqual(await work("weekly.away.json"));
});

test("a rota's events keep their ids", async () => {
  const ids = (calendar) => calendar.match(/^UID:.*/gm);
  const then = ids(readFileSync(stored("rotas", "weekly.away.ics"), "utf8"));
  expect(then).toHaveLength(rotaIn("weekly.away.json").duties.length);
  expect(ids(await rotaToIcs(rotaIn("weekly.away.json")))).toEqual(then);
});

// Answers of format 1 and of format 2 on the oracle's seeded tables, with failed and undecided verdicts too.
const seeded = ["seeded-results.jsonl", "seeded-results-2.jsonl"].flatMap((file) =>
  readFileSync(stored(file), "utf8").trim().split("\n"),
);

test.each(seeded.map((line, k) => [k + 1, JSON.parse(line)]))(
  "seeded result %i passes an audit",
  async (_, { table, result }) => {
    const { assignments, falseClaims = [], unconfirmedClaims = [] } = await audit(table, result);
    expect([assignments, falseClaims, unconfirmedClaims]).toEqual([result.assignments, [], []]);
  },
);
