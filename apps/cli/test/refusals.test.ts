import { expect, test } from "vitest";
import { CHORES, folder } from "./helpers.js";

test.concurrent.each([
  ["solve -", "chore,Ann,Bo\ndishes,1,2\nbins,1\n", /standard input: Line 3 .* Add the missing/],
  ["solve -", "chore,Ann,Ann\ndishes,1,2\n", /"Ann" stands both in line 1, column 2 .* Rename/],
  ["solve -", "chore,Ann,Bo\ndishes,easy,awful\n", /line 2, column 3.*--scale "easy=1,awful=2"/s],
  ["solve -", "chore,Ann,Bo\ndishes,1,-2\n", /line 2, column 3 .* Use one sign/],
  ["solve -", "", /is empty\. Give/],
  ["solve -", "chore,Ann\nbins,\x1b[31mred\n", /\\u001b\[31mred/],
  ["verify t.csv -", "person,item\nAnn,dishes\nZed,bins\n", /Line 3, column 1 names "Zed".* Spell it/],
  ["verify t.csv -", '[{"agent":"Zed","item":"bins"}]', /Assignment 1 names "Zed".* Spell it/],
  ["verify - -", "", /Only one file/],
  ["solve - --guarantee mms", "1,x\n1,1\n", /share/i],
  ["solve nothing.csv", "", /Cannot read nothing\.csv: there is no such file/],
  ["solve .", "", /it is a folder/],
  ["solve", "", /missing required argument/],
  ["divide t.csv", "", /unknown command/],
  ["solve t.csv --\x1b", "", /unknown option '--\\u001b'/],
  ["solve t.csv --guarantee po", "", /best, ef1, mms/],
  ["solve t.csv --seed 1.5", "", /whole number/],
  ["solve t.csv --crew 0", "", /whole number from 1/],
  ["solve t.csv --time-limit soon", "", /seconds above 0/],
  ["template --people Ann,Total --items bins", "", /"Total" would be read as a heading/],
])("%j with %j is exit 2", async (line, input, message) => {
  const { code, stdout, stderr } = await folder({ "t.csv": CHORES }).run(line, input);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(stderr).not.toContain("\x1b");
});
