import { strToU8, zipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { refusal, tableOf, workbook } from "./helpers.js";

const TYPE = "application/vnd.oasis.opendocument.spreadsheet";
const cell = (text, attributes = 'office:value-type="string"') =>
  `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
const row = (cells, times = 1) =>
  `<table:table-row table:number-rows-repeated="${times}">${cells.join("")}</table:table-row>`;
const gap = (times) => `<table:table-cell table:number-columns-repeated="${times}"/>`;

function ods(rows, { styles = "", manifest = "" } = {}) {
  const table = [row([cell("chore"), cell("Ann")]), row([cell("a"), cell(1)]), ...rows].join("");
  return zipSync({
    mimetype: strToU8(TYPE),
    "META-INF/manifest.xml": strToU8(
      `<manifest:manifest><manifest:file-entry manifest:full-path="/" manifest:media-type="${TYPE}"/>${manifest}</manifest:manifest>`,
    ),
    "styles.xml": strToU8(`<office:document-styles>${styles}</office:document-styles>`),
    "content.xml": strToU8(
      `<office:document-content><office:body><office:spreadsheet><table:table table:name="S">${table}</table:table></office:spreadsheet></office:body></office:document-content>`,
    ),
  });
}

test.each([
  ["rows", [row([gap(1)], 900_000_000), row([cell("b"), cell(1)])]],
  ["columns", [row([cell("b"), gap(900_000_000), cell(1)])]],
  ["repeated spaces", [row([cell('b<text:s text:c="500000000"/>c'), cell(1)])]],
  ["cells", [row([cell("b", 'table:number-columns-repeated="9000"')], 900_000)]],
])("too many %s are refused", async (what, rows) => {
  expect((await refusal(ods(rows))).message).toMatch(new RegExp(`limit of [\\d,]+ ${what}`));
});

test("the empty rest of a sheet, and a few spaces, are read", async () => {
  const rows = [row([cell('b<text:s text:c="2"/>c'), cell(2), gap(16_382)]), row([gap(16_384)], 1_048_573)];
  expect((await tableOf(ods(rows))).items).toEqual(["a", "b  c"]);
});

test("a password is named", async () => {
  const manifest =
    '<manifest:file-entry manifest:full-path="content.xml"><manifest:encryption-data/></manifest:file-entry>';
  expect((await refusal(ods([], { manifest }))).message).toContain("has a password");
  const { CFB } = await import("@e965/xlsx");
  const file = CFB.utils.cfb_new();
  for (const part of ["/EncryptionInfo", "/EncryptedPackage"])
    CFB.utils.cfb_add(file, part, new Uint8Array(64));
  expect((await refusal(Uint8Array.from(CFB.write(file, { type: "buffer" })))).message).toContain(
    "has a password",
  );
});

test("the library's warnings are not printed", async () => {
  const printed = vi.spyOn(console, "error");
  const styles =
    '<office:automatic-styles><number:date-style style:name="N1"><number:week-of-year/></number:date-style></office:automatic-styles>';
  expect((await tableOf(ods([], { styles }))).items).toEqual(["a"]);
  expect([printed.mock.calls, console.error]).toEqual([[], printed]);
  printed.mockRestore();
});

test("a cell that has its text both ways is read once", async () => {
  const both = (text) => `<c t="inlineStr"><v>${text}</v><is><t>${text}</t></is></c>`;
  const table = await tableOf(
    workbook({
      A: [
        ["chore", both("Ann")],
        ["a", both(1)],
      ],
    }),
  );
  expect(table).toMatchObject({ agents: ["Ann"], values: [[1]] });
});
