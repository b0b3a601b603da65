import { toTable } from "@evenhand/core";
import { optionsOfResult, readAllocation, readTable } from "@evenhand/io";
import { describe, expect, test } from "vitest";
import { read, refusal, tableOf } from "./helpers.js";

const HOTCRP = `paper,title,given_name,family_name,email,conflict,preference,topic_score
1,Alpha,Ann,A,ann@example.org,,10X,2
1,Alpha,Bo,B,bo@example.org,,-5Z,
2,Beta,Ann,A,ann@example.org,,Y,4
3,Gamma,Ann,A,ann@example.org,conflict,7,
3,Gamma,Bo,B,bo@example.org,,-100,
`;
const EASYCHAIR = "1,101,yes\n1,102,maybe\n2,101,conflict\n2,103,no\n";
const OPENREVIEW = "p1,~Ann_A1,0.75\np1,~Bo_B1,-0.25\np2,~Bo_B1,0.5\n";

const systemOf = async (source, options) =>
  toTable((await readTable(source, options)).instance, { about: true }).about.system;

describe("bids", () => {
  test.each([HOTCRP, HOTCRP.replace("given_name,family_name", "first,last")])("HotCRP %#", async (text) => {
    expect(await read(text)).toMatchObject({
      agents: ["Ann A", "Bo B"],
      items: ["1", "2", "3"],
      values: [
        [1, 11, null],
        [16, 11, null],
      ],
      notes: expect.stringContaining('Skipped the column "topic_score"'),
    });
    expect(await systemOf(text)).toEqual({
      name: "hotcrp",
      agentIds: ["ann@example.org", "bo@example.org"],
      itemIds: ["1", "2", "3"],
    });
  });

  test("HotCRP's topic scores may be the ratings", async () => {
    const { values } = await tableOf(HOTCRP, { column: ["topic_score=ratings"], skip: ["preference"] });
    expect(values).toEqual([
      [3, 1, null],
      [5, 5, null],
    ]);
  });

  test.each([
    EASYCHAIR,
    `Bids\n\n${EASYCHAIR.replaceAll(",", ";")}`,
    `member #,submission #,bid\n${EASYCHAIR}`,
    EASYCHAIR.replace(/^(\d),/gm, "$1,Li,"),
  ])("EasyChair %j", async (text) => {
    expect((await tableOf(text)).values).toEqual([
      [1, 2, 3],
      [null, 3, 4],
    ]);
    expect(await systemOf(text)).toEqual({
      name: "easychair",
      agentIds: ["1", "2"],
      itemIds: ["101", "102", "103"],
    });
  });

  test("a scale that numbers one bid must number all", async () => {
    expect((await refusal(EASYCHAIR, { scale: "maybe=9" })).message).toMatch(/"yes" is not a number/);
    expect((await tableOf(EASYCHAIR, { scale: "no=x" })).values[1]).toEqual([null, 3, null]);
    expect((await tableOf(EASYCHAIR, { goods: true })).values[0]).toEqual([4, 3, 2]);
  });

  test("ids that a spreadsheet gave decimals are the same ids, and a bad cell is named", async () => {
    const text = EASYCHAIR.replace("1,102", "1.0,1.02E+02");
    expect(await tableOf(text, { conflicts: "1.0,103.0\n" })).toMatchObject({
      agents: ["1", "2"],
      items: ["101", "102", "103"],
      values: [
        [1, 2, null],
        [null, 3, 4],
      ],
    });
    expect((await tableOf(HOTCRP.replace("-100", "-100.0"))).values[1][2]).toBe(null);
    expect((await refusal(EASYCHAIR.replace("2,103", "#REF!,103"))).message).toMatch(
      /Line 4, column 1 holds "#REF!"/,
    );
    expect((await refusal(EASYCHAIR.replace("maybe", "mabye"))).message).toMatch(
      /"mabye" is not .*line 2, column 3/,
    );
    expect((await refusal(EASYCHAIR, { conflicts: "1,101\n1,#REF!\n" })).message).toMatch(
      /do not include "#REF!"/,
    );
  });

  test("OpenReview", async () => {
    expect(await tableOf(OPENREVIEW)).toMatchObject({
      agents: ["~Ann_A1", "~Bo_B1"],
      values: [
        [0.25, 1],
        [1.25, 0.5],
      ],
    });
  });

  test("a bare list of chores is not taken for scores", async () => {
    expect((await refusal("dishes,ann@example.org,3\nbins,ann@example.org,1\n")).code).toMatch(
      /ambiguous|bad-/,
    );
  });

  test("CMT", async () => {
    const text =
      "Paper ID\tTitle\tReviewer Email\tBid\n1\tA\ta@x.org\tEager\n2\tB\ta@x.org\tNot Willing\n2\tB\tb@x.org\tIn A Pinch\n";
    expect((await tableOf(text)).values).toEqual([
      [1, 5],
      [4, 3],
    ]);
    expect((await systemOf(text)).agentIds).toEqual(["a@x.org", "b@x.org"]);
  });
});

describe("side files", () => {
  const sides = {
    committee:
      "#,person #,first name,last name,email,role\n3,1,Cy,C,c@x.org,chair\n1,2,Ann,A,a@x.org,PC member\n2,9,Ann,A,b@x.org,PC member\n",
    items: "#,title,deleted?,crew\n101,A,,2\n102,B,yes,\n103,C,,\n104,D,,\n",
    maxima: "3,1\n",
    conflicts: "3,104\n1,102\n",
  };
  const expected = {
    agents: ["Ann A (1)", "Ann A (2)", "Cy C"],
    items: ["101", "103", "104"],
    values: [
      [1, 3, 3],
      [null, 4, 3],
      [3, 3, null],
    ],
    crews: [2, 1, 1],
    rules: [{ agents: ["Cy C"], max: 1 }],
  };

  test("they add, leave out, limit and forbid, and what is recorded reads the same", async () => {
    const { input, notes, ...table } = await read(EASYCHAIR, sides);
    expect(table).toMatchObject(expected);
    expect(notes).toMatch(/Added 1 person \("Cy C"\).*Left out 1 item \("102"\)/s);
    expect(JSON.stringify(input)).not.toContain("x.org");
    const stored = JSON.parse(JSON.stringify({ format: "evenhand-result/2", input }));
    expect(await tableOf(EASYCHAIR, optionsOfResult(stored))).toEqual(table);
  });

  test("roles are teams where a limit on teams is given", async () => {
    const { rules } = await tableOf(EASYCHAIR, { committee: sides.committee, team: "chair=1" });
    expect(rules).toMatchObject([{ per: "item", agents: ["Cy C"], min: 1, max: 1 }]);
  });

  test.each([
    [
      EASYCHAIR,
      { committee: '1,"A B",a@x.org,PC member\n7,"C D",c@x.org,PC member\n' },
      { agents: ["A B", "C D"] },
    ],
    [
      HOTCRP,
      { committee: "first,last,email,roles\nBo,B,BO@example.org,pc\nCy,C,cy@example.org,pc\n" },
      { agents: ["Bo B", "Cy C"] },
    ],
    [HOTCRP, { committee: "Ann A\nCy van C\n" }, { agents: ["Ann A", "Cy van C"] }],
    [HOTCRP, { maxima: "# Email\tQuota\nbo@example.org\t2\n" }, { rules: [{ agents: ["Bo B"], max: 2 }] }],
    [
      HOTCRP,
      { conflicts: "paper,title,email,conflicttype\n2,Beta,bo@example.org,Advisor\n" },
      {
        values: [
          [1, 11, null],
          [16, null, null],
        ],
      },
    ],
    [
      OPENREVIEW,
      { conflicts: "p1,~Ann_A1,-1\np2,~Ann_A1,0\np2,~Bo_B1,1\n" },
      {
        values: [
          [null, 1],
          [1.25, 0.5],
        ],
        rules: [{ agents: ["~Bo_B1"], items: ["p2"], min: 1 }],
      },
    ],
    [
      "chore,Ann,Bo\na,1,2\nb,3,4\n",
      { conflicts: "b,ann\n" },
      {
        values: [
          [1, null],
          [2, 4],
        ],
      },
    ],
    [
      "chore,Ann,Bo\na,1,2\n",
      { conflicts: "person,item,conflict\nAnn,a,1\nBo,a,0\n" },
      { values: [[null], [2]] },
    ],
    [
      "name,7,8\nAnn,1,2\nBo,2,1\n",
      { items: "section,min_ta,max_ta\n8,1,1\n7,0,2\n" },
      { rules: [{ items: ["7"], min: 0, max: 2 }] },
    ],
  ])("%#", async (table, options, right) => {
    expect(await tableOf(table, options)).toMatchObject(right);
  });

  test.each([
    ["chore,Ann\na,1\n", { conflicts: "Anne,a\n" }, /^--conflicts: .*do not include "Anne"/],
    [EASYCHAIR, { committee: "email\na@x.org\n" }, /^--committee: .*name none of the table's people/],
    [EASYCHAIR, { committee: "1,4\n2,3\n" }, /number with no heading/],
    [EASYCHAIR, { maxima: "1,many\n" }, /line 1, column 2 of --maxima \(the max of "1"\) is "many"/i],
    [EASYCHAIR, { maxima: "1,2\n", committee: "id,max\n1,3\n" }, /is "2" in .* but "3" in/],
    [EASYCHAIR, { items: "id,daytime\n101,R 9-11\n" }, /--skip "daytime"/],
    [OPENREVIEW, { conflicts: "p1,~Ann_A1,0.5\n" }, /Line 1, column 3 holds "0.5"/],
  ])("refusal %#", async (table, options, message) => {
    expect((await refusal(table, options)).message).toMatch(message);
  });

  test("a result cannot name a file to be read", () => {
    expect(() => optionsOfResult({ input: { conflicts: "other.csv" } })).toThrow(/not a list of rows/);
  });
});

test("HotCRP's own download of an assignment is followed line by line", async () => {
  const { instance: table } = await readTable(HOTCRP);
  const lines = [
    "1,clearreview,#pc,any",
    "1,primaryreview,bo@example.org,R1",
    "2,secondary,ann@example.org,",
    "2,primary,bo@example.org,",
    "2,clearreview,ann@example.org,",
    "1,lead,ann@example.org,",
  ];
  const { allocation, notes } = await readAllocation(`paper,action,email,round\n${lines.join("\n")}`, {
    table,
  });
  expect(allocation.assignments).toEqual(["1", "2"].map((item) => ({ agent: "Bo B", item, count: 1 })));
  expect(notes.join()).toContain('line 7 (the action "lead")');
  await expect(readAllocation("paper,action,email\n1,primry,bo@example.org", { table })).rejects.toThrow(
    /"primry"/,
  );
});
