/** The grid of people by days, for a terminal, in Markdown and on a page. */

import { groupsOf, printable } from "@evenhand/core/internal";
import type { Roster } from "../view/types.js";
import { listingLines, paragraph, type Screen } from "./lines.js";
import { escaped as inMarkdown, listingMarkdown, tableLine } from "./markdown-parts.js";
import { escaped } from "./page.js";
import { columnsOf, padding } from "./terminal.js";

/** The days that stand side by side in Markdown, and on a page. */
const DAYS_ACROSS = { markdown: 14, page: 31 };
const HUES = [48, 165, 245, 335, 200, 20, 90, 285];

/** The indexes of the days, week by week. */
function weeksOf({ days }: Roster): number[][] {
  return groupsOf(days.keys(), (day) => days[day].week);
}

/** Whole weeks in blocks of about one size, each of at most so many days. A week that is too long is cut. */
export function blocksOf(roster: Roster, most: number): number[][] {
  const weeks = weeksOf(roster).flatMap((week) =>
    groupsOf(week, (day) => Math.floor((day - week[0]) / most)),
  );
  const across = Math.floor(most / Math.max(...weeks.map(({ length }) => length)));
  const size =
    roster.days.length <= most ? weeks.length : Math.ceil(weeks.length / Math.ceil(weeks.length / across));
  return groupsOf(weeks.keys(), (week) => Math.floor(week / size)).map((block) =>
    block.flatMap((week) => weeks[week]),
  );
}

export function rosterLines(roster: Roster, screen: Screen): string[][] {
  const { heading, days, rows, legend, totals } = roster;
  const names = rows.map(({ name }) => printable(name));
  const nameWidth = Math.min(screen.width / 2, Math.max(...names.map(columnsOf)));
  const width = rows
    .flatMap(({ cells }) => cells)
    .reduce((most, { code }) => Math.max(most, columnsOf(code)), 2);
  // A week is set off by one more space.
  const room = Math.floor(
    (screen.width - nameWidth - 2) / (width + 1 + weeksOf(roster).length / days.length),
  );
  const blocks = blocksOf(roster, Math.max(1, room)).map((block) => {
    const line = (lead: string, text: (day: number) => string): string => {
      const cells = block.map(
        (day, k) =>
          `${days[day].week === days[block[k - 1]]?.week ? "" : " "}${text(day)}${padding(text(day), width)}`,
      );
      return `  ${lead}${padding(lead, nameWidth)} ${cells.join(" ")}`.trimEnd();
    };
    const [from, to] = [block[0], block[block.length - 1]].map((day) => days[day].label);
    return [
      screen.paint("bold", `${heading}, ${from === to ? from : `${from} to ${to}`}`),
      screen.paint(
        "dim",
        line("", (day) => days[day].weekday.slice(0, 2)),
      ),
      screen.paint(
        "dim",
        line("", (day) => String(Number(days[day].date.slice(8)))),
      ),
      ...rows.flatMap(({ cells, isOpen }, k) => {
        const isLong = columnsOf(names[k]) > nameWidth;
        const text = line(isLong ? "" : names[k], (day) => cells[day].code || (isOpen ? "" : "·"));
        return [...(isLong ? [`  ${names[k]}`] : []), isOpen ? screen.paint("fails", text) : text];
      }),
    ];
  });
  // The grid shows the shifts too, so their counts go where they would double the rows.
  const bare = {
    ...totals,
    columns: { ...totals.columns, entries: "" },
    rows: totals.rows.map((row) => ({ ...row, entries: [] })),
    empty: "",
  };
  const [full, short] = [totals, bare].map((listing) => listingLines(listing, screen));
  return [
    ...blocks,
    paragraph(legend, "  ", screen).map((line) => screen.paint("dim", line)),
    full.length > short.length + 1 ? short : full,
  ];
}

export function rosterMarkdown(roster: Roster): string {
  const { heading, days, rows, legend, totals } = roster;
  const tables = blocksOf(roster, DAYS_ACROSS.markdown).map((block) =>
    [
      [inMarkdown(totals.columns.name), ...block.map((day) => `${days[day].weekday} ${days[day].label}`)],
      ["---", ...block.map(() => ":-:")],
      ...rows.map(({ name, cells }) => [name, ...block.map((day) => cells[day].code)].map(inMarkdown)),
    ]
      .map(tableLine)
      .join("\n"),
  );
  return [`## ${heading}`, ...tables, inMarkdown(legend), listingMarkdown(totals)].join("\n\n");
}

/** The totals stand beside the last block of weeks. */
export function rosterHtml(roster: Roster): string {
  const { days, rows, legend, totals } = roster;
  const tables = blocksOf(roster, DAYS_ACROSS.page).map((block, b, all) => {
    const weeks = groupsOf(block, (day) => days[day].week);
    const classOf = (day: number): string =>
      `day${days[day].isWeekend ? " weekend" : ""}${weeks.some(([first]) => first === day) ? " first" : ""}`;
    const titles = b === all.length - 1 ? totals.columns.figures : [];
    const body = rows.map(({ name, isOpen, cells }, row) => {
      const shifts = block.map((day) => {
        const { code, kind } = cells[day];
        const tint = kind === undefined ? code && " away" : ` held k${kind % HUES.length}`;
        return `<td class="${classOf(day)}${tint}">${escaped(code).replaceAll("+", "+<wbr>")}</td>`;
      });
      const figures = titles.map(
        (_, k) => `<td class="total">${escaped(totals.rows[row]?.figures[k] ?? "")}</td>`,
      );
      return `<tr${isOpen ? ' class="unfilled"' : ""}><th scope="row"><span>${escaped(name)}</span></th>${[...shifts, ...figures].join("")}</tr>`;
    });
    return [
      '<div class="scrolls roster"><table><thead><tr><td rowspan="2"></td>',
      ...weeks.map((week) => `<th class="first" colspan="${week.length}">${days[week[0]].label}</th>`),
      ...titles.map((title) => `<th class="total" rowspan="2" scope="col">${escaped(title)}</th>`),
      "</tr><tr>",
      ...block.map(
        (day) =>
          `<th class="${classOf(day)}" scope="col">${days[day].weekday.slice(0, 2)}<br><b>${Number(days[day].date.slice(8))}</b></th>`,
      ),
      "</tr></thead><tbody>",
      ...body,
      "</tbody></table></div>",
    ].join("\n");
  });
  return [
    ...tables,
    `<p class="legend"><b>${escaped(legend)}</b> <br><span class="caption">${escaped(totals.caption ?? "")}</span></p>`,
  ].join("\n");
}

/** What a page with a grid adds to its style sheet. Every colour has its letter, so it also reads in black and white. */
export const ROSTER_STYLE = `
${HUES.map((hue, k) => `.k${k} { --hue: ${hue}; }`).join(" ")}
@page { size: landscape; margin: 9mm 10mm 11mm; }
.roster { margin-top: .7rem; break-inside: avoid; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
.roster :is(th, td) { padding: .22rem .3rem; vertical-align: middle; line-height: 1.2; }
.roster table { width: auto; }
.roster tbody th { width: auto; padding-left: 0; }
.roster tbody th span { min-width: 3rem; max-width: 12rem; font-size: .9rem; }
.roster thead :is(th, td) { border-bottom: 0; padding-block: 0 .1rem; font-size: .8rem; }
.roster thead b { color: var(--ink); }
.roster tbody { border-block: 1px solid var(--soft); }
.roster .day { width: 1.75rem; min-width: 1.4rem; padding-inline: 0; border-left: 1px solid var(--rule); text-align: center; }
.roster .first, .roster :not(.total) + .total { border-left: 1px solid var(--soft); }
.roster .weekend { background: hsl(200 10% 50% / .13); }
.roster .held { background: hsl(var(--hue) 80% 55% / .33); font-weight: 700; }
.roster .away { background: hsl(200 10% 50% / .3); color: var(--soft); }
.roster .total { font-size: .85rem; font-variant-numeric: tabular-nums; text-align: right; }
.roster td.total { white-space: nowrap; }
.unfilled { color: var(--fails); }
.unfilled .held { outline: 2px solid; outline-offset: -2px; }
.legend { margin: .4rem 0; font-size: .9rem; break-before: avoid; }
@media screen { body { max-width: 84rem; } }
@media print {
  :root { font-size: 9pt; }
  h1 { font-size: 1.6rem; }
  h1 + .caption, .summary { margin: .3rem 0; }
  .summary { font-size: .9rem; }
  .roster.scrolls tbody :is(th, td):not(.total) { padding-block: .3rem; font-size: 1.05rem; }
  .roster.scrolls table .day { padding-inline: 0; }
  .sections { columns: 3; column-gap: 1.5rem; font-size: .8rem; line-height: 1.25; }
  .sections h2 { margin: 0; padding-top: .3rem; font-size: .9rem; }
  .sections li { grid-template-columns: .9rem minmax(0, 1fr); margin: .1rem 0; }
}
`;
