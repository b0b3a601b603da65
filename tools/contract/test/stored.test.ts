// What users stored with an earlier release.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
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

// Release 1.0.0's solve, audit and improve on the oracle's seeded tables, with failed and undecided verdicts too.
const seeded = readFileSync(stored("seeded-results.jsonl"), "utf8").trim().split("\n");

test.each(seeded.map((line, k) => [k + 1, JSON.parse(line)]))(
  "seeded result %i passes an audit",
  async (_, { table, result }) => {
    const { assignments, falseClaims = [], unconfirmedClaims = [] } = await audit(table, result);
    expect([assignments, falseClaims, unconfirmedClaims]).toEqual([result.assignments, [], []]);
  },
);
