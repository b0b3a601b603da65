import Papa from "papaparse";

export interface Parsed {
  rows: string[][];
  /** By row: `InvalidQuotes` for a stray quotation mark, and `MissingQuotes` for one that is never closed. */
  faulty: Map<number | undefined, string>;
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
    faulty: new Map(errors.toReversed().map(({ row, code }) => [row, code])),
    rest: tight.slice(meta.cursor),
  };
}
