import { type InputError, LIMITS } from "@evenhand/core";
import { checkSize, grouped, refuse } from "@evenhand/core/internal";
import { peek, readAhead } from "../bytes/blocks.js";
import { detached, inSheet, isBlank, tidy } from "../text.js";
import { UnsplitRow } from "./row.js";
import { guessSeparator, occurrences } from "./separator.js";
import { cellAt, type Sheet, type SheetRow } from "./sheet.js";

const SEP_LINE = /^\s*"?sep=([^\n"])"?[,;\t ]*\n/i;
/** A sheet's guard against formulas: one apostrophe before = + - @ tab or CR. */
const GUARD = /^\s*'(?='*[=+\-@\t\n])/;
/** A Markdown code fence, or the rule under a Markdown table's header. */
const MARKDOWN = /^\s*(```\w*|(\|\s*:?-{3,}:?\s*)+\|?|:?-{3,}:?\s*(\|\s*:?-{3,}:?\s*)+)\s*$/;
const LONGEST_LINE = 100_000_000;
const SAMPLE = 1 << 22;

/** The rows of separated text. */
export async function csvSheet(pieces: AsyncIterable<string>): Promise<Sheet> {
  let lines = 0;
  let sample = "";
  let text = await peek(pieces, (piece) => {
    lines += occurrences(piece, "\n");
    sample += piece;
    return lines > 5 || sample.length > SAMPLE;
  });
  const declared = SEP_LINE.exec(sample);
  const separator = declared?.[1] ?? guessSeparator(sample);
  const skipped = declared ? occurrences(declared[0], "\n") : 0;
  return {
    batches: { [Symbol.asyncIterator]: () => batchesOf(text, separator, skipped) },
    async countLines(most) {
      let [count, held, isInLine] = [0, 0, false];
      text = await readAhead(text, (piece) => {
        for (let at = 0; at < piece.length; at++) {
          const isEnd = piece.charCodeAt(at) === 10;
          if (!isEnd && !isInLine) count++;
          isInLine = !isEnd;
        }
        held += piece.length;
        return count > most || held > LIMITS.bytes;
      });
      return count;
    },
    place: (line, column) =>
      inSheet(line, column, `line ${line}${column === undefined ? "" : `, column ${column + 1}`}`),
    unguarded: (text) => text.replace(GUARD, ""),
    name: (text) => detached(tidy(text.replace(GUARD, ""))),
    separator,
  };
}

async function* batchesOf(
  pieces: AsyncIterable<string>,
  separator: string,
  skipLines: number,
): AsyncGenerator<SheetRow[]> {
  let pending = "";
  let line = 1;

  /** Takes the finished rows out of `pending`. */
  const parse = async (isLast: boolean): Promise<SheetRow[]> => {
    if (separator === " ") pending = pending.replace(/ +/g, " ").replace(/^ /gm, "");
    const rows = pending.includes('"') ? await splitQuoted(isLast) : cutLines(isLast);
    return rows.filter((row) => row.line > skipLines && !isFiller(row, separator));
  };

  const cutLines = (isLast: boolean): SheetRow[] => {
    const lines = pending.split("\n");
    pending = isLast ? "" : (lines.pop() as string);
    return lines.map((text) => new UnsplitRow(line++, text, separator));
  };

  const splitQuoted = async (isLast: boolean): Promise<SheetRow[]> => {
    const { parseQuoted } = await import("./quoted.js");
    const { rows, faulty, rest } = parseQuoted(pending, separator, isLast);
    pending = rest;
    return rows.map((cells, index) => {
      if (index === faulty) throw strayQuote(line);
      const row = { line, cells };
      line += cells.reduce((sum, cell) => sum + occurrences(cell, "\n"), 1);
      return row;
    });
  };

  let parseAt = 0;
  let separators = 0;
  for await (const piece of pieces) {
    pending += piece;
    if (pending.length > LONGEST_LINE) {
      throw refuse.limit`Line ${line} is past the limit of ${grouped(LONGEST_LINE)} characters. Look there for a quotation mark that is never closed.`;
    }
    if (!piece.includes("\n")) {
      // A row of more cells than any table has is refused before it is split. A name may hold a separator or two.
      if (pending.length > LIMITS.items && separator !== " ") separators += occurrences(piece, separator);
      checkSize(1, separators / 3);
    } else if (pending.length >= parseAt) {
      const rows = await parse(false);
      // Inside a long quoted cell, wait for twice as much, so that it is not scanned again for each piece.
      parseAt = rows.length > 0 ? 0 : 2 * pending.length;
      separators = 0;
      yield rows;
    }
  }
  yield await parse(true);
}

function isFiller(row: SheetRow, separator: string): boolean {
  const first = isBlank(cellAt(row, 0)) ? row.cells.find((text) => !isBlank(text)) : cellAt(row, 0);
  return first === undefined || (/```|---/.test(first) && MARKDOWN.test(row.cells.join(separator)));
}

function strayQuote(line: number): InputError {
  return refuse.badTable`Line ${line} has a cell that opens with a quotation mark and does not end with one. Close it, and write a mark inside it twice ("").`;
}
