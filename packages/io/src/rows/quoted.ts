import Papa from "papaparse";

interface Parsed {
  rows: string[][];
  /** The first of them with a stray quotation mark. */
  faulty?: number;
  /** The start of a row that is not finished. */
  rest: string;
}

/** Splits text that may have quoted cells. Most files have none, so this module is loaded only when needed. */
export function parseQuoted(text: string, separator: string, isWhole: boolean): Parsed {
  // People type a space after the separator, where it would hide the opening quotation mark.
  const tight = text.replace(
    new RegExp(`(^|\\u{${separator.charCodeAt(0).toString(16)}}) +"(?!")`, "gmu"),
    '$1"',
  );
  const parser = new Papa.Parser({ delimiter: separator, newline: "\n" });
  const { data, errors, meta } = parser.parse(tight, 0, !isWhole) as Papa.ParseResult<string[]>;
  return {
    rows: data,
    faulty: errors[0]?.row,
    rest: tight.slice(meta.cursor),
  };
}
