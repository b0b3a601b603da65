import { readAllocation, readTable } from "@evenhand/io";
import { solve } from "@evenhand/solve";
import { expect, test } from "vitest";
import { toUpload } from "../src/index.js";

const HOTCRP = "paper,first,last,email,preference\n1,Ann,A,a@x.org,5\n2,Bo,B,b&b@x.org,5\n";

test.each([
  ["hotcrp", HOTCRP, "paper,action,email\n1,primary,a@x.org\n2,primary,b&b@x.org\n"],
  ["easychair", "member #,member name,submission #,bid\n2,Li,1,yes\n1,Li,2,yes\n", "2,1\n1,2\n"],
  [
    "openreview",
    "p1,~A1,0.9\np2,~B1,1.25\n",
    `${JSON.stringify({ p1: [{ user: "~A1", aggregate_score: 0.9 }], p2: [{ user: "~B1", aggregate_score: 1.25 }] }, null, 2)}\n`,
  ],
  [
    "cmt",
    "Paper ID,Reviewer Email,Bid\n1,a@x.org,Eager\n2,b&b@x.org,Willing\n",
    `<?xml version="1.0" encoding="utf-8"?>
<assignments>
  <submission submissionId="1">
    <user email="a@x.org" />
  </submission>
  <submission submissionId="2">
    <user email="b&#38;b@x.org" />
  </submission>
</assignments>
`,
  ],
])("%s gets its own ids, and they read back", async (system, bids, upload) => {
  const { instance: table } = await readTable(bids);
  const result = await solve(table);
  expect(toUpload(table, result, system)).toBe(upload);
  expect((await readAllocation(upload, { table })).allocation.assignments).toEqual(result.assignments);
});

test("HotCRP is told to clear the reviews of someone who drops out", async () => {
  const { instance: table } = await readTable(HOTCRP);
  const result = await solve(table, { keep: await solve(table), without: ["Ann A"] });
  const upload = toUpload(table, result, "hotcrp");
  expect(upload).toBe(
    "paper,action,email,kept\n1,clearreview,a@x.org,\n1,primary,b&b@x.org,\n2,none,,b&b@x.org\n",
  );
  expect((await readAllocation(upload, { table })).allocation.assignments).toEqual(result.assignments);
});

test.each([
  [
    "hotcrp",
    { agents: ["Ann"], items: ["1"] },
    /HotCRP knows a reviewer by an email address, but the table has "Ann"/,
  ],
  ["easychair", { agents: ["1"], items: ["dishes"] }, /a paper by a number/],
  ["cmt", { agents: ["a@x.org"], items: ["1"], quantities: [2] }, /several copies/],
  ["other", {}, /"other" is no system/],
])("%s refuses a table that it could not take", (system, names, message) => {
  expect(() => toUpload({ values: [[1]], ...names }, [], system)).toThrow(message);
});
