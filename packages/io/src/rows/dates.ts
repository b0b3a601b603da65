import type { Archive } from "./archive.js";

const DAY = 86_400;
/** Day 0 of each of the two date systems, in days before 1970. */
const EPOCH = { 1900: 25_569, 1904: 24_107 };

/** By cell style: whether it shows a number as a date or a time (ECMA-376, part 1, 18.8.30 and 18.8.31). */
export function dateStyles(archive: Archive, path: string): boolean[] {
  const codes = new Map<number, string>();
  const isDate: boolean[] = [];
  let inCellStyles = false;
  archive.read(path, {
    open(tag, attribute) {
      if (tag === "cellXfs") inCellStyles = true;
      const format = Number(attribute("numFmtId"));
      if (tag === "numFmt") codes.set(format, attribute("formatCode") ?? "");
      if (tag === "xf" && inCellStyles) isDate.push(isDateFormat(format, codes.get(format)));
    },
    close(tag) {
      if (tag === "cellXfs") inCellStyles = false;
    },
  });
  return isDate;
}

function isDateFormat(id: number, code: string | undefined): boolean {
  if (code === undefined)
    return (
      (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58 && id !== 48 && id !== 49)
    );
  const symbols = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  return /[dmyhs]/i.test(symbols) && !/#|(?<![s.0])0/i.test(symbols.replace(/s\.0+/i, "s"));
}

/** `2024-03-01`, `2024-03-01 18:30` or `18:30`, with seconds when there are any. */
export function dateText(serial: number, from1904: boolean): string {
  const seconds = Math.round((serial - EPOCH[from1904 ? 1904 : 1900]) * DAY);
  if (!(serial >= 0 && serial < 2_950_000)) return "#DATE!";
  const [day, clock] = new Date(seconds * 1000).toISOString().slice(0, 19).split("T");
  const time = clock.replace(/:00$/, "");
  if (serial < 1) return time;
  return seconds % DAY === 0 ? day : `${day} ${time}`;
}
