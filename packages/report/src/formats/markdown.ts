import type { TableInput } from "@evenhand/core";
import { printable } from "@evenhand/core/internal";
import type { Reportable } from "../view/reported.js";
import type { Listing, Section, Statement, ViewOptions } from "../view/types.js";
import { toView } from "../view/view.js";
import { entriesText, MARKS } from "./marks.js";

/** A result as GitHub-flavoured Markdown. Names are escaped, so they stay text. */
export function toMarkdown(table: TableInput, result: Reportable, options: ViewOptions = {}): string {
  const view = toView(table, result, options);
  const { title, understood, summary, division, rota, timetable, explanations, trace } = view;
  const blocks = [
    `# ${escaped(title)}`,
    escaped(understood.join(" ")),
    escaped(summary.text),
    timetable && listingMarkdown(timetable.byDay),
    rota && listingMarkdown(rota),
    listingMarkdown(division),
    ...(options.explain ? view.sections : view.brief).map(sectionMarkdown),
    explanations && [`## ${explanations.heading}`, ...explanations.people.map(({ text }) => escaped(text))],
    trace && [
      `## ${trace.heading}`,
      escaped(trace.caption),
      trace.steps.map(({ text }, k) => `${k + 1}. ${escaped(text)}`).join("\n"),
    ],
  ];
  return `${blocks.flat().filter(Boolean).join("\n\n")}\n`;
}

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
