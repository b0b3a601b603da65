import Papa from "papaparse";

interface QuotedRows {
  rows: string[][];
  /** The first of them with a stray quotation mark. */
  faulty?: number;
  /** The start of a row that is not finished. */
  rest: string;
}

/** Splits text that may have quoted cells. Most files have none, so this module is loaded only when needed. */
export function parseQuoted(text: string, separator: string, isWhole: boolean): QuotedRows {
  const tight = separator === " " ? text : withoutPadding(text, separator);
  const parser = new Papa.Parser({ delimiter: separator, newline: "\n" });
  const { data, errors, meta } = parser.parse(tight, 0, !isWhole) as Papa.ParseResult<string[]>;
  return {
    rows: data,
    faulty: errors[0]?.row,
    rest: tight.slice(meta.cursor),
  };
}

/** People type spaces around a quoted cell, where they would hide its quotation marks. Those inside it stay. */
function withoutPadding(text: string, separator: string): string {
  const pad = separator === "\t" ? " " : "[ \\t]";
  if (!new RegExp(`${pad}"|"${pad}`).test(text)) return text;
  const start = `^|[\\n\\u{${separator.charCodeAt(0).toString(16)}}]`;
  // A cell is taken whole, also one that the text ends in, so that nothing inside it can look like a start.
  return text.replace(new RegExp(`(${start})${pad}*("[^"]*(?:""[^"]*)*(?:"|$))${pad}*`, "gu"), "$1$2");
}
