import type { SharesResult, TableInput } from "@evenhand/core";
import { anyLayout, printable } from "@evenhand/core/internal";
import type { Reportable } from "../view/reported.js";
import { sharesView } from "../view/shares.js";
import { titleOf, understoodOf } from "../view/summary.js";
import type { Section, Timetable, View, ViewOptions } from "../view/types.js";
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
import { rosterLines } from "./roster.js";

/** The listing by item says again what the one by person says. With more rows than this, a terminal leaves it out. */
const LONGEST_REPEAT = 100;

/**
 * A result for a person at a terminal: who has what, and the guarantees in plain words. A result's trace is
 * worded too. Control characters in names are spelled out.
 *
 * @example
 * console.log(toText(table, await solve(table), { explain: true }));
 */
export function toText(
  table: TableInput,
  result: Reportable,
  options: TextOptions & ViewOptions = {},
): string {
  const screen = screenOf(options);
  const view = toView(table, result, options);
  const { title, understood, summary, division, rota, timetable, roster, explanations, trace } = view;
  return joinBlocks([
    headLines(title, understood, screen),
    ...(roster ? rosterLines(roster, screen) : []),
    timetable && !roster?.isWhole ? timetableLines(timetable, screen) : [],
    roster ? [] : listingLines(division, screen),
    rota && rota.rows.length <= LONGEST_REPEAT ? listingLines(rota, screen) : [],
    trace ? traceLines(trace, screen) : [],
    ...(explanations?.people ?? []).map(({ text }, k) => [
      ...(k === 0 ? [screen.paint("bold", explanations?.heading ?? "")] : []),
      ...paragraph(text, "  ", screen),
    ]),
    ...(options.explain ? view.sections : view.brief).map((section) => sectionLines(section, screen)),
    paragraph(summary.text, "", screen).map((line) => screen.paint(summary.status, line)),
  ]);
}

/** Each person's maximin share, with a split that attains it, for a terminal. */
export function sharesToText(table: TableInput, shares: SharesResult, options: TextOptions = {}): string {
  const screen = screenOf(options);
  const { listing, notes } = sharesView(shares);
  const section: Section = { id: "notes", heading: "Notes", statements: notes.map((text) => ({ text })) };
  const layout = anyLayout(table, "written");
  return joinBlocks([
    headLines(titleOf(layout), understoodOf(layout), screen),
    listingLines(listing, screen),
    notes.length > 0 ? sectionLines(section, screen) : [],
  ]);
}

function headLines(title: string, understood: readonly string[], screen: Screen): string[] {
  const lines = paragraph(understood.join(" "), "", screen);
  return [screen.paint("bold", printable(title)), ...lines.map((line) => screen.paint("dim", line))];
}

/** Names each day once. */
function timetableLines({ byDay, days }: Timetable, screen: Screen): string[] {
  const isRepeat = (k: number): boolean =>
    days[0].label !== "" && byDay.rows[k].name === byDay.rows[k - 1]?.name;
  const rows = byDay.rows.map((row, k) => (isRepeat(k) ? { ...row, name: "" } : row));
  return listingLines({ ...byDay, rows }, screen);
}

function traceLines({ heading, caption, steps }: NonNullable<View["trace"]>, screen: Screen): string[] {
  const digits = String(steps.length).length;
  return [
    screen.paint("bold", heading),
    ...paragraph(caption, "  ", screen).map((line) => screen.paint("dim", line)),
    ...steps.flatMap(({ text }, k) => paragraph(text, `  ${String(k + 1).padStart(digits)}. `, screen)),
  ];
}
