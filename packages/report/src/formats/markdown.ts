import type { Result, TableInput } from "@evenhand/core";
import { printable } from "@evenhand/core/internal";
import type { Listing, Statement, ViewOptions } from "../view/types.js";
import { toView } from "../view/view.js";
import { entriesText, MARKS } from "./marks.js";

/** A result as GitHub-flavoured Markdown. Names are escaped, so they stay text. */
export function toMarkdown(table: TableInput, result: Result, options: ViewOptions = {}): string {
  const { title, summary, division, rota, sections, explanations, trace } = toView(table, result, options);
  const blocks = [
    `# ${title}`,
    escaped(summary.text),
    rota && listing(rota),
    listing(division),
    ...sections.map(({ heading, statements }) => `## ${heading}\n\n${statements.map(bullet).join("\n")}`),
    explanations && [`## ${explanations.heading}`, ...explanations.people.map(({ text }) => escaped(text))],
    trace && [
      `## ${trace.heading}`,
      trace.caption,
      trace.steps.map(({ text }, k) => `${k + 1}. ${escaped(text)}`).join("\n"),
    ],
  ];
  return `${blocks.flat().filter(Boolean).join("\n\n")}\n`;
}

function listing({ heading, columns, rows, empty, caption }: Listing): string {
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  return [
    `## ${heading}\n`,
    line([columns.name, ...columns.figures, columns.entries]),
    line(["---", ...columns.figures.map(() => "--:"), "---"]),
    ...rows.map((row) => line([row.name, ...row.figures, entriesText(row, empty)].map(escaped))),
    ...(caption ? [`\n${caption}`] : []),
  ].join("\n");
}

function bullet({ status, label, text }: Statement): string {
  return `- ${status ? `${MARKS[status]} ` : ""}${label ? `**${label}:** ` : ""}${escaped(text)}`;
}

/** Disarms inline markup, bare links, and whatever would open a block at the start of a line. */
function escaped(text: string): string {
  return printable(text)
    .trim()
    .replace(/[\\`*_[\]<>|&~#$@{}]|:(?=\S)(?!\d\d\b)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)](?=\s|$)/gi, "\\$&");
}
