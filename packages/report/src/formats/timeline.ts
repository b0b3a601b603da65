import { clockText } from "../view/times.js";
import type { Day, Shift, Timetable } from "../view/types.js";
import { namesText, shortText } from "../view/words.js";
import { escaped } from "./page.js";

/** What a page with a timeline adds to its style sheet. A short crew also shows without colour. */
export const TIMELINE_STYLE = `
.timeline tbody + tbody { break-inside: avoid; }
.timeline thead, .timeline tbody { border-bottom: 1px solid var(--other); }
.timeline th, .timeline td { border: 0; padding-block: .2rem; }
.timeline tbody tr:first-child > * { padding-top: .45rem; } .timeline tbody tr:last-child > * { padding-bottom: .45rem; }
.timeline tbody th, .timeline .time { width: 1%; white-space: nowrap; font-variant-numeric: tabular-nums; }
.timeline .axis { position: relative; width: 24%; min-width: 7rem; padding-inline: 0; }
.timeline .axis + * { padding-left: 1.25rem; }
.axis span { position: absolute; bottom: .2rem; transform: translateX(-50%); font-size: .75rem; }
.axis s { position: absolute; inset-block: 0; border-left: 1px solid var(--rule); }
.axis i { position: relative; display: block; box-sizing: border-box; min-width: 2px;
  border-top: .8rem solid var(--own); border-radius: 2px; }
.axis i.short { height: .8rem; border: 2px dashed var(--fails); }
.timeline .axis ~ td { min-width: 6rem; }
.timeline b.fails { white-space: nowrap; }
@media screen and (max-width: 40rem) { .timeline .axis { display: none; } .timeline .axis + * { padding-left: 0; }
  .timeline { font-size: .9rem; } .timeline tbody th, .timeline .time { white-space: normal; padding-right: .5rem; } }
`;

const MOST_TICKS = 7;
const TICK_HOURS = [1, 2, 3, 4, 6, 12];

/** A row a shift, day by day, each with a bar on one axis of hours. */
export function timelineHtml({ heading, from, to, days, byDay: { columns, caption } }: Timetable): string {
  const hasDays = days.some(({ label }) => label);
  const hasNames = days.some(({ shifts }) => shifts.some(({ name }) => name));
  const part = (minutes: number): string => `${((100 * minutes) / (to - from)).toFixed(2)}%`;
  const ticks = ticksOf(from, to);
  const labels = ticks.map(
    (tick) => `<span style="left:${part(tick - from)}">${clockText(tick).slice(0, 2)}</span>`,
  );
  const lines = ticks.map((tick) => `<s style="left:${part(tick - from)}"></s>`).join("");

  const cells = ({ name, time, start, end, people, open }: Shift): string => {
    const bar = `<i${open > 0 ? ' class="short"' : ""} style="left:${part(start - from)};width:${part(Math.min(end, to) - start)}"></i>`;
    const short = open > 0 ? ` <b class="fails">(${shortText(open)})</b>` : "";
    return [
      `<td class="time">${time}</td><td class="axis" aria-hidden="true">${time && lines + bar}</td>`,
      hasNames ? `<td>${escaped(name)}</td>` : "",
      `<td>${escaped(namesText(people) || "nobody")}${short}</td>`,
    ].join("");
  };
  const day = ({ label, shifts }: Day): string => {
    const head = hasDays ? `<th scope="rowgroup" rowspan="${shifts.length}">${label}</th>` : "";
    return `<tbody>${shifts.map((shift, k) => `<tr>${k === 0 ? head : ""}${cells(shift)}</tr>`).join("\n")}</tbody>`;
  };
  const titles = [
    hasDays ? "<th>Day</th>" : "",
    `<th>Time</th><th class="axis" aria-hidden="true">${labels.join("")}</th>`,
    hasNames ? `<th>${escaped(columns.figures[Number(hasDays)])}</th>` : "",
    `<th>${escaped(columns.entries)}</th>`,
  ];
  return [
    `<h2>${heading}</h2>`,
    `<table class="timeline"><thead><tr>${titles.join("")}</tr></thead>`,
    ...days.map(day),
    `</table>${caption ? `<p class="caption">${escaped(caption)}</p>` : ""}`,
  ].join("\n");
}

/** Round hours along the axis, few enough to label. */
function ticksOf(from: number, to: number): number[] {
  const least = (to - from) / 60 / (MOST_TICKS - 1);
  const step = 60 * (TICK_HOURS.find((hours) => hours >= least) ?? 24 * Math.ceil(least / 24));
  const first = Math.ceil(from / step) * step;
  return Array.from({ length: Math.floor((to - first) / step) + 1 }, (_, k) => first + k * step);
}
