import type { Result, SharesResult, TableInput } from "@evenhand/core";
import { writtenLayoutOf } from "@evenhand/core/internal";
import { sharesView } from "../view/shares.js";
import { titleOf } from "../view/summary.js";
import type { Section, View, ViewOptions } from "../view/types.js";
import { toView } from "../view/view.js";
import {
  joinBlocks,
  listingLines,
  paragraph,
  type Screen,
  screenOf,
  sectionLines,
  type TextOptions,
} from "./lines.js";

/**
 * A result for a person at a terminal: who has what, and the guarantees in plain words. A result's trace is
 * worded too. Control characters in names are spelled out.
 *
 * @example
 * console.log(toText(table, await solve(table), { explain: true }));
 */
export function toText(table: TableInput, result: Result, options: TextOptions & ViewOptions = {}): string {
  const screen = screenOf(options);
  const { title, summary, division, rota, sections, explanations, trace } = toView(table, result, options);
  return joinBlocks([
    [screen.paint("bold", title)],
    listingLines(division, screen),
    rota ? listingLines(rota, screen) : [],
    trace ? traceLines(trace, screen) : [],
    ...(explanations?.people ?? []).map(({ text }, k) => [
      ...(k === 0 ? [screen.paint("bold", explanations?.heading ?? "")] : []),
      ...paragraph(text, "  ", screen),
    ]),
    ...sections.map((section) => sectionLines(section, screen)),
    paragraph(summary.text, "", screen).map((line) => screen.paint(summary.status, line)),
  ]);
}

/** Each person's maximin share, with a split that attains it, for a terminal. */
export function sharesToText(table: TableInput, shares: SharesResult, options: TextOptions = {}): string {
  const screen = screenOf(options);
  const { listing, notes } = sharesView(shares);
  const section: Section = { id: "notes", heading: "Notes", statements: notes.map((text) => ({ text })) };
  const title = screen.paint("bold", titleOf(writtenLayoutOf(table)));
  return joinBlocks([
    [title],
    listingLines(listing, screen),
    notes.length > 0 ? sectionLines(section, screen) : [],
  ]);
}

function traceLines({ heading, caption, steps }: NonNullable<View["trace"]>, screen: Screen): string[] {
  const digits = String(steps.length).length;
  return [
    screen.paint("bold", heading),
    ...paragraph(caption, "  ", screen).map((line) => screen.paint("dim", line)),
    ...steps.flatMap(({ text }, k) => paragraph(text, `  ${String(k + 1).padStart(digits)}. `, screen)),
  ];
}
