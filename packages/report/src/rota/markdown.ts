import type { Rota, TableInput } from "@evenhand/core";
import { escaped, listingMarkdown, sectionMarkdown, tableLine } from "../formats/markdown-parts.js";
import { rosterMarkdown } from "../formats/roster.js";
import type { ViewOptions } from "../view/types.js";
import { namesText } from "../view/words.js";
import { cellEntries } from "./grid.js";
import { toRotaView } from "./view.js";

/** A rota as GitHub-flavoured Markdown, with a column for each week. Names are escaped, so they stay text. */
export function rotaToMarkdown(
  table: TableInput,
  rota: Rota,
  options: Pick<ViewOptions, "title"> = {},
): string {
  const { title, understood, summary, roster, grid, division, sections } = toRotaView(table, rota, options);
  const rows = [
    ...grid.rows.map(({ item, day, cells }) => [
      day ? `${item}, ${day}` : item,
      ...cells.map((cell) => namesText(cellEntries(cell))),
    ]),
    ...(grid.away.flat().length > 0 ? [["Away", ...grid.away.map(namesText)]] : []),
  ];
  const header = ["Week from", ...grid.weeks.map(({ label }) => label)];
  const lines = [header, header.map(() => "---"), ...rows.map((cells) => cells.map(escaped))].map(tableLine);
  const blocks = [
    `# ${escaped(title)}`,
    escaped(understood.join(" ")),
    escaped(summary.text),
    roster && rosterMarkdown(roster),
    (!roster || grid.rows.length > 0) && lines.join("\n"),
    !roster && listingMarkdown(division),
    ...sections.map(sectionMarkdown),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
