import type { Rota, TableInput } from "@evenhand/core";
import { printable } from "@evenhand/core/internal";
import {
  joinBlocks,
  listingLines,
  paragraph,
  type Screen,
  screenOf,
  sectionLines,
  type TextOptions,
} from "../formats/lines.js";
import { rosterLines } from "../formats/roster.js";
import { columnsOf, fill, padding } from "../formats/terminal.js";
import type { ViewOptions } from "../view/types.js";
import { cellEntries } from "./grid.js";
import type { LoadChart, RotaGrid } from "./types.js";
import { toRotaView } from "./view.js";

/** A cell takes several lines if it is wider than the longest name, held within these bounds. */
const CELL = { least: 10, most: 20 };
const BARS = " ▁▂▃▄▅▆▇█";

/** A rota for a person at a terminal: a grid of its weeks, each person's load, and the guarantee in plain words. */
export function rotaToText(
  table: TableInput,
  rota: Rota,
  options: TextOptions & Pick<ViewOptions, "title"> = {},
): string {
  const screen = screenOf(options);
  const { title, understood, roster, grid, division, chart, sections, summary } = toRotaView(
    table,
    rota,
    options,
  );
  return joinBlocks([
    [
      screen.paint("bold", title),
      ...understood.flatMap((text) => paragraph(text, "", screen)).map((line) => screen.paint("dim", line)),
    ],
    ...(roster ? rosterLines(roster, screen) : []),
    ...(roster && grid.rows.length === 0 ? [] : gridBlocks(grid, screen)),
    ...(roster ? [] : [listingLines(division, screen), rota.weeks > 1 ? chartLines(chart, screen) : []]),
    ...sections.map((section) => sectionLines(section, screen)),
    paragraph(summary.text, "", screen).map((line) => screen.paint(summary.status, line)),
  ]);
}

/** As many weeks side by side as the screen holds, in blocks of about one size. */
function gridBlocks({ weeks, rows, away }: RotaGrid, screen: Screen): string[][] {
  const longest = rows.reduce(
    (most, { cells }) => Math.max(most, ...cells.flatMap(cellEntries).map(columnsOf)),
    0,
  );
  const room = Math.max(CELL.least, Math.min(CELL.most, longest + 1));
  const wrapped = (entries: readonly string[]): string[] =>
    fill(
      entries.map((entry, k) => printable(entry) + (k < entries.length - 1 ? "," : "")),
      room,
    );
  const names = rows.map(({ item }, k) => (item === rows[k - 1]?.item ? "" : printable(item)));
  const datedWidth = Math.max(0, ...names.filter((_, k) => rows[k].day).map(columnsOf));
  const lines = [
    { label: "Week", cells: weeks.map(({ number }) => [String(number)]) },
    { label: "From", cells: weeks.map(({ label }) => [label]) },
    ...rows.map(({ day, cells }, k) => ({
      label: day ? `${names[k]}${padding(names[k], datedWidth)} ${day}` : names[k],
      cells: cells.map((cell) => wrapped(cellEntries(cell))),
    })),
    { label: "Away", cells: away.map(wrapped) },
  ];
  const labelWidth = Math.max(...lines.map(({ label }) => columnsOf(label)));
  const width = lines.reduce((most, { cells }) => Math.max(most, ...cells.flat().map(columnsOf)), 0);
  const blocks = Math.ceil(
    weeks.length / Math.max(1, Math.floor((screen.width - labelWidth - 2) / (width + 2))),
  );
  const size = Math.ceil(weeks.length / blocks);

  return Array.from({ length: blocks }, (_, block) =>
    lines.flatMap(({ label, cells }, k) => {
      const shown = cells.slice(block * size, (block + 1) * size);
      const height = Math.max(rows[k - 2]?.day ? 1 : 0, ...shown.map((cell) => cell.length));
      return Array.from({ length: height }, (_, line) => {
        const texts = shown.map((cell) => cell[line] ?? (line === 0 ? "-" : ""));
        const lead = line === 0 ? label : "";
        const text =
          `  ${[lead + padding(lead, labelWidth), ...texts.map((each) => each + padding(each, width))].join("  ")}`.trimEnd();
        return k < 2 || k === lines.length - 1 ? screen.paint("dim", text) : text;
      });
    }),
  );
}

function chartLines({ heading, caption, people }: LoadChart, screen: Screen): string[] {
  const names = people.map(({ name }) => printable(name));
  const width = Math.max(...names.map(columnsOf));
  const room = Math.max(13, screen.width - width - 4);
  const lines = people.flatMap(({ bars }, k) => {
    const marks = bars.map(({ length, away }) => (away ? "·" : BARS[Math.ceil(8 * length)]));
    const text = marks.join(2 * marks.length <= room ? " " : "");
    return Array.from({ length: Math.ceil(text.length / room) }, (_, line) => {
      const lead = line === 0 ? names[k] : "";
      return `  ${lead}${padding(lead, width)}  ${text.slice(line * room, (line + 1) * room)}`.trimEnd();
    });
  });
  const isAnyAway = people.some(({ bars }) => bars.some(({ away }) => away));
  const footer = paragraph(`${caption}${isAnyAway ? " A dot is a week away." : ""}`, "  ", screen);
  return [screen.paint("bold", heading), ...lines, ...footer.map((line) => screen.paint("dim", line))];
}
