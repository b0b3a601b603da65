import { describe, expect, test } from "vitest";
import { read, refusal, tableOf } from "./helpers.js";

/** One person's row of the given cells. */
const file = (cells, separator = "\t") =>
  ["chore", "Ann"].join(separator) + cells.map((cell, k) => `\nc${k}${separator}${cell}`).join("");
const valuesOf = async (cells, options) => (await tableOf(file(cells), options)).values[0];

describe("numbers", () => {
  test.each([
    [
      ["0.1", "1/3", "1e3", "2.", "1.250"],
      [0.1, "1/3", 1000, 2, 1.25],
    ],
    [
      ["1½", "1 1/2", "50%", "€4", "1 200", "1'200.5"],
      [1.5, 1.5, 0.5, 4, 1200, 1200.5],
    ],
    [
      ["0,5", "1,250", "1.234,5", "1,5e2"],
      [0.5, 1.25, 1234.5, 150],
    ],
    [
      ["1,234.5", "1,250"],
      [1234.5, 1250],
    ],
    [
      ["−2", "0", "-1 1/2"],
      [2, 0, 1.5],
    ],
    [
      ["Easy.", "MEDIUM", "difficult", "X"],
      [1, 2, 3, null],
    ],
  ])("%j", async (cells, values) => expect(await valuesOf(cells)).toEqual(values));

  test.each([[["1,000"]], [["1,000", "0.5"]], [["1.000", "0,5"]], [["1.000"], ";"]])(
    "%j can be read in two ways",
    async (cells, separator) => {
      const { code, message } = await refusal(file(cells, separator));
      expect(code).toBe("ambiguous");
      expect(message).toContain(`--scale "${cells[0]}=1000"`);
      expect((await tableOf(file(cells, separator), { scale: `${cells[0]}=1000` })).values[0][0]).toBe(1000);
    },
  );

  test.each(["1 2", "1/0", "10²", "1,2,3", "NaN", "Infinity", "0x10", "3 min", "-", "1-2"])(
    "%j is no number",
    async (cell) => {
      expect((await refusal(file(["1", cell]))).code).toBe("bad-value");
    },
  );

  test("JSON keeps every digit", async () => {
    const { values, weights } = await tableOf(
      '{"values":[[0.1,9007199254740993,1e-30,0.10000000000000000001,null]],"weights":[0.7]}',
    );
    expect(values).toEqual([
      [0.1, "9007199254740993", `0.${"0".repeat(29)}1`, "0.10000000000000000001", null],
    ]);
    expect(weights).toEqual([0.7]);
  });
});

describe("the scale", () => {
  test("adds words and overrides them", async () => {
    const scale = "Hard=4, no=x,blank=2,0=x,so, so=1/2,1 = low=7";
    expect(await valuesOf(["easy", "hard", "NO", "", "0", "so, so", "1 = low"], { scale })).toEqual([
      1,
      4,
      null,
      2,
      null,
      0.5,
      7,
    ]);
  });

  test("one message names every doubt, and its scale can be pasted", async () => {
    const text = file(["no", "", "yes", "Yes", "conflict", "meh"]);
    const { message } = await refusal(text);
    expect(message).toMatch(/"yes" is not .*line 4, column 2 \("c2" for "Ann"\) and line 5, column 2/);
    expect(message).toMatch(/1 rating is blank: line 3, column 2/);
    const [, scale] = /--scale "(.*?)"/.exec(message);
    expect((await tableOf(text, { scale })).values[0]).toEqual([4, 3, 1, 1, null, 2]);
  });

  test("the suggestion turns round for goods", async () => {
    expect((await refusal(file(["no", "yes"]), { goods: true })).message).toContain('"yes=1,no=0"');
  });

  test.each(["easy", "easy=low", "easy=0,5,hard=2", "easy=1;hard=2", "easy=1,EASY=2"])(
    "%j is refused",
    async (scale) => {
      expect((await refusal(file(["easy"]), { scale })).code).toBe("bad-option");
    },
  );

  test("a word that no cell holds is pointed out", async () => {
    expect((await read(file(["hard"]), { scale: "hrad=4,blank=1" })).notes).toMatch(/^No rating is "hrad",/);
  });
});

describe("ranks", () => {
  const cells = ["2", "", "1st", "7", "x", "2", ""];
  test("are scored in even steps, with blanks last", async () => {
    expect(await valuesOf(cells, { ranks: true })).toEqual([2, 4, 1, 3, null, 2, 4]);
    expect(await valuesOf(cells, { ranks: true, goods: true })).toEqual([3, 1, 4, 2, null, 3, 1]);
  });

  test("keep their direction in a lexicographic table", async () => {
    expect(await read(file(["1", "2", ""]), { ranks: true, lexicographic: true, goods: true })).toMatchObject(
      {
        values: [[3, 2, 1]],
        lexicographic: true,
        input: { ranks: true, lexicographic: true, goods: true },
      },
    );
  });

  test("still have room for the blanks when they fill a byte", async () => {
    const ranks = Array.from({ length: 254 }, (_, k) => k + 1);
    expect(await valuesOf([...ranks, ""], { ranks: true })).toEqual([...ranks, 255]);
  });

  test("start at 1", async () => {
    expect((await refusal(file(["1", "0"]), { ranks: true })).message).toMatch(
      /Line 3, column 2 .* is no rank/,
    );
  });
});

describe("options", () => {
  test("a crew fills only the blanks", async () => {
    expect((await tableOf("chore,Ann,crew\na,1,\nb,1,1\n", { crew: 3 })).crews).toEqual([3, 1]);
    expect((await tableOf("[[1,2]]", { crew: 2 })).crews).toEqual([2, 2]);
  });

  test("one that has no meaning for the file is noted, and not recorded", async () => {
    const { notes, input } = await read(file(["1"]), { sheet: "a", goods: false, name: "t.csv", crew: 1 });
    expect(notes).toMatch(/--sheet has no meaning/);
    expect(input).toEqual({ crew: 1 });
  });

  test.each([{ crew: 0 }, { crew: 1.5 }, { rows: "both" }, { goods: "yes" }, { scale: 1 }])(
    "%j is refused",
    async (options) => {
      expect((await refusal(file(["1"]), options)).code).toBe("bad-option");
    },
  );
});

describe("JSON", () => {
  test("is the plain table", async () => {
    const table = {
      kind: "goods",
      agents: ["__proto__", " Bo"],
      items: ["a", "b"],
      values: [
        [1, "1/3"],
        [3, null],
      ],
      weights: [1, 2],
      quantities: [7, 0],
      crews: [1, 2],
      lexicographic: false,
    };
    expect(await tableOf(JSON.stringify(table, null, 2))).toEqual(table);
  });

  test("its own kind sets the direction of ranks", async () => {
    expect((await tableOf('{"kind":"goods","values":[[1,2]]}', { ranks: true })).values).toEqual([[2, 1]]);
  });

  test.each([
    ['{"values":\n [[1,]]}', /Line 2, column 6 is not valid JSON/],
    ['{"values":[[1,2],[1]]}', /Row 2 of "values" has 1 value/],
    ['{"values":[[1]],"weight":[2]}', /Name it "weights"/],
    ['{"values":[[1]],"Quantitys":[2]}', /Name it "quantities"/],
    ['{"values":[[1]],"weights":[1,2]}', /"weights" has 2 entries/],
    ['{"values":[[true]]}', /row 1, value 1/],
    ['{"assignments":[]}', /give the table first/],
    ["[".repeat(100_000), /nested too deeply/],
  ])("refusal %#", async (text, message) => expect((await refusal(text)).message).toMatch(message));
});
