import { readAllocation, readTable } from "@evenhand/io";
import { describe, expect, test } from "vitest";
import { read, refusal, tableOf, workbook } from "./helpers.js";

const pairsIn = async (text, table) =>
  (await readAllocation(text, { table })).allocation.assignments.map(({ agent, item }) => `${item} ${agent}`);

describe("HotCRP", () => {
  test("X is an expertise", async () => {
    const table = await read(
      "paper,title,given_name,family_name,email,conflict,preference,expertise\n1,A,Ann,Ash,ann@x.org,,5,X\n2,B,Bo,Birch,bo@x.org,,3,Y\n",
    );
    expect(table.values).toEqual([
      [1, 6],
      [6, 3],
    ]);
    expect(table.notes).toContain('the column "expertise"');
  });

  const GIVEN =
    "paper,assignment,email,round\n1,primary,a@x,R1\n1,sec,b@x,R2\n2,primary,a@x,R2\n2,pcreview,b@x,\n";
  test.each([
    ["all,clearreview,all,R2", ["1 a@x", "2 b@x"]],
    ["all,clearreview,#pc,any", []],
    ["2,clearreview,,none", ["1 a@x", "1 b@x", "2 a@x"]],
    ["1,clearprimary,all,", ["1 b@x", "2 a@x", "2 b@x"]],
    ["1,clearprimary,b@x,", ["1 a@x", "1 b@x", "2 a@x", "2 b@x"]],
    ["all,clearoptional,b@x,", ["1 a@x", "1 b@x", "2 a@x"]],
    ["1,secondary,a@x,", ["1 a@x", "1 b@x", "2 a@x", "2 b@x"]],
    ["3,metareview,a@x,", ["1 a@x", "1 b@x", "2 a@x", "2 b@x"]],
  ])("follows %s", async (line, pairs) => expect(await pairsIn(GIVEN + line)).toEqual(pairs));
});

describe("CMT", () => {
  const BIDS =
    "Paper ID,Reviewer Email,Bid\n1,ann@x.org,5 - Eager\n1,bo@x.org,2 - Not Willing\n2,ann@x.org,3 - In A Pinch\n2,bo@x.org,4 - Willing\n";

  test("its words may be numbered", async () => {
    expect((await tableOf(`${BIDS}3,ann@x.org,1 - Neutral\n`)).values).toEqual([
      [1, 3, 4],
      [5, 2, 4],
    ]);
    expect((await tableOf(BIDS, { scale: "not willing=x" })).values).toEqual([
      [1, 3],
      [null, 2],
    ]);
  });

  test("no column is passed over, however far to the right", async () => {
    const filler = Array.from({ length: 35 }, (_, k) => `Q${k}`).join();
    const lines = [
      `Paper ID,${filler},Reviewer Email,Bid,Conflict`,
      `1,${filler},a@x.org,Eager,yes`,
      `1,${filler},b@x.org,Willing,`,
    ];
    expect((await tableOf(lines.join("\n"))).values).toEqual([[null], [2]]);
  });

  const HEADER = [
    "Paper ID",
    "Created",
    "Paper Title",
    "Track Name",
    "Conflicts",
    "Assigned",
    "% Completed",
    "Bids",
    "Status",
    "Reviewers",
    "Number of Files",
  ];
  const track = (name, ...papers) => [
    [name],
    [...HEADER, `Q1 (${name} conflict)`],
    ...papers.map(([id, status]) => [
      id,
      "1/2/2027",
      "A title",
      name,
      2,
      0,
      0,
      3,
      status,
      "Ann (X); Bo (Y)",
      1,
      "yes",
    ]),
  ];

  test("its list of papers has counts, and a sheet for each track", async () => {
    const items = workbook({
      Main: track("Main", [1, "Awaiting Decision"]),
      Notes: [["to do", "by"]],
      Short: track("Short", [2, "Desk Reject"], [3, "Awaiting Decision"]),
    });
    const table = await read(BIDS, { items });
    expect(table).toMatchObject({
      items: ["1", "2", "3"],
      quantities: [1, 0, 1],
      values: [
        [1, 3, 4],
        [5, 2, 4],
      ],
    });
    expect(table.notes).toContain('Read the sheets "Main" and "Short" as one');
    expect((await tableOf(BIDS, table.input)).quantities).toEqual([1, 0, 1]);
  });

  test("a fault names its track", async () => {
    const items = workbook({ Main: track("Main", [1, "x"]), Short: track("Short", [1, "x"]) });
    expect((await refusal(BIDS, { items })).message).toContain('row 3 of the sheet "Short"');
  });
});

describe("OpenReview", () => {
  const BIDS = "head,tail,label\npA1,~Ann1,Very High\npB2,~Bo1,Low\n";

  test("edges are bids, scores, conflicts, maxima and assignments", async () => {
    expect((await tableOf(BIDS)).values).toEqual([
      [1, 3],
      [3, 4],
    ]);
    expect((await tableOf("head,tail,label,weight\n~Ann1,pA1,,2\n~Bo1,pB2,,1\n")).values).toEqual([
      [1, 3],
      [3, 2],
    ]);
    for (const conflicts of [
      "head,tail,label\npA1,~Ann1,Personal\n",
      "head,tail,weight,label\npA1,~Ann1,-1,Conflict\n",
    ])
      expect((await tableOf(BIDS, { conflicts })).values[0]).toEqual([null, 3]);
    expect((await tableOf(BIDS, { maxima: "head,tail,weight\nV/Reviewers,~Bo1,1\n" })).rules).toMatchObject([
      { agents: ["~Bo1"] },
    ]);
    expect(await pairsIn("head,tail,weight\npA1,~Bo1,0.5\n", (await readTable(BIDS)).instance)).toEqual([
      "pA1 ~Bo1",
    ]);
  });

  test("bids are not taken for conflicts", async () => {
    expect((await refusal(BIDS, { conflicts: BIDS })).message).toContain('holds "Very High"');
  });

  test("a conflict that may be someone's under another id is asked about", async () => {
    const scores =
      "101,ann@old.example,0.9\n101,~Bo_Birch1,0.2\n102,ann@old.example,0.1\n102,~Bo_Birch1,0.8\n";
    const conflicts = "101,~Ann_Ash1,-1\n";
    const [{ options }] = (await refusal(scores, { conflicts })).details.remedies;
    const { input } = await read(scores, { conflicts, ...options });
    expect((await read(scores, input)).agents).toHaveLength(2);
    // A stored result has the line, and no answer.
    const { assumed } = await readTable(scores, { conflicts: input.conflicts });
    expect(assumed).toMatchObject([{ problem: expect.stringContaining("No conflict was applied") }]);
  });
});
