import type { Result, SharesResult, TableInput } from "@evenhand/core";
import { grouped, printable, writtenLayoutOf } from "@evenhand/core/internal";
import { sharesView } from "../view/shares.js";
import { titleOf } from "../view/summary.js";
import type { Listing, Section, View, ViewOptions } from "../view/types.js";
import { toView } from "../view/view.js";
import { separator } from "../view/words.js";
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
/** The fewest columns in which a list stands beside its name. */
const LEAST_LIST_WIDTH = 24;

interface Page {
  width: number;
  paint: Paint;
}

/**
 * A result for a person at a terminal: who has what, and the guarantees in plain words. A result's trace is
 * worded too. Control characters in names are spelled out.
 *
 * @example
 * console.log(toText(table, await solve(table), { explain: true }));
 */
export function toText(table: TableInput, result: Result, options: TextOptions & ViewOptions = {}): string {
  const page = pageOf(options);
  const { title, summary, division, rota, sections, explanations, trace } = toView(table, result, options);
  return join([
    [page.paint("bold", title)],
    listingLines(division, page),
    rota ? listingLines(rota, page) : [],
    trace ? traceLines(trace, page) : [],
    ...(explanations?.people ?? []).map(({ text }, k) => [
      ...(k === 0 ? [page.paint("bold", explanations?.heading ?? "")] : []),
      ...paragraph(text, "  ", page),
    ]),
    ...sections.map((section) => sectionLines(section, page)),
    paragraph(summary.text, "", page).map((line) => page.paint(summary.status, line)),
  ]);
}

/** Each person's maximin share, with a split that attains it, for a terminal. */
export function sharesToText(table: TableInput, shares: SharesResult, options: TextOptions = {}): string {
  const page = pageOf(options);
  const { listing, notes } = sharesView(shares);
  const section: Section = { id: "notes", heading: "Notes", statements: notes.map((text) => ({ text })) };
  const title = page.paint("bold", titleOf(writtenLayoutOf(table)));
  return join([[title], listingLines(listing, page), notes.length > 0 ? sectionLines(section, page) : []]);
}

function pageOf({ color = false, width }: TextOptions): Page {
  return { width: Math.max(width || 100, 40), paint: painter(color) };
}

function join(blocks: string[][]): string {
  const filled = blocks.filter((lines) => lines.length > 0);
  return `${filled.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/** Wraps text, with `lead` before its first line and as many spaces before the others. */
function paragraph(text: string, lead: string, { width }: Page): string[] {
  const indent = " ".repeat(lead.length);
  const pieces = printable(text).split(/(?<!×) (?!×)/);
  return fill(pieces, width - lead.length).map((line, k) => (k === 0 ? lead : indent) + line);
}

function sectionLines({ heading, statements }: Section, page: Page): string[] {
  const lines = statements.flatMap((statement) => {
    const { status } = statement;
    const [first, ...rest] = paragraph(statementText(statement), "    ", page);
    return [`  ${status ? page.paint(status, MARKS[status]) : "-"} ${first.slice(4)}`, ...rest];
  });
  return [page.paint("bold", heading), ...lines];
}

function traceLines({ heading, caption, steps }: NonNullable<View["trace"]>, page: Page): string[] {
  const digits = String(steps.length).length;
  return [
    page.paint("bold", heading),
    ...paragraph(caption, "  ", page).map((line) => page.paint("dim", line)),
    ...steps.flatMap(({ text }, k) => paragraph(text, `  ${String(k + 1).padStart(digits)}. `, page)),
  ];
}

function listingLines({ heading, columns, rows: all, empty, caption }: Listing, page: Page): string[] {
  const isCut =
    all.length > MOST_ENTRIES || all.reduce((sum, row) => sum + row.entries.length, 0) > MOST_ENTRIES;
  const rows = all.slice(0, MOST_ENTRIES).map(({ name, figures, entries }) => {
    const texts = entries.slice(0, isCut ? ENTRIES_WHEN_CUT : undefined).map(({ text }) => printable(text));
    if (texts.length < entries.length) texts.push(`and ${grouped(entries.length - texts.length)} more`);
    const between = separator(texts);
    const list = texts.map((text, k) => (k < texts.length - 1 ? text + between : text));
    return { name: printable(name), figures, list: list.length > 0 ? list : [empty] };
  });
  const header = { name: columns.name, figures: columns.figures, list: [columns.entries] };
  const widest = (cell: (row: typeof header) => string, most: number): number =>
    rows.reduce(
      (width, row) => {
        const own = columnsOf(cell(row));
        return own > most ? width : Math.max(width, own);
      },
      columnsOf(cell(header)),
    );
  const nameWidth = widest((row) => row.name, page.width / 2);
  const widths = columns.figures.map((_, k) => widest((row) => row.figures[k], page.width / 2));
  const listStart = widths.reduce((sum, width) => sum + width + 2, nameWidth + 4);
  const isBeside = page.width - listStart >= LEAST_LIST_WIDTH;
  const indent = " ".repeat(isBeside ? listStart : 6);

  const rowLines = ({ name, figures, list }: typeof header): string[] => {
    const cells = figures.map((figure, k) => padding(figure, widths[k]) + figure);
    const lead = `  ${[name + padding(name, nameWidth), ...cells].join("  ")}  `;
    const lines = fill(list, page.width - indent.length).map((line) => indent + line);
    if (isBeside && columnsOf(lead) === listStart) lines[0] = lead + lines[0].slice(listStart);
    else lines.unshift(lead);
    return lines.map((line) => line.trimEnd()).filter(Boolean);
  };
  const cut = isCut ? "This list is cut short. The JSON, CSV, workbook and page have it all." : "";
  const footer = [caption, cut].filter(Boolean).join(" ");
  return [
    page.paint("bold", heading),
    ...rowLines(header).map((line) => page.paint("dim", line)),
    ...rows.flatMap(rowLines),
    ...(footer ? ["", ...paragraph(footer, "  ", page).map((line) => page.paint("dim", line))] : []),
  ];
}
