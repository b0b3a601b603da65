import { grouped, printable } from "@evenhand/core/internal";
import type { Listing, Section, Statement } from "../view/types.js";
import { abridged, separator } from "../view/words.js";
import { MARKS, statementText } from "./marks.js";
import { columnsOf, fill, type Paint, padding, painter } from "./terminal.js";

export interface TextOptions {
  /** Adds ANSI colours. Off by default. */
  color?: boolean;
  /** The columns to wrap at: 100 by default, and never under 40. */
  width?: number;
}

/** A listing with more entries or rows than this is cut short: nobody reads it in a terminal. */
const MOST_ENTRIES = 5000;
const ENTRIES_WHEN_CUT = 5;
/** Past this many entries, numbered names are abridged. */
const MOST_IN_FULL = 200;
const MOST_STATEMENTS = 40;
/** The fewest columns in which a list stands beside its name. */
const LEAST_LIST_WIDTH = 24;
/** The column at which a list starts under its name, when that takes fewer lines. */
const UNDER = 6;

export interface Screen {
  width: number;
  paint: Paint;
}

export function screenOf({ color = false, width }: TextOptions): Screen {
  return { width: Math.max(width || 100, 40), paint: painter(color) };
}

export function joinBlocks(blocks: string[][]): string {
  const filled = blocks.filter((lines) => lines.length > 0);
  return `${filled.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/** Wraps text, with `lead` before its first line and as many spaces before the others. */
export function paragraph(text: string, lead: string, { width }: Screen): string[] {
  const indent = " ".repeat(lead.length);
  const pieces = printable(text).split(/(?<!×) (?!×)/);
  return fill(pieces, width - lead.length).map((line, k) => (k === 0 ? lead : indent) + line);
}

export function sectionLines({ heading, statements }: Section, screen: Screen): string[] {
  const more = statements.length - MOST_STATEMENTS;
  const rest = { text: `And ${grouped(more)} more, which the Markdown, workbook and page have.` };
  const lines = (more > 1 ? [...statements.slice(0, MOST_STATEMENTS), rest] : statements).flatMap(
    (statement: Statement) => {
      const { status } = statement;
      const [first, ...rest] = paragraph(statementText(statement), "    ", screen);
      return [`  ${status ? screen.paint(status, MARKS[status]) : "-"} ${first.slice(4)}`, ...rest];
    },
  );
  return [screen.paint("bold", printable(heading)), ...lines];
}

export function listingLines(
  { heading, columns, rows: all, empty, caption }: Listing,
  screen: Screen,
): string[] {
  const size = all.reduce((sum, row) => sum + row.entries.length, 0);
  const isCut = all.length > MOST_ENTRIES || size > MOST_ENTRIES;
  const rows = all.slice(0, MOST_ENTRIES).map(({ name, figures, entries }) => {
    const full = entries.slice(0, isCut ? ENTRIES_WHEN_CUT : undefined).map(({ text }) => printable(text));
    const texts = size > MOST_IN_FULL ? abridged(full) : full;
    if (texts.length < entries.length) texts.push(`and ${grouped(entries.length - texts.length)} more`);
    const between = separator(texts);
    const list = texts.map((text, k) => (k < texts.length - 1 ? text + between : text));
    return { name: printable(name), figures: figures.map(printable), list: list.length > 0 ? list : [empty] };
  });
  const header = {
    name: printable(columns.name),
    figures: columns.figures.map(printable),
    list: [printable(columns.entries)],
  };
  const widest = (cell: (row: typeof header) => string, most: number): number =>
    rows.reduce(
      (width, row) => {
        const own = columnsOf(cell(row));
        return own > most ? width : Math.max(width, own);
      },
      columnsOf(cell(header)),
    );
  const nameWidth = widest((row) => row.name, screen.width / 2);
  const widths = columns.figures.map((_, k) => widest((row) => row.figures[k], screen.width / 2));
  const listStart = widths.reduce((sum, width) => sum + width + 2, nameWidth + 4);
  const height = (start: number): number =>
    rows.reduce((sum, { list }) => sum + fill(list, screen.width - start).length, 0);
  const isBeside =
    screen.width - listStart >= LEAST_LIST_WIDTH && height(listStart) <= rows.length + height(UNDER);
  const indent = " ".repeat(isBeside ? listStart : UNDER);

  const rowLines = ({ name, figures, list }: typeof header): string[] => {
    const cells = figures.map((figure, k) =>
      columns.worded?.includes(k) ? figure + padding(figure, widths[k]) : padding(figure, widths[k]) + figure,
    );
    const lead = `  ${[name + padding(name, nameWidth), ...cells].join("  ")}  `;
    if (list.join("") === "") return [lead.trimEnd()];
    const lines = fill(list, screen.width - indent.length).map((line) => indent + line);
    if (isBeside && columnsOf(lead) === listStart) lines[0] = lead + lines[0].slice(listStart);
    else lines.unshift(lead);
    return lines.map((line) => line.trimEnd()).filter(Boolean);
  };
  const cut = isCut ? "This list is cut short. The JSON, CSV, workbook and page have it all." : "";
  const footer = [caption, cut].filter(Boolean).join(" ");
  return [
    screen.paint("bold", printable(heading)),
    ...rowLines(header).map((line) => screen.paint("dim", line)),
    ...rows.flatMap(rowLines),
    ...(footer ? ["", ...paragraph(footer, "  ", screen).map((line) => screen.paint("dim", line))] : []),
  ];
}
