import type { Rota, TableInput } from "@evenhand/core";
import { escaped, listingHtml, pageOf, sectionsHtml } from "../formats/page.js";
import { ROSTER_STYLE, rosterHtml } from "../formats/roster.js";
import { columnsOf } from "../formats/terminal.js";
import { titled } from "../view/summary.js";
import type { ViewOptions } from "../view/types.js";
import { ROTA_STYLE, TINTS, WIDE_STYLE } from "./style.js";
import type { LoadChart, RotaGrid, RotaRow } from "./types.js";
import { toRotaView } from "./view.js";

/** The most weeks that stand side by side on paper. */
const WEEKS_ACROSS = 6;
/** The most letters that a day's column holds on an upright page. */
const SHORT_WORD = 6;
/** With more weeks than this, a chart has no room for its figures. */
const LABELLED_BARS = 18;

/** Writes a cell's duties, each with a box to tick, and after `lead` if the row does not say what they are. */
type Boxes = (cell: RotaRow["cells"][number] | undefined, lead?: string) => string;

/**
 * A rota as a page to print and put up, with a box to tick for each duty. If some chores are due on certain days, each
 * week has a card with its days across; otherwise the weeks stand side by side. It has no script, and loads nothing.
 */
export function rotaToHtml(table: TableInput, rota: Rota, options: Pick<ViewOptions, "title"> = {}): string {
  const view = toRotaView(table, rota, { flags: false });
  const { understood, roster, grid, division, chart, sections, summary } = view;
  // The dates stay at the top, and the terms at the foot.
  const { title, understood: dates } = titled({ title: view.title, understood: [] }, options);
  const tintOf = (name: string): string => `p${Math.max(rota.people.indexOf(name), 0) % TINTS}`;
  const boxes: Boxes = ({ people, open } = { people: [], open: 0 }, lead = "") =>
    people
      .map(
        (name) =>
          `<label class="${tintOf(name)}"><input type="checkbox"><span>${lead}${escaped(name)}</span></label>`,
      )
      .join("") + (open > 0 ? `<span class="open">${lead}${open} needed</span>` : "");
  // Advice on turns is for whoever makes the rota.
  const shown = sections.filter(({ id }) => id !== "beyond" && id !== "changes");
  const hasDays = grid.rows.some(({ day }) => day);
  const longest = Math.max(...rota.people.flatMap((name) => name.split(" ")).map(columnsOf));
  const isWide = longest > (hasDays ? SHORT_WORD : SHORT_WORD + 2);
  const body = [
    ...dates.map((text) => `<p class="caption">${escaped(text)}</p>`),
    summary.status === "holds"
      ? ""
      : `<p class="summary ${summary.status}"><span>${escaped(summary.text)}</span></p>`,
    roster ? rosterHtml(roster) : "",
    ...(roster && grid.rows.length === 0 ? [] : hasDays ? cards(grid, boxes) : sideBySide(grid, boxes)),
    ...(roster
      ? []
      : [`<section>${listingHtml(division)}</section>`, rota.weeks > 1 ? chartHtml(chart, tintOf) : ""]),
    sectionsHtml(shown),
    `<p class="caption">${escaped(understood.join(" "))}</p>`,
  ];
  return pageOf(title, body.filter(Boolean), ROTA_STYLE + (roster ? ROSTER_STYLE : isWide ? WIDE_STYLE : ""));
}

function rowHtml(label: string, cells: readonly string[]): string {
  return `<tr><th scope="row">${escaped(label)}</th>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
}

function sideBySide({ weeks, rows, away }: RotaGrid, boxes: Boxes): string[] {
  const blocks = Math.ceil(weeks.length / WEEKS_ACROSS);
  const size = Math.ceil(weeks.length / blocks);
  return Array.from({ length: blocks }, (_, block) => {
    const shown = Array.from({ length: size }, (_, k) => block * size + k);
    const heads = shown.map(
      (w) => `<th scope="col">${weeks[w] ? `Week ${weeks[w].number}<br><b>${weeks[w].label}</b>` : ""}</th>`,
    );
    const absent = shown.map((w) => escaped(away[w]?.join(", ") ?? ""));
    return [
      `<div class="week"><table><thead><tr><td></td>${heads.join("")}</tr></thead><tbody>`,
      ...rows.map(({ item, cells }) =>
        rowHtml(
          item,
          shown.map((w) => boxes(cells[w])),
        ),
      ),
      `</tbody>${absent.some(Boolean) ? `<tfoot>${rowHtml("Away", absent)}</tfoot>` : ""}</table></div>`,
    ].join("\n");
  });
}

function cards({ weeks, rows, away }: RotaGrid, boxes: Boxes): string[] {
  const daily = [...new Set(rows.filter(({ day }) => day).map(({ item }) => item))];
  return weeks.map(({ number, label, days }, w) => {
    const onDay = (item: string, day: string): string =>
      boxes(rows.find((row) => row.item === item && row.day === day.slice(0, 3))?.cells[w]);
    const anyDay = rows
      .map(({ item, day, cells }) => (day ? "" : boxes(cells[w], `<b>${escaped(item)}</b> `)))
      .join("");
    return [
      `<div class="week"><h2>Week ${number}, from ${label}${away[w].length > 0 ? ` <small>Away: ${escaped(away[w].join(", "))}</small>` : ""}</h2>`,
      `<table><thead><tr><td></td>${days.map((day) => `<th scope="col">${day}</th>`).join("")}</tr></thead><tbody>`,
      ...daily.map((item) =>
        rowHtml(
          item,
          days.map((day) => onDay(item, day)),
        ),
      ),
      anyDay
        ? `<tr><th scope="row" class="any">Any day</th><td colspan="7"><div class="list">${anyDay}</div></td></tr>`
        : "",
      "</tbody></table></div>",
    ].join("\n");
  });
}

function chartHtml({ heading, caption, people }: LoadChart, tintOf: (name: string) => string): string {
  const rows = people.map(({ name, bars }) => {
    const columns = bars.map(({ length, label, away }) => {
      const text = bars.length > LABELLED_BARS ? "" : away ? "away" : escaped(label);
      return `<span><i style="border-top-width:${(1.5 * length).toFixed(2)}rem"></i>${text}</span>`;
    });
    return `<b>${escaped(name)}</b><div class="${tintOf(name)}">${columns.join("")}</div>`;
  });
  return `<section><h2>${heading}</h2>\n<figure><div class="loads">${rows.join("\n")}</div><figcaption>${escaped(caption)}</figcaption></figure></section>`;
}
