import type { TableInput } from "@evenhand/core";
import type { Reportable } from "../view/reported.js";
import type { ViewOptions } from "../view/types.js";
import { toView } from "../view/view.js";
import { escaped, listingMarkdown, sectionMarkdown } from "./markdown-parts.js";
import { rosterMarkdown } from "./roster.js";

/** A result as GitHub-flavoured Markdown. Names are escaped, so they stay text. */
export function toMarkdown(table: TableInput, result: Reportable, options: ViewOptions = {}): string {
  const view = toView(table, result, options);
  const { title, understood, summary, division, rota, timetable, roster, explanations, trace } = view;
  const blocks = [
    `# ${escaped(title)}`,
    escaped(understood.join(" ")),
    escaped(summary.text),
    roster && rosterMarkdown(roster),
    !roster?.isWhole && timetable && listingMarkdown(timetable.byDay),
    rota && listingMarkdown(rota),
    !roster && listingMarkdown(division),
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
