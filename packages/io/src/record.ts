import type { ReadingRecord } from "@evenhand/core";
import { filledCells, type SheetRow } from "./rows/sheet.js";
import type { Summary } from "./summary.js";
import { detached, tidy } from "./text.js";

/** What a record knows a header by. */
export function openingOf(header: SheetRow): string[] {
  return filledCells(header)
    .slice(0, 3)
    .map((text) => detached(tidy(text).slice(0, 40)));
}

/** The record of a sheet that was just read. A heading that two lines share with different roles is left out. */
export function recordOf(layout: string, header: SheetRow, { rows, headings }: Summary): ReadingRecord {
  const roles = (["column", "row"] as const).flatMap((side) => {
    const lines = headings.filter(({ axis }) => axis === side);
    const last = new Map(lines.map(({ heading, meaning }) => [heading, meaning]));
    for (const { heading, meaning } of lines) if (last.get(heading) !== meaning) last.delete(heading);
    return last.size > 0 ? [[side, Object.fromEntries(last)]] : [];
  });
  return { layout, header: openingOf(header), ...(rows && { rows }), roles: Object.fromEntries(roles) };
}
