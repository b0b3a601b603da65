import { seededRandom } from "@evenhand/core/internal";
import { describe, expect, test } from "vitest";
import { read, refusal, sheetXml, tableOf, workbook } from "./helpers.js";

const ROWS = [
  ["chore", "Ann", "Bo", "quantity"],
  ["dishes", 0.1 + 0.2, "hard", 2],
  ["bins", 1e21, 1 / 4],
];
const VALUES = [
  [0.3, "1000000000000000000000"],
  [3, 0.25],
];

/** The same workbook, with another unpacked size declared for its first part. */
function declaring(size, file) {
  const view = new DataView(file.buffer);
  view.setUint32(22, size, true);
  view.setUint32(view.getUint32(file.length - 6, true) + 24, size, true);
  return file;
}

test("a number is what the cell shows", async () => {
  expect(await tableOf(workbook({ A: ROWS }))).toMatchObject({ values: VALUES, quantities: [2, 1] });
});

test("shared strings, entities, dates and formulas", async () => {
  const strings = [
    "<t>Zo&#235; &amp; &#x1F600;</t>",
    "<r><t>a_x000A_</t></r><r><t>b</t></r><rPh><t>guide</t></rPh>",
  ];
  const formats =
    '<numFmt numFmtId="164" formatCode="0.0 &quot;days&quot;"/><numFmt numFmtId="165" formatCode="d mmm hh:mm"/>';
  const styles = [0, 14, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join("");
  const rows = [
    ["chore", '<c t="s"><v>0</v></c>', '<c t="s"><v>1</v></c>', "'=kept"],
    ['<c s="1"><v>45352</v></c>', '<c s="2"><v>2</v></c>', "<c><f>1+2</f><v>3</v></c>", 1],
    ['<c s="3"><v>45352.75</v></c>', 1, 1, 1],
  ];
  const parts = {
    "xl/sharedStrings.xml": `<sst>${strings.map((xml) => `<si>${xml}</si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${formats}</numFmts><cellXfs>${styles}</cellXfs></styleSheet>`,
  };
  expect(await tableOf(workbook({ A: rows }, parts))).toMatchObject({
    agents: ["Zoë & 😀", "a\nb", "'=kept"],
    items: ["2024-03-01", "2024-03-01 18:00"],
    values: [
      [2, 1],
      [3, 1],
      [1, 1],
    ],
  });
});

test.each(['<c t="e"><v>#DIV/0!</v></c>', "<c><f>1+1</f></c>"])("%s is not taken for blank", async (cell) => {
  const file = workbook({ A: [ROWS[0], ["dishes", 1, 1, cell]] });
  expect((await refusal(file)).message).toMatch(/Cell D2 \(the quantity of "dishes"\) is "#/);
});

describe("sheets", () => {
  const file = workbook({
    _old: [
      ["chore", "Cy"],
      ["a", 1],
    ],
    Cover: [["Read me"]],
    March: ROWS,
    April: [
      ["chore", "Di"],
      ["a", 1],
    ],
  });

  test("the first that shows a table is read, with a note", async () => {
    expect(await read(file)).toMatchObject({
      values: VALUES,
      notes: 'Read the sheet "March", not "Cover" and "April".',
    });
  });

  test("another can be asked for", async () => {
    expect(await read(file, { sheet: "april" })).toMatchObject({
      agents: ["Di"],
      notes: "",
      input: { sheet: "april" },
    });
    expect((await refusal(file, { sheet: "May" })).message).toMatch(/no sheet "May".*"March" and "April"/);
  });

  test("a refusal says which was read", async () => {
    expect(
      (
        await refusal(
          workbook({
            A: [
              ["chore", "Ann"],
              ["a", "?"],
            ],
            B: ROWS,
          }),
        )
      ).message,
    ).toMatch(/cell B2.*also has "B"/s);
  });
});

describe("a small file that claims much", () => {
  test("gigabytes unpacked are refused unread", async () => {
    // Nothing unpacks to much more than a thousand times its size, so the part must not pack well.
    const random = seededRandom(1);
    const noise = Array.from({ length: 300_000 }, () => random().toString(36)).join("");
    expect(await refusal(declaring(1.5e9, workbook({ A: noise })))).toMatchObject({
      code: "limit",
      message: expect.stringContaining("500 MB"),
    });
  });

  test("a part that is larger than it says is refused", async () => {
    const rows = [ROWS[0], ...Array.from({ length: 5000 }, (_, k) => [`c${k}`, 1, 2])];
    expect((await refusal(declaring(1000, workbook({ A: rows })))).message).toMatch(/damaged/);
  });

  test("a claimed range costs nothing, and a cell at its far corner is named", async () => {
    const xml = sheetXml(ROWS, '<dimension ref="A1:XFD1048576"/>');
    expect((await tableOf(workbook({ A: xml }))).values).toEqual(VALUES);
    const far = xml.replace(
      "</sheetData>",
      '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>',
    );
    expect((await refusal(workbook({ A: far }))).message).toMatch(/Cell XFD1048576 holds "1"/);
  });
});
