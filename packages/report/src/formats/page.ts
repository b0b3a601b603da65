import { printable } from "@evenhand/core/internal";
import type { Listing, ListingRow, Section, Statement } from "../view/types.js";
import { entriesText, MARKS } from "./marks.js";
import { STYLE } from "./style.js";

/** A list of more characters than this runs across the page, under its name, and may go on to the next sheet. */
const LONG_LIST = 400;

/** A printable page with a heading and the given HTML. It has no script, and loads nothing. */
export function pageOf(title: string, body: readonly string[], style = ""): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escaped(title)}</title>
<style>${STYLE}${style}</style>
</head>
<body>
<main>
<h1>${escaped(title)}</h1>
${body.join("\n")}
</main>
<footer>Made with Evenhand.</footer>
</body>
</html>
`;
}

/** @param isStacked gives each entry a line of its own. */
export function listingHtml({ heading, columns, rows, empty, caption }: Listing, isStacked = false): string {
  const entries = (row: ListingRow): string =>
    (isStacked && row.entries.map(({ text }) => escaped(text)).join("<br>")) ||
    escaped(entriesText(row, empty));
  const figures = (tag: string, cells: string[]): string =>
    cells
      .map((cell, k) =>
        columns.worded?.includes(k)
          ? `<${tag} class="worded"><span>${escaped(cell)}</span></${tag}>`
          : `<${tag} class="figure">${escaped(cell)}</${tag}>`,
      )
      .join("");
  const rowHtml = (row: ListingRow): string => {
    const isLong = entriesText(row, empty).length > LONG_LIST;
    const cells = `<th scope="row"><span>${escaped(row.name)}</span></th><td class="entries">${isLong ? "" : entries(row)}</td>${figures("td", row.figures)}`;
    if (!isLong) return `<tr>${cells}</tr>`;
    return `<tr class="lead">${cells}</tr><tr class="long"><td colspan="${row.figures.length + 2}"><div${isStacked ? ' class="stacked"' : ""}>${entries(row)}</div></td></tr>`;
  };
  return [
    `<h2>${escaped(heading)}</h2>`,
    `<div class="scrolls"><table><thead><tr><th>${escaped(columns.name)}</th><th>${escaped(columns.entries)}</th>${figures("th", columns.figures)}</tr></thead><tbody>`,
    ...rows.map(rowHtml),
    `</tbody></table></div>${caption ? `<p class="caption">${escaped(caption)}</p>` : ""}`,
  ].join("\n");
}

export function sectionsHtml(sections: readonly Section[]): string {
  return `<div class="sections">\n${sections.map(sectionHtml).join("\n")}\n</div>`;
}

function sectionHtml({ heading, statements }: Section): string {
  return `<h2>${escaped(heading)}</h2>\n<ul>\n${statements.map(statement).join("\n")}\n</ul>`;
}

function statement({ status, label, text }: Statement): string {
  const mark = status ? `<b class="${status}" aria-hidden="true">${MARKS[status]}</b>` : "<span>•</span>";
  return `<li>${mark}<span>${label ? `<b>${escaped(label)}:</b> ` : ""}${escaped(text)}</span></li>`;
}

/** For text between tags. No name ever goes into an attribute. */
export function escaped(text: string): string {
  return printable(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
