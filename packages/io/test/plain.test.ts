import { describe, expect, test } from "vitest";
import { bytes, inChunks, read, refusal, tableOf } from "./helpers.js";

const CLEAN = `chore,Ann,Zoë,Cy,quantity,crew
dishes,easy,hard,easy,7,
bins,hard,1.5,x,2,
Bo’s sofa,hard,hard,easy,,2
weight,1,1,0.5,,
`;
const TABLE = {
  kind: "chores",
  agents: ["Ann", "Zoë", "Cy"],
  items: ["dishes", "bins", "Bo’s sofa"],
  values: [
    [1, 3, 3],
    [3, 1.5, 3],
    [1, null, 1],
  ],
  weights: [1, 1, 0.5],
  quantities: [7, 2, 1],
  crews: [1, 1, 2],
  lexicographic: false,
};
const ROWS = CLEAN.trim()
  .split("\n")
  .map((line) => line.split(","));
const write = (rows, separator = ",") => rows.map((row) => `${row.join(separator)}\n`).join("");
const eachCell = (change) => ROWS.map((row) => row.map(change));
const utf16 = (text, isLittle) => {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), isLittle);
  return new Uint8Array(view.buffer);
};

describe("an untidy file is its clean twin", () => {
  const silent = {
    clean: CLEAN,
    "turned round": write(ROWS[0].map((_, k) => ROWS.map((row) => row[k]))).replace("chore", "Name"),
    "no corner": CLEAN.replace("chore", ""),
    "names last": write(ROWS.map(([name, ...rest]) => [...rest, name])),
    tabs: write(ROWS, "\t"),
    "semicolons and decimal commas": write(
      eachCell((cell) => cell.replace(".", ",")),
      ";",
    ),
    "quoted decimal commas": write(eachCell((cell) => `"${cell.replace(".", ",")}"`)),
    "a sep line": `sep=:\n${write(ROWS, ":")}`,
    "spaces before quotes": write(
      eachCell((cell) => `"${cell || " "}"`),
      ", ",
    ),
    "stray spaces": write(eachCell((cell) => ` ${cell}\u00a0`)),
    "letter case": CLEAN.replace(/chore|easy|hard|x|quantity|crew|weight/g, (word) => word.toUpperCase()),
    "full-width forms": CLEAN.replace("7", "７").replace("easy", "ｅａｓｙ"),
    CRLF: CLEAN.replaceAll("\n", "\r\n"),
    CR: CLEAN.replaceAll("\n", "\r"),
    "mixed line ends": CLEAN.replace("\n", "\r\n").trimEnd(),
    BOM: `\ufeff${CLEAN}`,
    "UTF-16 LE": utf16(`\ufeff${CLEAN}`, true),
    "UTF-16 BE": utf16(`\ufeff${CLEAN}`, false),
    "UTF-16 without a mark": utf16(CLEAN, true),
    "separate accents": CLEAN.normalize("NFD"),
    "empty rows and columns": `\n,,\n${write(ROWS.map(([name, ...rest]) => ["", name, "", ...rest, ""]))},,,\n \n`,
    Markdown: `\`\`\`md\n${write(
      [ROWS[0], ROWS[0].map(() => "---"), ...ROWS.slice(1)].map((row) => ["", ...row, ""]),
      " | ",
    )}\`\`\`\n`,
    "one byte at a time": inChunks(bytes(CLEAN.replaceAll("\n", "\r\n")), 1),
  };
  test.each(Object.entries(silent))("%s", async (_, source) => {
    expect(await read(source)).toEqual({ ...TABLE, notes: "", input: {} });
  });

  const noted = [
    [
      "Windows-1252",
      Uint8Array.from(CLEAN.replace("’", "\x92"), (char) => char.charCodeAt(0)),
      /Windows-1252/,
    ],
    [
      "titles",
      `Our flat,,,,,\n# Exported: today\nWeek,12\n\n${CLEAN}`,
      /line 1 \("Our flat"\), line 2 .* line 3/,
    ],
    ["a title with commas", `Chores, by Ann, for all, in March, this year, again\n${CLEAN}`, /line 1/],
    ["group names", `,Upstairs,,Downstairs,Counts,Sizes\n${CLEAN}`, /line 1 \("Upstairs"\)/],
    ["units", CLEAN.replace("\n", "\n,min,min,min,-,-\n"), /line 2/],
    [
      "totals",
      write([...ROWS.map((row, k) => [...row, k ? 9 : "Sum"]), ["TOTAL", 7, 7.5, 2]]),
      /"Sum" and line 6/,
    ],
    ["remarks", write(ROWS.map((row, k) => [...row, k ? "checked" : "Remarks"])), /"Remarks"/],
    ["row numbers", write(ROWS.map((row, k) => [k || "#", ...row])), /"#"/],
    [
      "German",
      CLEAN.replace("chore", "Tätigkeit").replace("quantity", "Anzahl"),
      /"Anzahl" was read as the quantity/,
    ],
    ["no last commas", CLEAN.replace(/,+$/gm, ""), /end before the column "crew"/],
  ];
  test.each(noted)("%s, with a note", async (_, source, note) => {
    expect(await read(source)).toEqual({ ...TABLE, notes: expect.stringMatching(note), input: {} });
  });
});

describe("which side the people are on", () => {
  const body = "a,b\nc,1,2\n";
  test.each(["Tasks", "Paper ID", "weekly chores", "Tâche", "家务", "Задачи", "chore name"])(
    "%s heads items",
    async (corner) => {
      expect((await tableOf(`${corner},${body}`)).agents).toEqual(["a", "b"]);
    },
  );
  test.each(["name", "Students", "Reviewer name", "Nom", "Имя", "氏名"])(
    "%s heads people",
    async (corner) => {
      expect((await tableOf(`${corner},${body}`)).agents).toEqual(["c"]);
    },
  );

  test("the option goes before the corner", async () => {
    expect((await tableOf(`chore,${body}`, { rows: "people" })).agents).toEqual(["c"]);
  });

  test("with no hint, both choices are shown", async () => {
    const { code, message } = await refusal(",Ann,Bo\ndishes,1,2\nbins,2,1\n");
    expect(code).toBe("ambiguous");
    expect(message).toMatch(/--rows people .*"dishes" and "bins"\n.*--rows items .*"Ann" and "Bo"/);
  });

  test.each([
    "chore,Ann,weight\ndishes,1,2",
    "chore / person,Ann\ndishes,1",
    ",Ann,Bo,\ndishes,yes,no,",
    "Ann,1,2\nBo,2,1",
  ])("%j is not guessed", async (text) => expect((await refusal(text)).code).toBe("ambiguous"));

  test("a bare matrix has a row a person", async () => {
    expect((await tableOf("1,2,x\n4,5,6\n")).values).toEqual([
      [1, 2, null],
      [4, 5, 6],
    ]);
    expect((await tableOf("1 2\n 4  5\n", { rows: "items" })).values).toEqual([
      [1, 4],
      [2, 5],
    ]);
    expect((await tableOf("1,,\n1,2,3\n", { ranks: true })).values).toEqual([
      [1, 2, 2],
      [1, 2, 3],
    ]);
  });
});

describe("names", () => {
  test.each([
    ["chore,__proto__,constructor\ntoString,1,2", ["__proto__", "constructor"], ["toString"]],
    ['chore,"Li, Jr","a ""b""\nc"\n12" pan,1,2', ["Li, Jr", 'a "b"\nc'], ['12" pan']],
    ["chore,'=1+1,''-x,'tis\n'@home,1,2,3", ["=1+1", "'-x", "'tis"], ["@home"]],
    ['name,"a;b",c\n"d;e",1,2', ["d;e"], ["a;b", "c"]],
    ['name;"a,b";c\n"d,e";1;2', ["d,e"], ["a,b", "c"]],
    ["name,1,2\n7,1,2", ["7"], ["1", "2"]],
    ["name,email,notes,paper\nAnn,1,2,3", ["Ann"], ["email", "notes", "paper"]],
    ["name,paper,glass\nAnn,1,2\nBo,2,1", ["Ann", "Bo"], ["paper", "glass"]],
    ["name,dishes [am],dishes [pm]\nAnn,1,2", ["Ann"], ["dishes [am]", "dishes [pm]"]],
    ["chore,Ann,Sum\ndishes,easy,hard", ["Ann", "Sum"], ["dishes"]],
    ["chore,Ann,Bo\n", ["Ann", "Bo"], []],
  ])("in %j are just names", async (text, agents, items) => {
    expect(await tableOf(text)).toMatchObject({ agents, items });
  });
});

describe("a refusal names the place and the remedy", () => {
  test.each([
    ["chore,Ann,Bo\ndishes,1,2\nbins,1\n", "bad-table", /Line 3 \("bins"\) has 2 cells, but needs 3\. Add/],
    ["chore,Ann,Bo\ndishes,1,2,3\n", "bad-table", /Line 2, column 4 holds "3".* Remove/],
    ["chore,Ann\ndishes,1,2,3,4,5\nbins,1\n", "bad-table", /Line 2, column 3 holds "2"/],
    ["chore,Ann,,Bo\ndishes,1,2,3\n", "bad-table", /Line 2, column 3 .* no heading/],
    ["chore,Ann\ndishes,1\n,2\n", "bad-table", /Line 3, column 1 has no name\. Write/],
    ['chore,Ann\n"two\nlines",1\n"open,2\n', "bad-table", /Line 4 .* quotation mark.* Close/],
    ["chore,Ann,Ann\ndishes,1,2\n", "duplicate-name", /line 1, column 2 and in line 1, column 3\. Rename/],
    ["chore,Ann\ndishes,1\n\ndishes,2\n", "duplicate-name", /line 2 and in line 4/],
    [
      "chore,Ann,Bo\ndishes,1,-2\n",
      "mixed-signs",
      /line 2, column 3 .* negative, but line 2, column 2 .* Use/,
    ],
    [
      "chore,Ann\ndishes,1\nweight,0\n",
      "bad-value",
      /Line 3, column 2 \(the weight of "Ann"\) is "0"\. Give/,
    ],
    [
      "chore,Ann,quantity\ndishes,1,1.5\n",
      "bad-value",
      /Line 2, column 3 \(the quantity of "dishes"\) is "1.5"/,
    ],
    ["chore,Ann,crew\ndishes,1,easy\n", "bad-value", /the crew of "dishes"\) is "easy"/],
    ["chore,Ann\ndishes,1e999\n", "limit", /Line 2, column 2 .* 100 digits/],
    ["chore,Ann,Bo,crew\ndishes,,,1\n", "bad-table", /No rating is filled in yet/],
    ["person,item,count\nAnn,dishes,1\n", "bad-table", /allocation.* Give the table first/],
    ["name,dishes\n", "bad-table", /no people/],
    [" \n", "bad-table", /is empty\. Give/],
    ["%PDF-1.7", "bad-table", /a PDF\. Save/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 1), "bad-table", /workbook is damaged/],
  ])("%j", async (source, code, message) => {
    const error = await refusal(source, { name: "t.csv" });
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
    expect(error.message).toMatch(/^t\.csv: /);
  });
});
