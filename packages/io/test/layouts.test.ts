import { describe, expect, test } from "vitest";
import { read, refusal, tableOf } from "./helpers.js";

/** Reads a file, and checks that its `input` reads it the same again. */
async function reread(text, options) {
  const first = await read(text, options);
  expect(first).toMatchObject(await tableOf(text, first.input));
  return first;
}

describe("one rating a line", () => {
  test("in any order of columns, with attributes", async () => {
    const text =
      "Chore,How hard,Person,quantity,weight\ndishes,1,Ann,7,\nbins,x,ann,,2\ndishes,hard,Bo,7,\nbins,2,Bo,,\n";
    expect(await reread(text)).toMatchObject({
      agents: ["Ann", "Bo"],
      items: ["dishes", "bins"],
      values: [
        [1, null],
        [3, 2],
      ],
      quantities: [7, 1],
      weights: [2, 1],
      notes: expect.stringMatching(/letter case/),
    });
  });

  test("the member's number is the key, and a pair left out is blank", async () => {
    const text = "member #,member name,submission #,bid\n1,Li,5,yes\n2,Li,5,maybe\n2,Li,6,conflict\n";
    expect(await reread(text, { scale: "yes=1,maybe=2,blank=3" })).toMatchObject({
      agents: ["Li (1)", "Li (2)"],
      values: [
        [1, 3],
        [2, null],
      ],
    });
  });

  test("a column of ranks is scored", async () => {
    expect(await reread("student,project,rank\nA,p,1\nA,q,2\nB,q,1\n", { goods: true })).toMatchObject({
      values: [
        [2, 1],
        [1, 2],
      ],
      input: { goods: true, ranks: true },
    });
  });

  test("a pair may repeat, but not with another value", async () => {
    expect((await read("person,item,value\nA,p,1\nA,p,1\n")).notes).toMatch(/line 3 \(a repeat\)/);
    expect((await refusal("person,item,value\nA,p,1\nA,p,2\n")).message).toMatch(
      /Line 3, column 3 gives "2" .* earlier line gives "1"/,
    );
  });
});

describe("forms", () => {
  const GOOGLE = `Horodateur,What is your name?,How hard? [dishes],Fun? [dishes],"How hard? [bins, [all]]",Anything else?
1/3/2024 10:00:00,Ann,Easy,5,Hard,
1/3/2024 10:05:00,,Hard,4,Easy,no
2/3/2024 09:00:00,ann,Medium,3,Medium,sorry
`;

  test("a later answer replaces the earlier, and the nameless are numbered", async () => {
    expect(await reread(GOOGLE, { question: "hard" })).toMatchObject({
      agents: ["ann", "person 2"],
      items: ["dishes", "bins, [all]"],
      values: [
        [2, 2],
        [3, 1],
      ],
      notes: expect.stringMatching(/"Anything else\?".*line 4 replaces line 2/s),
    });
  });

  test("of several grids, one must be chosen", async () => {
    expect((await refusal(GOOGLE)).message).toMatch(/--question "How hard\?".*\n.*--question "Fun\?"/);
    expect((await refusal(GOOGLE, { question: "?" })).code).toBe("bad-option");
    expect((await reread(GOOGLE, { question: "2" })).values).toEqual([[3], [4]]);
    expect((await reread(GOOGLE, { scale: "hard=9" })).values).toEqual([
      [2, 2],
      [9, 1],
    ]);
  });

  test("times decide which answer is later, where their order is plain", async () => {
    const text = "Timestamp,Name, [a], [b]\n2024-03-02 10:00,Ann,1,2\n2024-03-01 10:00,Ann,3,4\n";
    expect((await tableOf(text)).values).toEqual([[1, 2]]);
  });

  test("namesakes with their own addresses are two people", async () => {
    const text = "Timestamp,Email Address,Name, [a]\nt,a@example.org,Li,1\nt,b@example.org,Li,2\n";
    expect((await tableOf(text)).agents).toEqual(["Li (a@example.org)", "Li (b@example.org)"]);
  });

  test.each([
    "ID,Start time,Completion time,Email,Name,Your name,dishes,bins,Why?",
    "ID,Startzeit,Fertigstellungszeit,E-Mail,Name,Dein Name,dishes,bins,Warum?",
    "Id,Start time,Completion time,Email,Name,Your name,How hard?.dishes,How hard?.bins,Why?",
  ])("Microsoft Forms: %s", async (header) => {
    const start = (id) => `${id},3/1/24 10:00:00,3/1/24 10:01:00,anonymous,`;
    const text = `${header}\n${start(1)},Ann,Easy,Hard,no time\n${start(2)},Bo,2,1,\n${start(3)},Ann,Hard,Hard,\n`;
    expect(await reread(text)).toMatchObject({
      agents: ["Ann", "Bo"],
      items: ["dishes", "bins"],
      values: [
        [3, 3],
        [2, 1],
      ],
    });
  });
});

describe("polls", () => {
  const DOODLE = `"Poll ""Bar""",,,
https://doodle.com/poll/x,,,
,3,0,2
,April 2024,,May 2024
,Tue 30,,Wed 1
,9:00,13:00,9:00
Ann,,,
Bo,OK,(OK),
Nombre,1:0:1,0:1:1,0:0:2
Comments,,,
Bo,see you,,
`;

  test("Doodle", async () => {
    expect(await reread(DOODLE)).toMatchObject({
      agents: ["Ann", "Bo"],
      items: ["Tue 30 April 2024 9:00", "Tue 30 April 2024 13:00", "Wed 1 May 2024 9:00"],
      values: [
        [null, null, null],
        [1, 2, null],
      ],
      notes: expect.stringMatching(/line 3 \(numbers above the headings\), line 9 \("Nombre"\)/),
    });
  });

  test("yes is best also for goods, and a scale can say otherwise", async () => {
    expect((await reread(DOODLE, { goods: true })).values[1]).toEqual([2, 1, null]);
    expect((await reread(DOODLE, { goods: true, ranks: true })).values[1]).toEqual([2, 1, null]);
    expect((await reread(DOODLE, { scale: "ifneedbe=5,no=9" })).values[1]).toEqual([1, 5, 9]);
  });

  test.each([
    [
      ',"2024-02-24","2024-02-24",\n,"early","late",\n"Ann","Ja","Nein",\n',
      ["2024-02-24 early", "2024-02-24 late"],
      [1, null],
    ],
    [',"bar","door",\n"Ann","Yes","No",\n', ["bar", "door"], [1, null]],
    [";bar;door\nAnn;Under reserve;Yes\n", ["bar", "door"], [2, 1]],
  ])("Framadate: %j", async (text, items, row) => {
    expect(await reread(text)).toMatchObject({ agents: ["Ann"], items, values: [row] });
  });

  test("an answer that is not known is not taken for no", async () => {
    expect((await refusal(DOODLE.replace("(OK)", "later"))).message).toMatch(/"later" .* line 8, column 3/);
  });
});

describe("PrefLib", () => {
  const preflib = (type, lines) =>
    `# DATA TYPE: ${type}\n# NUMBER ALTERNATIVES: 4\n${[..."abcd"].map((name, k) => `# ALTERNATIVE NAME ${k + 1}: ${name}\n`).join("")}${lines}`;
  const CAT = preflib(
    "cat",
    "# CATEGORY NAME 1: Yes\n# CATEGORY NAME 2: Conflict\n# CATEGORY NAME 3: No\n2: 2, {}, {1, 4}\n1: {1,2},3,4\n",
  );

  test("categories cost 1, 2, 3 in order, and conflicts are cannot", async () => {
    expect(await reread(CAT)).toMatchObject({
      agents: ["voter 1", "voter 2", "voter 3"],
      items: ["a", "b", "c", "d"],
      values: [
        [2, 1, null, 2],
        [2, 1, null, 2],
        [1, 1, null, 2],
      ],
    });
    expect((await reread(CAT, { goods: true })).values[2]).toEqual([2, 2, null, 1]);
    expect((await reread(CAT, { scale: "no=5,conflict=9" })).values[0]).toEqual([5, 1, 9, 5]);
  });

  test("what a ranking leaves out ties for last", async () => {
    for (const text of [
      preflib("toi", "1: 3,{1}\n"),
      preflib("soi", "1: 3,1\n"),
      preflib("toc", "1: 3,1,{2,4}\n"),
    ]) {
      expect(await reread(text)).toMatchObject({ values: [[2, 3, 1, 3]], input: { ranks: true } });
      expect((await reread(text, { goods: true })).values).toEqual([[2, 1, 3, 1]]);
    }
  });

  test("a file that was cut short is pointed out", async () => {
    expect((await read(preflib("soc", "# NUMBER VOTERS: 2\n1: 1,2,3,4\n"))).notes).toMatch(
      /"2" voters, but the file has 1/,
    );
  });

  test.each([
    ["1: 1,5", /Line 7 names the alternative "5"/],
    ["1: 1,{2,1}", /Line 7 .* 1 twice/],
    ["1: 1,{2", /Line 7 cannot be read at "\{2"/],
    ["1,2", /Line 7 starts with/],
    ["99999999999: 1", /5,000 agents/],
  ])("%j is refused", async (line, message) =>
    expect((await refusal(preflib("toi", line))).message).toMatch(message),
  );
});
