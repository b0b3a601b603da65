import type { Result, TableInput } from "@evenhand/core";
import { printable } from "@evenhand/core/internal";
import type { Bar, Explanation, Listing, Section, Statement, View } from "../view/types.js";
import { toView } from "../view/view.js";
import { entriesText, MARKS } from "./marks.js";
import { STYLE } from "./style.js";

/**
 * A result as one printable page: who has what, the guarantees, and for each person a paragraph and a bar chart of
 * the bundles as they see them. It has no script, and loads nothing.
 */
export function toHtml(table: TableInput, result: Result): string {
  const view = toView(table, result, { explain: true });
  const { title, summary, division, rota, sections, explanations, trace } = view;
  const body = [
    `<h1>${escaped(title)}</h1>`,
    `<p class="summary ${summary.status}"><span>${escaped(summary.text)}</span></p>`,
    rota && listing(rota),
    listing(division),
    ...sections.map(section),
    explanations && [`<h2>${explanations.heading}</h2>`, ...explanations.people.map(person)],
    trace && steps(trace),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escaped(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${body.flat().filter(Boolean).join("\n")}
</main>
<footer>Made with Evenhand.</footer>
</body>
</html>
`;
}

function listing({ heading, columns, rows, empty, caption }: Listing): string {
  const figures = (tag: string, cells: string[]): string =>
    cells.map((cell) => `<${tag} class="figure">${escaped(cell)}</${tag}>`).join("");
  return [
    `<h2>${heading}</h2>`,
    `<table><thead><tr><th>${columns.name}</th><th>${columns.entries}</th>${figures("th", columns.figures)}</tr></thead><tbody>`,
    ...rows.map(
      (row) =>
        `<tr><th scope="row"><span>${escaped(row.name)}</span></th><td>${escaped(entriesText(row, empty))}</td>${figures("td", row.figures)}</tr>`,
    ),
    `</tbody></table>${caption ? `<p class="caption">${escaped(caption)}</p>` : ""}`,
  ].join("\n");
}

function section({ heading, statements }: Section): string {
  return `<h2>${heading}</h2>\n<ul>\n${statements.map(statement).join("\n")}\n</ul>`;
}

function statement({ status, label, text }: Statement): string {
  const mark = status ? `<b class="${status}" aria-hidden="true">${MARKS[status]}</b>` : "<span>•</span>";
  return `<li>${mark}<span>${label ? `<b>${escaped(label)}:</b> ` : ""}${escaped(text)}</span></li>`;
}

function person({ name, text, caption, bars }: Explanation): string {
  return `<article><div><h3>${escaped(name)}</h3><p>${escaped(text)}</p></div>
<figure><figcaption>${escaped(caption)}</figcaption><div class="bars">
${bars.map(bar).join("\n")}
</div></figure></article>`;
}

function bar({ holder, length, label, role }: Bar): string {
  const span = (text: string): string => `<span class="${role}">${escaped(text)}</span>`;
  return `${span(holder)}<i class="${role}" style="width:${(length * 100).toFixed(1)}%"></i>${span(label)}`;
}

function steps({ heading, caption, steps }: NonNullable<View["trace"]>): string {
  const items = steps.map(({ text }) => `<li>${escaped(text)}</li>`);
  return `<h2>${heading}</h2>\n<p class="caption">${escaped(caption)}</p>\n<ol>\n${items.join("\n")}\n</ol>`;
}

/** For text between tags. No name ever goes into an attribute. */
function escaped(text: string): string {
  return printable(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
