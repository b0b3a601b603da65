import { printable } from "@evenhand/core/internal";
import type { Listing, Section, Statement } from "../view/types.js";
import { entriesText, MARKS } from "./marks.js";

export function listingMarkdown({ heading, columns, rows, empty, caption }: Listing): string {
  return [
    `## ${escaped(heading)}\n`,
    tableLine([columns.name, ...columns.figures, columns.entries].map(escaped)),
    tableLine([
      "---",
      ...columns.figures.map((_, k) => (columns.worded?.includes(k) ? "---" : "--:")),
      "---",
    ]),
    ...rows.map((row) => tableLine([row.name, ...row.figures, entriesText(row, empty)].map(escaped))),
    ...(caption ? [`\n${escaped(caption)}`] : []),
  ].join("\n");
}

export function tableLine(cells: readonly string[]): string {
  return `| ${cells.join(" | ")} |`;
}

export function sectionMarkdown({ heading, statements }: Section): string {
  return `## ${heading}\n\n${statements.map(bullet).join("\n")}`;
}

function bullet({ status, label, text }: Statement): string {
  return `- ${status ? `${MARKS[status]} ` : ""}${label ? `**${escaped(label)}:** ` : ""}${escaped(text)}`;
}

/** Disarms inline markup, bare links, and whatever would open a block at the start of a line. */
export function escaped(text: string): string {
  return printable(text)
    .trim()
    .replace(/[\\`*_[\]<>|&~#$@{}]|:(?=\S)(?!\d\d\b)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)](?=\s|$)/gi, "\\$&");
}
