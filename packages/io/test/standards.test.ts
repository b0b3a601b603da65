import { utils, write } from "@e965/xlsx";
import { readAllocation } from "@evenhand/io";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { read, refusal, sheetXml, tableOf, workbook } from "./helpers.js";

const ROWS = [
  ["chore", "Ann", "Bo"],
  ["dishes", 1, 2],
];

const merged = (rows, ...ranges) =>
  workbook({
    A: sheetXml(rows).replace(
      "</worksheet>",
      `<mergeCells>${ranges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>$&`,
    ),
  });

/** A zip file with each part's name and text changed. */
function repacked(file, change) {
  const parts = Object.entries(unzipSync(file)).flatMap(([name, bytes]) => change(name, strFromU8(bytes)));
  return zipSync(
    Object.fromEntries(parts.map(([name, part]) => [name, typeof part === "string" ? strToU8(part) : part])),
  );
}

describe("merged cells", () => {
  const file = merged(
    [
      ["Our chores"],
      ["chore", "Ann", "Bo", "Cy"],
      ["dishes", 1, null, 3],
      ["bins", null, null, 4],
      ["weight", 2, null, 1],
    ],
    "A1:D1",
    "B3:C4",
    "B5:C5",
  );

  test("a value reaches every cell that it covers, and a title stays one", async () => {
    expect(await read(file)).toMatchObject({
      values: [
        [1, 1],
        [1, 1],
        [3, 4],
      ],
      weights: [2, 2, 1],
      input: { reading: 2 },
    });
  });

  test("the first reading leaves them blank", async () => {
    expect((await tableOf(file, { reading: 1, scale: "blank=9" })).weights).toEqual([2, 1, 1]);
  });

  test("cells that are only wide or tall add nothing", async () => {
    const rows = [["chore", "Ann", null, "Bo"], ["dishes", 1, null, 2], [], ["bins", 3, null, 4]];
    expect((await tableOf(merged(rows, "B1:C1", "A2:A3", "B2:C3", "D2:D3", "B4:C4"))).values).toEqual([
      [1, 3],
      [2, 4],
    ]);
  });

  test("a name reaches down a list, and down an allocation", async () => {
    const rows = [
      ["person", "item", "value"],
      ["Ann", "a", 1],
      [null, "b", 2],
    ];
    expect((await tableOf(merged(rows, "A2:A3"))).values).toEqual([[1, 2]]);
    const { allocation } = await readAllocation(
      merged(
        rows.map((row) => row.slice(0, 2)),
        "A2:A3",
      ),
    );
    expect(allocation.assignments.map(({ agent }) => agent)).toEqual(["Ann", "Ann"]);
  });
});

test("a formula's 0 is no result in a workbook that asks to be calculated", async () => {
  const file = workbook({ A: [ROWS[0], ["dishes", "<c><f>1+2</f><v>0</v></c>", 0]] });
  const stale = repacked(file, (name, xml) => [
    [name, xml.replace("</workbook>", '<calcPr fullCalcOnLoad="1"/>$&')],
  ]);
  expect((await tableOf(file)).values).toEqual([[0], [0]]);
  expect((await refusal(stale)).message).toMatch(
    /^A formula was never calculated: cell B2 \("dishes" for "Ann"\)\. Open/,
  );
  expect((await tableOf(stale, { reading: 1 })).values).toEqual([[0], [0]]);
});

describe("times", () => {
  const FORMATS = ["[h]:mm", "h:mm", "mm:ss", "[mm]"];
  const styles = `<styleSheet><numFmts>${FORMATS.map((code, k) => `<numFmt numFmtId="${164 + k}" formatCode="${code}"/>`).join("")}</numFmts><cellXfs><xf/>${FORMATS.map((_, k) => `<xf numFmtId="${164 + k}"/>`).join("")}</cellXfs></styleSheet>`;
  const time = (format, minutes) => `<c s="${FORMATS.indexOf(format) + 1}"><v>${minutes / 1440}</v></c>`;
  const book = (rows) => workbook({ A: rows }, { "xl/styles.xml": styles });

  test.each(FORMATS)("ratings in %s are minutes", async (format) => {
    const rows = [
      ROWS[0],
      ["dishes", time(format, 30), time(format, 1.5)],
      ["bins", time(format, 1560), time(format, 5)],
    ];
    expect((await tableOf(book(rows))).values).toEqual([
      [30, 1560],
      [1.5, 5],
    ]);
  });

  test.each(["[h]:mm", "h:mm"])("in %s, a start is a time of day and hours are a length", async (format) => {
    const rows = [
      ["shift", "start", "hours", "Ann", "Bo"],
      ["bar", time(format, 1080), time(format, 90), 1, 2],
    ];
    expect(await tableOf(book(rows))).toMatchObject({ times: [["18:00", "19:30"]], values: [[1], [2]] });
  });

  test("times of day are no ratings", async () => {
    const rows = [ROWS[0], ["dishes", time("h:mm", 1080), time("h:mm", 540)]];
    expect((await refusal(book(rows))).message).toContain('"18:00"');
  });
});

test.each([
  ["a target with ./", (name, xml) => [[name, xml.replace('"worksheets/', '"./worksheets/')]]],
  ["a target with ../", (name, xml) => [[name, xml.replace('"worksheets/', '"../xl/worksheets/')]]],
  ["an escaped name", (name, xml) => [[name.replace("s0", "s 0"), xml.replace("s0.xml", "s%200.xml")]]],
  ["UTF-16", (name, xml) => [[name, Buffer.from(`\ufeff${xml}`, "utf16le")]]],
  ["big-endian UTF-16", (name, xml) => [[name, Buffer.from(`\ufeff${xml}`, "utf16le").swap16()]]],
  [
    "another main part",
    (name, xml) => [
      [name.replace("xl/", "a/b/").replace("workbook", "main"), xml],
      [
        "_rels/.rels",
        '<Relationships><Relationship Type="x/officeDocument" Target="a/b/main.xml"/></Relationships>',
      ],
    ],
  ],
])("a package may have %s", async (_, change) => {
  expect((await tableOf(repacked(workbook({ A: ROWS }), change))).values).toEqual([[1], [2]]);
});

describe("other formats", () => {
  const saved = (bookType) => {
    const sheet = utils.aoa_to_sheet([
      ["chore", "Zoë", "Bo"],
      ["dishes", 0.1 + 0.2, "hard"],
      ["weight", 2],
    ]);
    sheet["!merges"] = [utils.decode_range("B3:C3")];
    const book = utils.book_new(utils.aoa_to_sheet([["Read me"]]), "Cover");
    utils.book_append_sheet(book, sheet, "March");
    return new Uint8Array(write(book, { type: "array", bookType }));
  };

  test.each(["xls", "ods", "xlml"])("%s", async (bookType) => {
    expect(await read(saved(bookType))).toMatchObject({
      agents: ["Zoë", "Bo"],
      values: [[0.3], [3]],
      weights: [2, 2],
      notes: 'Read the sheet "March", not "Cover".',
    });
  });

  test("an .ods cell that is repeated a billion times is refused unread", async () => {
    const file = repacked(saved("ods"), (name, xml) => [
      [
        name,
        xml
          .replaceAll("<table:table-row", '$& table:number-rows-repeated="1000000"')
          .replaceAll("<table:table-cell ", '$&table:number-columns-repeated="1000" '),
      ],
    ]);
    expect(await refusal(file)).toMatchObject({
      code: "limit",
      message: expect.stringContaining("2,000,000 cells"),
    });
  });
});

test("rows in the plain form are read as the parser reads them", async () => {
  const strings = ["Ann", "a &amp; b", "c_x000A_d", "e"].map((text) => `<si><t>${text}</t></si>`).join("");
  const cells = [
    ['t="inlineStr"><is><t>chore</t></is>', 't="s"><v>0</v>'],
    ['t="s"><v>1</v>', "><v>0.30000000000000004</v>"],
    ['t="s"><v>2</v>', 's="0" t="n"><v>2</v>'],
    ['t="inlineStr"><is><t>f_x000A_g</t></is>', "><f>1+2</f><v>3</v>"],
    ['t="inlineStr"><is><t>h &lt; i</t></is>', 't="str"><v>easy</v>'],
    ['t="s"><v>3</v>', 't="inlineStr"><is><t>x</t></is>'],
  ];
  const cell = (rest, address) => `<c r="${address}"${rest[0] === ">" ? "" : " "}${rest}</c>`;
  const rows = cells.map(
    ([a, b], k) =>
      `<row r="${2 * k + 1}" spans="1:3">${cell(a, `A${2 * k + 1}`)}${cell(b, `B${2 * k + 1}`)}<c r="C${2 * k + 1}" s="0"/></row>`,
  );
  // A line end between two elements is not the plain form.
  for (const between of ["", "\n"]) {
    const parts = { "xl/sharedStrings.xml": `<sst>${strings.replaceAll("</si>", `$&${between}`)}</sst>` };
    const file = workbook(
      { A: `<worksheet><sheetData>${rows.join(between)}</sheetData></worksheet>` },
      parts,
    );
    expect(await tableOf(file)).toMatchObject({
      items: ["a & b", "c\nd", "f\ng", "h < i", "e"],
      values: [[0.3, 2, 3, 1, null]],
    });
  }
});
